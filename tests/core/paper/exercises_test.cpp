// Every answer that can be given is marked, and each mark is held against the solver or a plain count.
#include "oap/paper/exercises.h"

#include <algorithm>
#include <functional>
#include <iterator>
#include <limits>
#include <set>
#include <stdexcept>

#include "oap/paper/marking.h"
#include "oap/three_levels.h"
#include "paper/examples.h"
#include "support/brute_force.h"
#include "support/catch.h"

namespace oap::paper {
namespace {

constexpr std::uint32_t kSeeds = 60;

template <typename Exercise, typename Answer>
bool passes(const Exercise& exercise, const Answer& answer) {
  return mark(exercise, answer).finding == Finding::kRight;
}

// Every list of this length, of numbers below `bound`.
std::vector<std::vector<Index>> everyList(int length, Index bound) {
  if (length == 0) return {{}};
  std::vector<std::vector<Index>> lists;
  for (const auto& shorter : everyList(length - 1, bound)) {
    for (Index last = 0; last < bound; ++last) lists.emplace_back(shorter).push_back(last);
  }
  return lists;
}

// Definition 2, best with best.
bool dominates(std::vector<Level> values, std::vector<Level> others) {
  std::sort(values.begin(), values.end());
  std::sort(others.begin(), others.end());
  return std::equal(values.begin(), values.end(), others.begin(), std::less_equal<>());
}

std::vector<Level> levelsAt(const Problem& problem, const std::vector<Index>& columns) {
  return valuesOf(problem, assignment(columns, 0));
}

bool picks(const ScoresExercise& exercise, const std::vector<double>& scores) {
  std::vector<double> totals;
  for (const Valued& solution : exercise.front) {
    totals.push_back(0);
    for (const Level level : levelsAt(exercise.problem, solution.columns)) totals.back() += scores[level - 1];
  }
  const auto asHigh = [&](double total) { return total >= totals[exercise.wanted]; };
  return std::count_if(totals.begin(), totals.end(), asHigh) == 1;
}

TEST_CASE("a cumulative vector passes, and plain counts do not", "[paper]") {
  const auto exercise = drawCumulativeExercise(GENERATE(range(0U, kSeeds)));
  Cumulative counts(4);
  Cumulative cumulative(4);
  for (const Level level : levelsAt(exercise.problem, exercise.given.columns)) {
    ++counts[level - 1];
    for (int worse = level; worse <= 4; ++worse) ++cumulative[worse - 1];
  }
  CHECK(passes(exercise, cumulative));
  CHECK(mark(exercise, counts).finding == Finding::kNotAccumulated);
  ++cumulative[2];
  CHECK(mark(exercise, cumulative).place == 2);
}

TEST_CASE("just the relation of Definition 2 passes, and each is drawn", "[paper]") {
  std::set<Relation> drawn;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    const auto exercise = drawDominanceExercise(seed);
    const auto q = levelsAt(exercise.problem, exercise.comparison.first.columns);
    const auto r = levelsAt(exercise.problem, exercise.comparison.second.columns);
    REQUIRE(passes(exercise, Relation::kDominates) == (dominates(q, r) && !dominates(r, q)));
    REQUIRE(passes(exercise, Relation::kDominated) == (!dominates(q, r) && dominates(r, q)));
    REQUIRE(passes(exercise, Relation::kEquivalent) == (dominates(q, r) && dominates(r, q)));
    REQUIRE(passes(exercise, Relation::kIncomparable) == (!dominates(q, r) && !dominates(r, q)));
    drawn.insert(exercise.comparison.relation);
  }
  CHECK(drawn.size() == 4);
}

TEST_CASE("every path that is as cheap as the solver's passes", "[paper]") {
  std::vector<Stops> walks;
  for (int length = 0; length <= 6; ++length) {
    const auto lists = everyList(length, 5);
    walks.insert(walks.end(), lists.begin(), lists.end());
  }
  int withSeveral = 0;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    const auto exercise = drawPathExercise(seed);
    const Problem problem{3, exercise.graph.ratings};
    const ThreeLevelStep step = traceThreeLevels(problem.ratings).steps.at(exercise.graph.matching.size());
    int shortest = 0;
    for (const Path& path : exercise.paths) {
      MatchingGraph graph = exercise.graph;
      graph.augment(path.stops);
      const bool optimal = cumulativeOf(problem, graph.matching) == cumulativeOf(problem, step.matching);
      REQUIRE(mark(exercise, path).finding == (optimal ? Finding::kRight : Finding::kNotShortest));
      REQUIRE(passes(exercise, Path{path.stops, step.cost}) == optimal);
      REQUIRE_FALSE(passes(exercise, Path{path.stops, step.cost + 1}));
      shortest += static_cast<int>(optimal);
    }
    REQUIRE(shortest > 0);
    withSeveral += static_cast<int>(shortest > 1);

    if (seed % 10 != 0) continue;
    const auto passesUnlisted = [&](const Stops& stops) {
      return passes(exercise, Path{stops, step.cost}) &&
             std::none_of(exercise.paths.begin(), exercise.paths.end(),
                          [&](const Path& path) { return path.stops == stops; });
    };
    REQUIRE(std::none_of(walks.begin(), walks.end(), passesUnlisted));
  }
  CHECK(withSeveral >= 5);
}

