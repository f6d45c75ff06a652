// Each criterion comes down to one weighted sum, to one level whose count decides, or to a floor. The greedy
// order then breaks ties, which puts the answer on the front.
#include "oap/criteria.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <functional>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>

#include "criteria/least_shortfall.h"
#include "criteria/limited_errand.h"
#include "flow/network_simplex.h"
#include "space/ruled_space.h"
#include "space/survey.h"

namespace oap {
namespace {

void require(bool condition, const std::string& message) {
  if (!condition) throw std::invalid_argument("criterion." + message);
}

bool allFinite(const std::vector<double>& values) {
  return std::all_of(values.begin(), values.end(), [](double value) { return std::isfinite(value); });
}

// What can be checked before the problem is solved.
struct Validator {
  int levels;

  void operator()(Greedy /*criterion*/) const {}
  void operator()(Generous /*criterion*/) const {}
  void operator()(Safe /*criterion*/) const {}
  void operator()(Balanced /*criterion*/) const {}
  void operator()(Kth kth) const {
    require(kth.k != 0, "k must not be 0. Use 1 for the best pair, or -1 for the worst.");
  }
  void operator()(const Scores& criterion) const {
    const auto& scores = criterion.scores;
    require(std::ssize(scores) == levels && allFinite(scores), "scores must hold one finite number a level.");
    require(std::is_sorted(scores.begin(), scores.end(), std::greater<>()),
            "scores must never rise down the scale.");
  }
  void operator()(const Sugeno& sugeno) const {
    require(std::ssize(sugeno.utilities) == levels && allFinite(sugeno.utilities),
            "utilities must hold one finite number a level.");
    require(allFinite(sugeno.capacity) && std::is_sorted(sugeno.capacity.begin(), sugeno.capacity.end()),
            "capacity must hold finite numbers that never fall.");
  }
};

class Choosing final : public LimitedErrand {
 public:
  Choosing(std::unique_ptr<Space> space, Criterion criterion, Cumulative atLeast)
      : LimitedErrand(std::move(space), std::move(atLeast)), criterion_(std::move(criterion)) {}

 private:
  void beginAbove(Point floor) override {
    floor_ = std::move(floor);
    std::visit([this](const auto& criterion) { this->choose(criterion); }, criterion_);
  }

  void choose(Greedy /*criterion*/) {
    endWith(space().maximise(bestLevelsFirst(instance().dimensions()), floor_));
  }
  void choose(Generous /*criterion*/) {
    endWith(space().maximise(worstLevelsFirst(instance().dimensions()), floor_));
  }
  void choose(Safe /*criterion*/) { mostAt(instance().problem().levels - 1); }

  void choose(Balanced /*criterion*/) {
    lowest_.assign(floor_.size(), space().size());
    const auto noteExtreme = [this](const Pairs& extreme) {
      const Point point = instance().pointOf(extreme);
      for (std::size_t k = 0; k < point.size(); ++k) lowest_[k] = std::min(lowest_[k], point[k]);
    };
    ask(std::make_unique<Survey>(space(), Point(), ideal_, noteExtreme), [this](const Found& /*last*/) {
      std::vector<Count> ranges(ideal_.size());
      for (std::size_t k = 0; k < ranges.size(); ++k) ranges[k] = std::max(1, ideal_[k] - lowest_[k]);
      ask(std::make_unique<LeastShortfall>(space(), floor_, ideal_, ranges), [this](const Found& within) {
        if (within) choose(Greedy{});
      });
    });
  }

  void choose(Kth kth) {
    const Count size = space().size();
    // With no pairs at all there is one solution, and any k may have it.
    require(size == 0 || (kth.k >= -size && kth.k <= size), "k must lie between -" + std::to_string(size) +
                                                                " and " + std::to_string(size) +
                                                                ", the number of pairs.");
    const Count place = kth.k > 0 ? kth.k : size + 1 + kth.k;
    mostAtLevel([place](const Cumulative& most) {
      return std::lower_bound(most.begin(), most.end() - 1, place) - most.begin();
    });
  }

  void choose(const Sugeno& sugeno) {
    require(
        std::ssize(sugeno.capacity) > space().size(),
        "capacity needs an entry for each number of pairs from 0 to " + std::to_string(space().size()) + ".");
    mostAtLevel([&sugeno](const Cumulative& most) {
      std::vector<double> values(most.size());
      for (std::size_t l = 0; l < most.size(); ++l)
        values[l] = std::min(sugeno.utilities[l], sugeno.capacity[most[l]]);
      return std::max_element(values.begin(), values.end()) - values.begin();
    });
  }

  // The total is a constant, plus each cumulative count times the step down to the next score.
  void choose(const Scores& criterion) {
    std::vector<double> steps(instance().dimensions());
    double range = 0;
    for (int level = 1; level < std::ssize(criterion.scores); ++level) {
      const int coordinate = instance().coordinateOf(level);
      if (coordinate < 0 || coordinate == instance().dimensions()) continue;
      const double step = criterion.scores[level - 1] / 4 - criterion.scores[level] / 4;  // Cannot overflow.
      steps[coordinate] += step;
      range += step;
    }
    if (range == 0) return choose(Greedy{});
    // A power of two keeps whole numbers whole, and rounding down keeps the total in range.
    const int shift =
        std::ilogb(static_cast<double>(NetworkSimplex::kMaxTotalWeight)) - 1 - std::ilogb(range);
    Weights weights(steps.size());
    std::transform(steps.begin(), steps.end(), weights.begin(),
                   [shift](double step) { return static_cast<Cost>(std::ldexp(step, shift)); });
    thenGreedy(std::move(weights));
  }

  // `decisive` picks a level, from 0, by the best possible counts within the limits.
  template <typename Decisive>
  void mostAtLevel(Decisive decisive) {
    ask(std::make_unique<Survey>(space(), floor_, ideal_), [this, decisive](const Found& /*last*/) {
      mostAt(static_cast<int>(decisive(instance().toCumulative(ideal_, space().size()))) + 1);
    });
  }

  void mostAt(int level) {
    const int coordinate = instance().coordinateOf(level);
    if (coordinate < 0 || coordinate == instance().dimensions()) return choose(Greedy{});
    thenGreedy(unitWeights(instance().dimensions(), coordinate));
  }

  void thenGreedy(Weights first) {
    std::vector<Weights> objectives = bestLevelsFirst(instance().dimensions());
    std::erase(objectives, first);
    objectives.insert(objectives.begin(), std::move(first));
    endWith(space().maximise(std::move(objectives), floor_));
  }

  Criterion criterion_;
  Point floor_;
  Point ideal_;
  Point lowest_;  // Of the two extremes.
};

}  // namespace

SolutionSearch startBest(const Problem& problem, const Criterion& criterion, const BestOptions& options) {
  const auto& [atLeast, seed, host] = options;
  validate(problem);
  if (!atLeast.empty()) validateCumulative(problem, atLeast, "atLeast");
  std::visit(Validator{problem.levels}, criterion);
  // A weighted sum above a floor is no flow, and only a ruled space can turn to a program.
  std::unique_ptr<Space> space = std::holds_alternative<Scores>(criterion) && !isGround(atLeast)
                                     ? std::make_unique<RuledSpace>(Instance::drawn(problem, seed), host)
                                     : spaceOf(problem, seed, host);
  return SolutionSearch(std::make_unique<Choosing>(std::move(space), criterion, atLeast));
}

std::optional<Solution> best(const Problem& problem, const Criterion& criterion, std::uint64_t seed) {
  return startBest(problem, criterion, {.seed = seed}).finish();
}

}  // namespace oap
