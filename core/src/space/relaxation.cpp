#include "space/relaxation.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "assignment/completion.h"
#include "flow/pull_back.h"
#include "zone/ascent.h"

namespace oap {
namespace {

// The first flow of 100,000 rows takes seconds, and callers read a clock between steps.
constexpr std::int64_t kPivotsInAStep = 1024;

// An ascent that starts again whenever the network is tightened.
class HubAscent final : public Question {
 public:
  HubAscent(Relaxation& relaxation, Point floor, std::optional<Point> ceiling)
      : relaxation_(relaxation), floor_(std::move(floor)), ceiling_(std::move(ceiling)) {}

  bool advance() override {
    if (version_ != relaxation_.version()) {
      version_ = relaxation_.version();
      ascent_.emplace(relaxation_.hull(), floor_, ceiling_);
    }
    const Answer answer = ascent_->advance();
    if (answer == Answer::kYes) found = relaxation_.realise(ascent_->highest());
    return found || answer == Answer::kNo;
  }

 private:
  Relaxation& relaxation_;
  int version_ = 0;
  Point floor_;
  std::optional<Point> ceiling_;
  std::optional<Ascent> ascent_;
};

}  // namespace

Relaxation::Relaxation(Instance instance) : Space(std::move(instance)), onHub_(this->instance().rows()) {
  const Instance& table = this->instance();
  for (Index row = 0; row < table.rows() && table.bulkRank() != Instance::kNoRank; ++row) {
    onHub_[row] = table.bulkCells(row) > table.columns() / 2;
  }
  build();
  while (!start_) {
    const std::optional<Flow> flow = network_->largestFlow();
    if (!flow) return;
    start_ = realise(*flow, table.lastRank());
  }
}

bool Relaxation::usesHub() const { return std::find(onHub_.begin(), onHub_.end(), true) != onHub_.end(); }

void Relaxation::build() {
  ++version_;
  hull_.reset();
  network_.reset();  // First, so that two are never held at once.
  network_ =
      std::make_unique<AssignmentNetwork>(instance(), instance().pins(), instance().lastRank(), onHub_);
}

void Relaxation::stayNear(const Pairs& pairs) {
  preferred_ = pairs;
  if (std::ssize(preferred_) == size()) start_ = preferred_;
  hull_.reset();
}

Sample Relaxation::sampleOf(Pairs assignment) const {
  std::sort(assignment.begin(), assignment.end());
  return {network_->flowOf(assignment), instance().pointOf(assignment)};
}

Hull& Relaxation::hull() {
  if (!hull_) hull_ = std::make_unique<Hull>(network_->network(), std::vector<Sample>{sampleOf(*start_)});
  return *hull_;
}

Found Relaxation::realise(const Flow& flow, Rank worstRank) {
  Pairs pairs = network_->pairsOf(flow);
  const std::vector<Index> hubRows = network_->hubRowsOf(flow);
  if (hubRows.empty()) return pairs;
  const auto size = static_cast<Count>(pairs.size() + hubRows.size());
  if (auto whole = complete(instance(), std::move(pairs), size, worstRank, preferred_)) return whole;
  for (const Index row : hubRows) onHub_[row] = false;
  build();
  return std::nullopt;
}

QuestionPtr Relaxation::settle() {
  return inOneStep([this] { return start_; });
}

QuestionPtr Relaxation::above(Point floor, std::optional<Point> ceiling) {
  return std::make_unique<HubAscent>(*this, std::move(floor), std::move(ceiling));
}

QuestionPtr Relaxation::maximise(std::vector<Weights> objectives, Point floor) {
  if (!isGround(floor)) return maximiseByHalving(*this, std::move(objectives), std::move(floor));
  return inSteps([this, objectives = std::move(objectives)](Found& best) {
    while (!best) {
      const Sample* optimum = hull().pursue(objectives, kPivotsInAStep);
      if (optimum == nullptr) return false;
      best = realise(*optimum);
    }
    return true;
  });
}

QuestionPtr Relaxation::approach(Pairs origin, Pairs goal) {
  return inOneStep([this, origin = std::move(origin), goal = std::move(goal)] {
    return realise(pullBack(network_->network(), sampleOf(origin), sampleOf(goal))).value_or(goal);
  });
}

}  // namespace oap