TEST_CASE("a wrong path is faulted where it leaves the graph", "[paper]") {
  const MatchingGraph graph{{{2, 3, 3}, {1, 1, 2}, {3, 3, 3}}, {{1, 0}}};
  const PathExercise exercise{graph, graph.paths()};
  REQUIRE(exercise.paths.size() == 2);
  CHECK(passes(exercise, Path{{0, 0, 1, 1}, 1}));
  CHECK(mark(exercise, Path{{0, 0, 1, 1}, 0}).finding == Finding::kOtherCost);
  CHECK(mark(exercise, Path{{0, 0, 1, 2}, 2}).figures == std::vector<double>{2});
  // Into a matched row, along a pair at level 3, back along a free pair, and forward along a matched one.
  for (const Stops& stops : std::vector<Stops>{{1}, {0, 1}, {0, 0, 2}, {0, 0, 1, 0}}) {
    CHECK(mark(exercise, Path{stops}).finding == Finding::kNoSuchArc);
    CHECK(mark(exercise, Path{stops}).place == std::ssize(stops) - 1);
  }
  CHECK(mark(exercise, Path{{0, 0}}).place == 2);
  CHECK(mark(exercise, Path{{0, 0, 1}}).place == 3);

  const MatchingGraph ring{{{1, 3, 3}, {1, 1, 1}, {1, 1, 3}}, {{1, 0}, {2, 1}}};
  CHECK(mark(PathExercise{ring, ring.paths()}, Path{{0, 0, 1, 1, 2, 0, 1, 2}}).finding ==
        Finding::kRevisited);
}

TEST_CASE("every assignment that strictly dominates passes, and there is one", "[paper]") {
  const auto exercise = drawImprovementExercise(GENERATE(range(0U, kSeeds)));
  const auto given = levelsAt(exercise.problem, exercise.comparison.first.columns);
  const auto lists = everyList(4, 4);
  CHECK(std::all_of(lists.begin(), lists.end(), [&](const std::vector<Index>& columns) {
    const auto own = levelsAt(exercise.problem, columns);
    const bool isAssignment = std::set(columns.begin(), columns.end()).size() == columns.size();
    return passes(exercise, columns) == (isAssignment && dominates(own, given) && !dominates(given, own));
  }));
  std::set<std::vector<Index>> right;
  std::copy_if(lists.begin(), lists.end(), std::inserter(right, right.end()),
               [&](const std::vector<Index>& columns) { return passes(exercise, columns); });
  CHECK(right == std::set(exercise.answers.begin(), exercise.answers.end()));
  CHECK(right.contains(exercise.comparison.second.columns));
  CHECK(mark(exercise, exercise.comparison.first.columns).finding == Finding::kEquivalent);
}

