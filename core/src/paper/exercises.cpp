// Each draw throws matrices until one makes a fair exercise.
#include "oap/paper/exercises.h"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <utility>

#include "paper/dice.h"
#include "paper/scoring.h"

namespace oap::paper {
namespace {

// Each kind has its own, so a further kind changes no draw. Add to the end.
enum Stream : std::uint32_t { kCumulative, kDominance, kPath, kImprovement, kFront, kScores };

// Good ratings are scarce, or there would be nothing to trade.
Problem throwFourLevels(Dice& dice, Index side) { return dice.square(side, {1, 2, 2, 3, 3, 4, 4, 4}); }

// Only cells on or beside the diagonal become arcs, so that a drawing of the graph is easy to read.
Ratings throwBand(Dice& dice, Index side) {
  Ratings ratings = dice.square(side, {1, 2, 2, 3}).ratings;
  for (Index row = 0; row < side; ++row) {
    for (Index column = 0; column < side; ++column) {
      if (std::abs(row - column) > 1) ratings(row, column) = 3;
    }
  }
  return ratings;
}

std::vector<Valued> frontOf(const Problem& problem) {
  std::vector<Valued> front;
  for (const EquivalenceClass& each : listAssignments(problem)) {
    if (each.optimal) front.push_back(evaluate(problem, pairsOf(each.assignments.front())));
  }
  return front;
}

std::vector<std::vector<Index>> listStrictlyBetter(const std::vector<EquivalenceClass>& classes,
                                                   const Cumulative& cumulative) {
  std::vector<std::vector<Index>> better;
  for (const EquivalenceClass& each : classes) {
    if (compare(each.cumulative, cumulative) != Relation::kDominates) continue;
    better.insert(better.end(), each.assignments.begin(), each.assignments.end());
  }
  return better;
}

// Algorithm 1, stopped after so many paths.
MatchingGraph growMatching(Ratings ratings, int size) {
  MatchingGraph graph{.ratings = std::move(ratings)};
  for (int grown = 0; grown < size; ++grown) {
    const auto paths = graph.paths();
    if (!paths.empty()) graph.augment(paths.front().stops);
  }
  return graph;
}

bool needsThought(const std::vector<Path>& paths) {
  constexpr std::size_t kMostPaths = 5;
  if (paths.empty() || paths.size() > kMostPaths || paths.front().cost == paths.back().cost) return false;
  return std::none_of(paths.begin(), paths.end(), [&](const Path& path) {
    return path.cost == paths.front().cost && path.stops.size() == 2;
  });
}

}  // namespace

CumulativeExercise drawCumulativeExercise(std::uint32_t seed) {
  constexpr Index kSide = 5;
  Dice dice(seed, kCumulative);
  while (true) {
    Problem problem = throwFourLevels(dice, kSide);
    Valued given = evaluate(problem, pairsOf(dice.permutation(kSide)));
    // With two levels in use or more, counting and accumulating differ.
    const bool mixed = std::count(given.values.begin(), given.values.end(), given.values.front()) < kSide;
    if (mixed) return {std::move(problem), std::move(given)};
  }
}

DominanceExercise drawDominanceExercise(std::uint32_t seed) {
  constexpr Index kSide = 4;
  Dice dice(seed, kDominance);
  const Relation relation = dice.oneOf<Relation>(
      {Relation::kDominates, Relation::kDominated, Relation::kEquivalent, Relation::kIncomparable});
  while (true) {
    Problem problem = throwFourLevels(dice, kSide);
    const auto first = pairsOf(dice.permutation(kSide));
    const auto second = pairsOf(dice.permutation(kSide));
    Comparison comparison = compareAssignments(problem, first, second);
    // Comparing row by row must not be enough.
    const auto& q = comparison.first.values;
    const auto& r = comparison.second.values;
    const bool crossed = !std::equal(q.begin(), q.end(), r.begin(), std::less_equal<>()) &&
                         !std::equal(q.begin(), q.end(), r.begin(), std::greater_equal<>());
    if (crossed && comparison.relation == relation) return {std::move(problem), std::move(comparison)};
  }
}

PathExercise drawPathExercise(std::uint32_t seed) {
  constexpr Index kSide = 5;
  constexpr int kMatched = 3;
  Dice dice(seed, kPath);
  while (true) {
    MatchingGraph graph = growMatching(throwBand(dice, kSide), kMatched);
    auto paths = graph.paths();
    if (needsThought(paths)) return {std::move(graph), std::move(paths)};
  }
}

ImprovementExercise drawImprovementExercise(std::uint32_t seed) {
  constexpr Index kSide = 4;
  constexpr std::size_t kMostAnswers = 4;
  Dice dice(seed, kImprovement);
  while (true) {
    Problem problem = throwFourLevels(dice, kSide);
    const auto classes = listAssignments(problem);
    const EquivalenceClass& given = dice.oneOf(classes);
    auto answers = listStrictlyBetter(classes, given.cumulative);
    if (answers.empty() || answers.size() > kMostAnswers) continue;
    Comparison comparison =
        compareAssignments(problem, pairsOf(given.assignments.front()), pairsOf(answers.front()));
    return {std::move(problem), std::move(answers), std::move(comparison)};
  }
}

FrontExercise drawFrontExercise(std::uint32_t seed) {
  constexpr Index kSide = 3;
  Dice dice(seed, kFront);
  const Index size = 2 + dice.below(2);
  while (true) {
    Problem problem = throwFourLevels(dice, kSide);
    auto classes = listAssignments(problem);
    const auto optimal =
        std::count_if(classes.begin(), classes.end(), std::mem_fn(&EquivalenceClass::optimal));
    if (optimal == size && std::ssize(classes) > size) return {std::move(problem), std::move(classes)};
  }
}

ScoresExercise drawScoresExercise(std::uint32_t seed) {
  constexpr Index kSide = 5;
  constexpr std::size_t kSolutions = 3;
  Dice dice(seed, kScores);
  const bool possible = dice.below(2) == 0;
  while (true) {
    Problem problem = throwFourLevels(dice, kSide);
    auto front = frontOf(problem);
    if (front.size() != kSolutions) continue;
    const Index wanted = dice.below(kSolutions);
    if (possible) {
      // Even steps are everyone's first guess.
      auto scoring = findScoring(front, wanted);
      if (!scoring || scoring->scores.front() < problem.levels) continue;
      return {std::move(problem), std::move(front), wanted, std::move(*scoring)};
    }
    if (auto rivals = findRivals(front, wanted)) {
      return {std::move(problem), std::move(front), wanted, std::move(*rivals)};
    }
  }
}

}  // namespace oap::paper
