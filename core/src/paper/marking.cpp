#include "oap/paper/marking.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <stdexcept>
#include <string>

#include "paper/scoring.h"

namespace oap::paper {
namespace {

// Whole millionths add up exactly, so 0.1 + 0.2 ties with 0.3.
constexpr double kUnitsPerScore = 1e6;
constexpr double kScoreBound = 1e9;

void require(bool condition, const std::string& shape) {
  if (!condition) throw std::invalid_argument("answer must be " + shape + ".");
}

bool allBelow(const std::vector<Index>& indices, Index bound) {
  return std::all_of(indices.begin(), indices.end(),
                     [&](Index index) { return index >= 0 && index < bound; });
}

}  // namespace

Mark mark(const CumulativeExercise& exercise, const Cumulative& answer) {
  validateCumulative(exercise.problem, answer, "answer");
  const Cumulative& right = exercise.given.cumulative;
  if (answer == right) return {};
  std::vector<Count> counts(right.size());
  std::adjacent_difference(right.begin(), right.end(), counts.begin());
  if (answer == counts) return {Finding::kNotAccumulated};
  const auto wrong = std::mismatch(answer.begin(), answer.end(), right.begin()).first;
  return {Finding::kMiscounted, static_cast<Index>(wrong - answer.begin())};
}

Mark mark(const DominanceExercise& exercise, Relation answer) {
  return {answer == exercise.comparison.relation ? Finding::kRight : Finding::kOtherRelation};
}

Mark mark(const PathExercise& exercise, const Path& answer) {
  require(allBelow(answer.stops, exercise.graph.ratings.rows()), "a path through the graph's own vertices");
  Count cost = 0;
  for (Index place = 0; place <= std::ssize(answer.stops); ++place) {
    const auto arc = exercise.graph.costInto(answer.stops, place);
    if (!arc) return {Finding::kNoSuchArc, place};
    if (place < std::ssize(answer.stops) && revisits(answer.stops, place))
      return {Finding::kRevisited, place};
    cost += *arc;
  }
  Mark result{.figures = {static_cast<double>(cost)}};
  if (cost > exercise.paths.front().cost) {
    result.finding = Finding::kNotShortest;
  } else if (cost != answer.cost) {
    result.finding = Finding::kOtherCost;
  }
  return result;
}

Mark mark(const ImprovementExercise& exercise, const std::vector<Index>& columns) {
  const Index side = exercise.problem.ratings.rows();
  require(std::ssize(columns) == side && allBelow(columns, side), "one of the columns for each row");
  for (Index row = 0; row < side; ++row) {
    if (std::count(columns.begin(), columns.begin() + row, columns[row]) > 0)
      return {Finding::kColumnTaken, row};
  }
  const Cumulative& given = exercise.comparison.first.cumulative;
  const Cumulative own = cumulativeOf(exercise.problem, pairsOf(columns));
  const std::vector<double> figures(own.begin(), own.end());
  for (Index level = 0; level < exercise.problem.levels; ++level) {
    if (own[level] < given[level]) return {Finding::kFewerAtLevel, level, figures};
  }
  return {own == given ? Finding::kEquivalent : Finding::kRight, 0, figures};
}

Mark mark(const FrontExercise& exercise, const std::vector<Cumulative>& answer) {
  const auto& classes = exercise.classes;
  for (const Cumulative& cumulative : answer) validateCumulative(exercise.problem, cumulative, "answer");
  for (Index place = 0; place < std::ssize(answer); ++place) {
    const auto found = std::find_if(classes.begin(), classes.end(), [&](const EquivalenceClass& each) {
      return each.cumulative == answer[place];
    });
    if (found == classes.end()) return {Finding::kUnreached, place};
    if (!found->optimal) return {Finding::kDominated, place};
  }
  const bool complete = std::all_of(classes.begin(), classes.end(), [&](const EquivalenceClass& each) {
    return !each.optimal || std::find(answer.begin(), answer.end(), each.cumulative) != answer.end();
  });
  return {complete ? Finding::kRight : Finding::kIncomplete};
}

Mark mark(const ScoresExercise& exercise, const std::optional<std::vector<double>>& scores) {
  if (!scores)
    return {std::holds_alternative<Rivals>(exercise.proof) ? Finding::kRight : Finding::kScoresExist};
  require(std::ssize(*scores) == exercise.problem.levels, "one score a level");
  std::vector<double> units;
  for (const double score : *scores) {
    require(std::abs(score) <= kScoreBound, "scores within 10^9 of zero");
    units.push_back(std::round(score * kUnitsPerScore));
  }
  const auto rise = std::is_sorted_until(units.begin(), units.end(), std::greater<>());
  if (rise != units.end()) return {Finding::kScoreRises, static_cast<Index>(rise - units.begin())};

  Scoring scoring = scoreFront(exercise.front, units);
  const auto spoiler = findSpoiler(scoring, exercise.wanted);
  for (double& total : scoring.totals) total /= kUnitsPerScore;
  return {spoiler ? Finding::kNotHighest : Finding::kRight, spoiler.value_or(0), scoring.totals};
}

}  // namespace oap::paper
