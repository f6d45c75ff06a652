#include "zone/hull.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "oap/solution.h"

namespace oap {
namespace {

constexpr double kTolerance = 1e-5;
constexpr std::ptrdiff_t kNeighbours = 8;
constexpr Cost kTiltDivisor = 4;

int dimensionsOf(const std::vector<Sample>& vertices) {
  return static_cast<int>(vertices.front().point.size());
}

// Ties are broken so that nothing dominates the vertex.
std::vector<Weights> withTieBreak(const Weights& weights) {
  if (std::find(weights.begin(), weights.end(), 0) == weights.end()) return {weights};
  return {weights, Weights(weights.size(), 1)};
}

}  // namespace

Hull::Hull(const Network& network, const std::vector<Sample>& vertices)
    : network_(network),
      simplex_(network, vertices.front()),
      recombiner_(network),
      bounds_(dimensionsOf(vertices)),
      game_(dimensionsOf(vertices)) {
  for (const Sample& vertex : vertices) addVertex(vertex);
}

void Hull::addVertex(const Sample& sample) {
  vertices_.push_back(sample);
  points_.insert(points_.end(), sample.point.begin(), sample.point.end());
  vertexUse_.add();
}

bool Hull::explore(const Weights& weights) {
  const std::vector<Weights> turns = withTieBreak(weights);
  turns.size() == 1 ? simplex_.maximise(weights) : simplex_.maximiseInTurn(turns);
  return learnFromOptimum(weights);
}

// Returns whether these weights found a new vertex.
bool Hull::learnFromOptimum(const Weights& weights) {
  const Cost bound = weigh(weights, simplex_.sample().point);
  bounds_.addCut(weights, bound);
  for (std::size_t first = 0; first < points_.size(); first += weights.size()) {
    if (weigh(weights, std::span<const Count>(points_).subspan(first, weights.size())) == bound) return false;
  }
  addVertex(simplex_.sample());
  return true;
}

const Sample& Hull::maximise(std::span<const Weights> objectives) {
  return *pursue(objectives, std::numeric_limits<std::int64_t>::max());
}

const Sample* Hull::pursue(std::span<const Weights> objectives, std::int64_t pivots) {
  if (objectives.size() == 1) {
    if (!simplex_.pursue(withTieBreak(objectives.front()), pivots)) return nullptr;
    learnFromOptimum(objectives.front());
  } else {
    if (!simplex_.pursue(objectives, pivots)) return nullptr;
    addVertex(simplex_.sample());
  }
  return &simplex_.sample();
}

void Hull::forgetIdle() {
  bounds_.forgetIdle();
  const std::size_t most = cacheSize(dimensionsOf(vertices_));
  if (vertices_.size() <= most) return;
  std::vector<Sample> all = std::exchange(vertices_, {});
  points_.clear();
  for (const std::size_t vertex : vertexUse_.keep(most / 2)) {
    points_.insert(points_.end(), all[vertex].point.begin(), all[vertex].point.end());
    vertices_.push_back(std::move(all[vertex]));
  }
  target_.clear();
}

Hull::Side Hull::locate(const Point& target) {
  const double ceiling = bounds_.nearestCut(target).margin;
  if (ceiling < 0) return Side::kOutside;
  if (target != target_) {
    target_ = target;
    game_.start(points_, target_);
  }
  // A known cut can show that the game has the true answer, with no flow.
  game_.optimise(points_, ceiling - kTolerance);
  for (const Game::Share share : game_.mixture()) vertexUse_.touch(share.point);
  if (game_.margin() >= ceiling - kTolerance) return Side::kInside;

  const Weights weights = game_.weights();
  discovered_ = explore(weights);
  if (weigh(weights, target) > weigh(weights, simplex_.sample().point)) return Side::kOutside;
  return discovered_ ? Side::kUndecided : Side::kInside;
}

std::vector<Hull::Ingredient> Hull::mixture() const {
  std::vector<Ingredient> ingredients;
  for (const Game::Share share : game_.mixture())
    ingredients.push_back({&vertices_[share.point], share.share});
  return ingredients;
}

std::vector<const Sample*> Hull::parents() const {
  std::vector<const Sample*> samples;
  for (const Game::Share share : game_.mixture()) samples.push_back(&vertices_[share.point]);
  return samples;
}

// The vertices that fall least short of the target, and the parents.
std::vector<const Sample*> Hull::relatives() const {
  std::vector<std::pair<std::int64_t, const Sample*>> byShortfall;
  byShortfall.reserve(vertices_.size());
  for (const Sample& vertex : vertices_) byShortfall.emplace_back(shortfall(target_, vertex.point), &vertex);
  const auto last = byShortfall.begin() + std::min(kNeighbours, std::ssize(vertices_));
  std::partial_sort(byShortfall.begin(), last, byShortfall.end());
  std::vector<const Sample*> samples = parents();
  for (auto near = byShortfall.begin(); near != last; ++near) {
    if (std::find(samples.begin(), samples.end(), near->second) == samples.end())
      samples.push_back(near->second);
  }
  return samples;
}

Sample Hull::recombine() {
  const std::vector<const Sample*> samples = parents();
  Sample child = *samples.front();
  // Aiming at the hull's surface leaves less to climb afterwards.
  if (const auto margin = static_cast<Count>(game_.margin() + kTolerance); margin > 0) {
    Point aim = target_;
    for (Count& count : aim) count += margin;
    recombiner_.approach(child, samples, aim);
  }
  recombiner_.approach(child, samples, target_);
  // All mixtures of the parents may miss the target, by parity or because it lies below their face.
  if (!covers(child.point, target_)) recombiner_.approach(child, relatives(), target_);
  return child;
}

void Hull::recombineWithTilts(Sample& child) {
  const auto face = bounds_.weights(bounds_.nearestCut(target_).cut);
  const Cost total = std::accumulate(face.begin(), face.end(), Cost{0});
  std::vector<Sample> tilted;
  for (std::size_t k = 0; k < face.size(); ++k) {
    Weights weights(face.begin(), face.end());
    for (Cost& weight : weights) weight *= kTiltDivisor;
    weights[k] += total;
    simplex_.maximise(weights);
    tilted.push_back(simplex_.sample());
  }
  std::vector<const Sample*> samples = relatives();
  for (const Sample& sample : tilted) samples.push_back(&sample);
  recombiner_.approach(child, samples, target_);
}

Subnetwork Hull::shrink() {
  const auto weights = bounds_.weights(bounds_.nearestCut(target_).cut);
  simplex_.maximise(weights);
  const Sample& optimum = simplex_.sample();
  const Cost spare = weigh(weights, optimum.point) - weigh(weights, target_);
  return {network_, simplex_.rangesWithin(spare), optimum.flow};
}

}  // namespace oap
