// The floor under the assignments that fall least short of an ideal, in the coordinate where they fall most.
//
// That no shortfall exceeds t is a floor, which falls as t rises. Only whole counts matter, so t is one
// of finitely many fractions, and halving finds the least whose floor is reached.
#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "space/space.h"

namespace oap {

// Raises `floor`, which must outlive it. Finds nothing if no assignment is above that.
// A coordinate's shortfall is what it lacks of the ideal, over its range.
class LeastShortfall final : public Plan {
 public:
  LeastShortfall(Space& space, Point& floor, Point ideal, std::vector<Count> ranges)
      : space_(space), floor_(floor), ideal_(std::move(ideal)), ranges_(std::move(ranges)) {
    ask(space_.above(floor_, std::nullopt), [this](Found any) {
      found = std::move(any);
      if (!found || floor_.empty()) return;
      listCandidates();
      halve();
    });
  }

 private:
  struct Fraction {
    std::int64_t missing;
    std::int64_t range;

    bool operator<(const Fraction& other) const { return missing * other.range < other.missing * range; }
  };

  [[nodiscard]] Fraction worstShortfall() const {
    const Point point = space_.instance().pointOf(*found);
    Fraction worst{0, 1};
    for (std::size_t k = 0; k < point.size(); ++k)
      worst = std::max(worst, {ideal_[k] - point[k], ranges_[k]});
    return worst;
  }

  [[nodiscard]] Point floorAt(Fraction shortfall) const {
    Point floor = floor_;
    for (std::size_t k = 0; k < floor.size(); ++k) {
      floor[k] =
          std::max<std::int64_t>(floor[k], ideal_[k] - shortfall.missing * ranges_[k] / shortfall.range);
    }
    return floor;
  }

  void listCandidates() {
    const Point least = floorAt(worstShortfall());
    for (std::size_t k = 0; k < least.size(); ++k) {
      for (Count count = least[k]; count <= ideal_[k]; ++count)
        candidates_.push_back({ideal_[k] - count, ranges_[k]});
    }
    std::sort(candidates_.begin(), candidates_.end());
  }

  void halve() {
    const Fraction reached = worstShortfall();
    candidates_.erase(std::lower_bound(candidates_.begin(), candidates_.end(), reached), candidates_.end());
    if (candidates_.empty()) {
      floor_ = floorAt(reached);
      return;
    }
    const Fraction tried = candidates_[candidates_.size() / 2];
    ask(space_.above(floorAt(tried), std::nullopt), [this, tried](Found better) {
      if (better) {
        found = std::move(better);
      } else {
        candidates_.erase(candidates_.begin(),
                          std::upper_bound(candidates_.begin(), candidates_.end(), tried));
      }
      halve();
    });
  }

  Space& space_;
  Point& floor_;
  Point ideal_;
  std::vector<Count> ranges_;
  std::vector<Fraction> candidates_;  // Rising. Each may yet be the least shortfall.
};

}  // namespace oap
