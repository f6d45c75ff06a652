#include "oap/front.h"

#include <algorithm>
#include <functional>
#include <iterator>
#include <set>
#include <vector>

#include "support/brute_force.h"
#include "support/catch.h"

namespace oap::test {
namespace {

constexpr std::uint32_t kSeeds = 6000;

std::vector<Cumulative> frontOf(const Problem& problem, const FrontOptions& options = {}) {
  const std::vector<Solution> front = solve(problem, options);
  for (const Solution& solution : front) REQUIRE(isSound(problem, solution));
  return cumulativesOf(front);
}

std::vector<Cumulative> above(const std::vector<Cumulative>& front, const Cumulative& floor) {
  std::vector<Cumulative> kept;
  std::copy_if(front.begin(), front.end(), std::back_inserter(kept),
               [&](const Cumulative& point) { return covers(point, floor); });
  return kept;
}

// Disjoint cycles, each all at level 2, or half at level 1 and half at level 3.
Problem cycles(const std::vector<Index>& halves) {
  Index size = 0;
  for (const Index half : halves) size += 2 * half;
  Problem problem{.levels = 3, .ratings = Ratings(size, size)};
  Index first = 0;
  for (const Index half : halves) {
    for (Index i = 0; i < 2 * half; ++i) {
      problem.ratings(first + i, first + i) = 2;
      problem.ratings(first + i, first + (i + 1) % (2 * half)) = i % 2 == 0 ? 3 : 1;
    }
    first += 2 * half;
  }
  return problem;
}

TEST_CASE("The front is the one that brute force finds") {
  int infeasible = 0;
  int tradeOffs = 0;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    const Problem problem = smallProblem(seed);
    const std::vector<Cumulative> expected = frontByBruteForce(problem);
    REQUIRE(frontOf(problem, {.seed = seed}) == expected);
    REQUIRE(frontOf(problem, {.method = Method::kGeneral}) == expected);
    REQUIRE(frontOf(problem, {.interruptible = true}) == expected);
    infeasible += expected.empty() ? 1 : 0;
    tradeOffs += expected.size() > 1 ? 1 : 0;
  }
  CHECK(infeasible > 500);
  CHECK(tradeOffs > 200);
}

TEST_CASE("The paper's methods agree with brute force under every kind of rule") {
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    const Problem problem = smallProblem(seed, 3);
    REQUIRE(frontOf(problem, {.method = Method::kPaper}) == frontByBruteForce(problem));
  }
}

TEST_CASE("The paper's methods agree with the general one on larger problems") {
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Problem problem =
        rankedProblem(seed, random.between(20, 90), random.between(10, 90), random.between(2, 3));
    for (Level& level : problem.ratings.cells()) {
      if (random.percent(static_cast<int>(seed % 4) * 25)) level = kForbidden;
    }
    REQUIRE(frontOf(problem, {.method = Method::kPaper}) == frontOf(problem, {.method = Method::kGeneral}));
  }
}

TEST_CASE("An interruptible search takes its first flows in many steps, and finds the same") {
  const Problem problem = rankedProblem(1, 4000, 4000, 4);
  const FrontSearch atOnce(problem);
  FrontSearch inSteps(problem, {.interruptible = true});
  int steps = 0;
  for (; !inSteps.prepared(); ++steps) inSteps.prepare();
  CHECK(steps > 2 * problem.levels);
  CHECK(inSteps.bestPossible() == atOnce.bestPossible());
}

TEST_CASE("atLeast gives the part of the front above it, and leaves the best possible counts alone") {
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    const Problem problem = smallProblem(seed);
    const std::vector<Cumulative> front = frontByBruteForce(problem);
    if (front.empty()) continue;
    Random random(seed);
    Cumulative floor = front[random.between(0, std::ssize(front) - 1)];
    Cumulative most = floor;
    for (int level = 0; level < problem.levels; ++level) {
      floor[level] += random.percent(10) ? 1 : random.between(-2, 0);
      for (const Cumulative& point : front) most[level] = std::max(most[level], point[level]);
    }
    REQUIRE(frontOf(problem, {.atLeast = floor}) == above(front, floor));
    REQUIRE(FrontSearch(problem, {.atLeast = floor}).bestPossible() == most);
  }
}

TEST_CASE("Gaps inside the hull are found") {
  const std::vector<Index> halves = GENERATE(std::vector<Index>{2, 3, 7}, std::vector<Index>{2, 2, 4, 6},
                                             std::vector<Index>{3, 5, 9, 14, 20});
  std::set<Count, std::greater<>> sums{0};
  for (const Index half : halves) {
    for (const Count sum : std::set<Count, std::greater<>>(sums)) sums.insert(sum + half);
  }
  const Problem problem = cycles(halves);
  const Count size = problem.ratings.rows();
  std::vector<Cumulative> expected;
  expected.reserve(sums.size());
  for (const Count sum : sums) expected.push_back({sum, size - sum, size});
  CHECK(frontOf(problem) == expected);
}

TEST_CASE("A matching that cannot be completed is not on the front") {
  const Problem problem{.levels = 3, .ratings = {{2, 1}, {0, 2}}};
  CHECK(frontOf(problem, {.method = Method::kPaper}) == std::vector<Cumulative>{{0, 2, 2}});
}

TEST_CASE("The two extremes come first") {
  const Problem problem = rankedProblem(1, 120, 120, GENERATE(3, 5));
  const std::vector<Cumulative> front = frontOf(problem);
  REQUIRE(front.size() > 3);
  const auto kindest = std::max_element(front.begin(), front.end(), [](const auto& a, const auto& b) {
    return std::lexicographical_compare(a.rbegin(), a.rend(), b.rbegin(), b.rend());
  });
  FrontSearch search(problem);
  CHECK(search.advance().value().cumulative == front.front());
  CHECK(search.advance().value().cumulative == *kindest);
  CHECK_FALSE(search.finished());
}

TEST_CASE("A front that outgrows the solver's caches does not depend on the seed") {
  const Problem problem = rankedProblem(3, 150, 150, 7);
  const std::vector<Cumulative> front = cumulativesOf(solve(problem));
  CHECK(front.size() > 1000);
  CHECK(cumulativesOf(solve(problem, {.seed = 1})) == front);
}

}  // namespace
}  // namespace oap::test