TEST_CASE("the front passes in any order, with nothing more or less", "[paper]") {
  const auto exercise = drawFrontExercise(GENERATE(range(0U, kSeeds)));
  auto front = test::frontByBruteForce(exercise.problem);
  REQUIRE(front.size() > 1);
  CHECK(passes(exercise, front));
  std::reverse(front.begin(), front.end());
  CHECK(passes(exercise, front));
  for (const EquivalenceClass& each : exercise.classes) {
    auto longer = front;
    longer.push_back(each.cumulative);
    const bool repeats = std::count(front.begin(), front.end(), each.cumulative) > 0;
    CHECK(mark(exercise, longer).finding == (repeats ? Finding::kRight : Finding::kDominated));
  }
  front.pop_back();
  CHECK(mark(exercise, front).finding == Finding::kIncomplete);
  front.push_back({3, 3, 3, 3});
  CHECK(mark(exercise, front).finding == Finding::kUnreached);
}

TEST_CASE("all scores that pick the solution pass, and a refusal only if there are none", "[paper]") {
  int impossible = 0;
  for (std::uint32_t seed = 0; seed < kSeeds / 2; ++seed) {
    CAPTURE(seed);
    const auto exercise = drawScoresExercise(seed);
    bool possible = false;
    for (const auto& steps : everyList(3, 8)) {
      std::vector<double> scores{2};
      for (const Index step : steps) scores.push_back(scores.back() - step);
      if (passes(exercise, scores) != picks(exercise, scores)) FAIL("A wrong mark.");
      possible |= picks(exercise, scores);
    }
    REQUIRE(passes(exercise, std::nullopt) == !possible);
    if (possible) REQUIRE(picks(exercise, std::get<Scoring>(exercise.proof).scores));
    impossible += static_cast<int>(!possible);
  }
  CHECK(impossible >= 8);
  CHECK(impossible <= 22);
}

TEST_CASE("decimal scores tie exactly, and rising ones fail", "[paper]") {
  // Levels 1 and 3, or 2 twice. In floating point, 0.1 + 0.2 is more than 0.15 + 0.15.
  const ScoresExercise exercise{.problem = {.levels = 3},
                                .front = {{.cumulative = {1, 1, 2}}, {.cumulative = {0, 2, 2}}}};
  using Numbers = std::vector<double>;
  CHECK(mark(exercise, Numbers{0.2, 0.15, 0.1}).finding == Finding::kNotHighest);
  CHECK(passes(exercise, Numbers{0.200001, 0.15, 0.1}));
  CHECK(mark(exercise, Numbers{9, 1, 2}).finding == Finding::kScoreRises);
}

TEST_CASE("an answer of the wrong shape is refused", "[paper]") {
  using Numbers = std::vector<double>;
  constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();
  CHECK_THROWS_AS(mark(drawCumulativeExercise(1), {1, 2}), std::invalid_argument);
  CHECK_THROWS_AS(mark(drawPathExercise(1), Path{{0, 5}}), std::invalid_argument);
  CHECK_THROWS_AS(mark(drawImprovementExercise(1), {0, 1, 2}), std::invalid_argument);
  CHECK_THROWS_AS(mark(drawImprovementExercise(1), {0, 1, 2, -1}), std::invalid_argument);
  CHECK_THROWS_AS(mark(drawFrontExercise(1), {Cumulative{1}}), std::invalid_argument);
  CHECK_THROWS_AS(mark(drawScoresExercise(1), Numbers{2, 1}), std::invalid_argument);
  CHECK_THROWS_AS(mark(drawScoresExercise(1), Numbers{3, 2, 1, kNaN}), std::invalid_argument);
}

}  // namespace
}  // namespace oap::paper
