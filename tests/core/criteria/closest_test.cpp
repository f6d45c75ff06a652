#include <algorithm>
#include <optional>
#include <vector>

#include "oap/criteria.h"
#include "support/brute_force.h"
#include "support/catch.h"

namespace oap::test {
namespace {

// Compared lexicographically, and less is closer.
std::vector<Count> distance(const Cumulative& point, const Cumulative& counts) {
  std::vector<Count> lacks{0};
  for (std::size_t l = point.size(); l-- > 0;) {
    lacks.push_back(std::max(0, counts[l] - point[l]));
    lacks[0] = std::max(lacks[0], lacks.back());
  }
  for (const Count count : point) lacks.push_back(-count);
  return lacks;
}

TEST_CASE("Steering from a solution gives the closest one with the count that was asked for") {
  int moved = 0;
  for (std::uint32_t seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    const Problem problem = smallProblem(seed);
    const std::vector<Cumulative> front = frontByBruteForce(problem);
    if (front.empty()) continue;
    Random random(seed);
    const Cumulative& from = front[random.between(0, static_cast<int>(front.size()) - 1)];
    const int level = random.between(0, problem.levels - 1);
    Cumulative atLeast(problem.levels);
    atLeast[level] = from[level] + random.between(0, 1);

    std::optional<Cumulative> expected;
    for (const Cumulative& point : front) {
      if (point[level] >= atLeast[level] && (!expected || distance(point, from) < distance(*expected, from)))
        expected = point;
    }
    const std::optional<Solution> found = startClosest(problem, from, {.atLeast = atLeast}).finish();
    REQUIRE((found ? std::optional(found->cumulative) : std::nullopt) == expected);
    if (expected && *expected != from) ++moved;
  }
  CHECK(moved > 20);
}

TEST_CASE("Counts from before an edit lead to a solution of the new front, however far off they are") {
  const Problem problem{.levels = 3, .ratings = {{2, 1}, {3, 2}}};
  CHECK(startClosest(problem, {0, 9, 9}).finish()->cumulative == Cumulative{0, 2, 2});
  CHECK(startClosest(problem, {1, 1, 3}).finish()->cumulative == Cumulative{1, 1, 2});
}

}  // namespace
}  // namespace oap::test
