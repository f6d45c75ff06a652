#include "oap/paper/merit.h"

#include <algorithm>
#include <stdexcept>

#include "oap/paper/definitions.h"
#include "paper/examples.h"
#include "support/catch.h"

namespace oap::paper {
namespace {

Sugeno evenSugeno() { return {{1, 0.75, 0.5, 0.25, 0}, {0, 0.2, 0.4, 0.6, 0.8, 1}}; }

TEST_CASE("each criterion rates the levels 1, 2, 2, 4, 4", "[paper]") {
  const Cumulative cumulative{1, 3, 3, 5, 5};
  CHECK(meritOf(cumulative, Greedy{}) == Merit{1, 3, 3, 5, 5});
  CHECK(meritOf(cumulative, Generous{}) == Merit{5, 5, 3, 3, 1});
  CHECK(meritOf(cumulative, Kth{1}) == Merit{-1});
  CHECK(meritOf(cumulative, Kth{3}) == Merit{-2});
  CHECK(meritOf(cumulative, Kth{-2}) == Merit{-4});
  CHECK(meritOf(cumulative, Scores{{3, 2, 1, -2, -3}}) == Merit{3});
  CHECK(meritOf(cumulative, evenSugeno()) == Merit{0.6});
  CHECK_THROWS_AS(meritOf(cumulative, Kth{6}), std::out_of_range);
  CHECK_THROWS_AS(meritOf(cumulative, Scores{{1, 0}}), std::out_of_range);
}

TEST_CASE("best finds the highest merit of all assignments", "[paper]") {
  const std::vector<Criterion> criteria{
      Greedy{}, Generous{}, Kth{1}, Kth{3}, Kth{-1}, Scores{{9, 4, 3, 2, -5}}, evenSugeno()};
  std::mt19937 random(4);
  for (int round = 0; round < 60; ++round) {
    const Problem problem = randomSquare(random, 5, 5);
    const auto classes = listAssignments(problem);
    for (const Criterion& criterion : criteria) {
      Merit highest;
      for (const auto& each : classes) highest = std::max(highest, meritOf(each.cumulative, criterion));
      REQUIRE(meritOf(best(problem, criterion).value().cumulative, criterion) == highest);
    }
  }
}

TEST_CASE("only criteria that look at one level have a blind spot", "[paper]") {
  const Problem problem = twoEncodings();
  const BlindSpot spot = findBlindSpot(problem, Kth{1}).value();
  CHECK(spot.dominated.front() > 0);
  CHECK(compare(spot.optimal, spot.dominated) == Relation::kDominates);
  CHECK(spot.optimal == Cumulative{1, 3, 3, 4, 4});

  std::mt19937 random(5);
  int found = 0;
  for (int round = 0; round < 30; ++round) {
    const Problem drawn = randomSquare(random, 5, 5);
    for (const Criterion& strict : std::vector<Criterion>{Greedy{}, Generous{}, Scores{{9, 4, 3, 2, -5}}}) {
      REQUIRE_FALSE(findBlindSpot(drawn, strict));
    }
    for (const Criterion& coarse : std::vector<Criterion>{Kth{3}, Kth{-1}, evenSugeno()}) {
      const auto tie = findBlindSpot(drawn, coarse);
      if (!tie) continue;
      REQUIRE(meritOf(tie->dominated, coarse) == meritOf(best(drawn, coarse).value().cumulative, coarse));
      REQUIRE(compare(tie->optimal, tie->dominated) == Relation::kDominates);
      ++found;
    }
  }
  CHECK(found >= 30);
}

}  // namespace
}  // namespace oap::paper
