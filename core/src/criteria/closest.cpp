// The least shortfall gives a floor that is equally far below the counts everywhere. Most levels need not
// give that much, so each in turn takes back what it can.
#include <algorithm>
#include <utility>

#include "criteria/least_shortfall.h"
#include "criteria/limited_errand.h"
#include "oap/criteria.h"

namespace oap {
namespace {

class Closing final : public LimitedErrand {
 public:
  Closing(std::unique_ptr<Space> space, Cumulative counts, Cumulative atLeast)
      : LimitedErrand(std::move(space), std::move(atLeast)), counts_(std::move(counts)) {}

 private:
  void beginAbove(Point floor) override {
    floor_ = std::move(floor);
    target_.resize(floor_.size());
    for (int level = 1; level <= std::ssize(counts_); ++level) {
      const int k = instance().coordinateOf(level);
      if (k >= 0 && k < instance().dimensions())
        target_[k] = std::max(target_[k], std::min(counts_[level - 1], space().size()));
    }
    ask(std::make_unique<LeastShortfall>(space(), floor_, target_, std::vector<Count>(floor_.size(), 1)),
        [this](const Found& within) {
          if (within) takeBack(instance().dimensions() - 1);
        });
  }

  void takeBack(int k) {
    const int dimensions = instance().dimensions();
    if (k < 0) return endWith(space().maximise(bestLevelsFirst(dimensions), floor_));
    if (floor_[k] >= target_[k]) return takeBack(k - 1);
    ask(space().maximise({unitWeights(dimensions, k)}, floor_), [this, k](const Found& most) {
      if (most) floor_[k] = std::min(target_[k], instance().pointOf(*most)[k]);
      takeBack(k - 1);
    });
  }

  Cumulative counts_;
  Point floor_;
  Point target_;
};

}  // namespace

SolutionSearch startClosest(const Problem& problem, const Cumulative& counts, const BestOptions& options) {
  const auto& [atLeast, seed, host] = options;
  validate(problem);
  validateCumulative(problem, counts, "counts");
  if (!atLeast.empty()) validateCumulative(problem, atLeast, "atLeast");
  return SolutionSearch(std::make_unique<Closing>(spaceOf(problem, seed, host), counts, atLeast));
}

}  // namespace oap
