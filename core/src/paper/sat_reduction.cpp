#include "oap/paper/sat_reduction.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <stdexcept>
#include <string>

#include "oap/paper/definitions.h"
#include "oap/rules.h"
#include "paper/square.h"

namespace oap::paper {
namespace {

using std::to_string;

constexpr std::size_t kMaxClauses = (kMaxLevels - 1) / 2;

std::vector<Occurrence> listOccurrences(const Formula& formula) {
  if (formula.empty() || formula.size() > kMaxClauses) {
    throw std::invalid_argument("formula must have from 1 to " + to_string(kMaxClauses) + " clauses.");
  }
  std::vector<Occurrence> occurrences;
  for (Index clause = 0; clause < static_cast<Index>(formula.size()); ++clause) {
    if (formula[clause].empty()) occurrences.push_back({clause, kAlwaysFalse});
    for (const Literal literal : formula[clause]) {
      if (literal == 0 || literal < -kMaxVariables || literal > kMaxVariables) {
        throw std::invalid_argument("formula[" + to_string(clause) + "] holds " + to_string(literal) +
                                    ". Use a variable from 1 to " + to_string(kMaxVariables) +
                                    ", or its negative.");
      }
      occurrences.push_back({clause, literal});
    }
  }
  if (occurrences.size() > kMaxSquareSide) {
    throw std::invalid_argument("formula may have at most " + to_string(kMaxSquareSide) + " literals.");
  }
  return occurrences;
}

std::vector<std::vector<Index>> listCycles(const std::vector<Occurrence>& occurrences) {
  std::vector<std::vector<Index>> cycles;
  for (Index row = 0; row < static_cast<Index>(occurrences.size()); ++row) {
    if (occurrences[row].literal == kAlwaysFalse) continue;
    const std::size_t variable = std::abs(occurrences[row].literal);
    cycles.resize(std::max(cycles.size(), variable));
    cycles[variable - 1].push_back(row);
  }
  return cycles;
}

Level levelOf(Index clause, bool literalIsTrue) {
  return static_cast<Level>(2 * clause + (literalIsTrue ? 1 : 2));
}

}  // namespace

SatReduction reduceSat(const Formula& formula) {
  auto occurrences = listOccurrences(formula);
  auto cycles = listCycles(occurrences);
  const auto size = static_cast<Index>(occurrences.size());
  Problem problem = allWorst(size, 2 * static_cast<int>(formula.size()) + 1);

  // What a row has when it is in no cycle with others.
  for (Index row = 0; row < size; ++row) {
    problem.ratings(row, row) = levelOf(occurrences[row].clause, occurrences[row].literal != kAlwaysFalse);
  }
  for (const auto& cycle : cycles) {
    if (cycle.size() < 2) continue;
    for (std::size_t place = 0; place < cycle.size(); ++place) {
      const Index row = cycle[place];
      const auto [clause, literal] = occurrences[row];
      problem.ratings(row, row) = levelOf(clause, literal > 0);
      problem.ratings(row, cycle[(place + 1) % cycle.size()]) = levelOf(clause, literal < 0);
    }
  }

  Cumulative target;
  Count rowsSoFar = 0;
  for (const Clause& clause : formula) {
    target.push_back(rowsSoFar + 1);
    rowsSoFar += std::max(static_cast<Count>(clause.size()), 1);
    target.push_back(rowsSoFar);
  }
  target.push_back(size);
  return {std::move(problem), std::move(target), std::move(occurrences), std::move(cycles)};
}

std::vector<bool> readTruthValues(const SatReduction& reduction, std::span<const Pair> witness) {
  const Problem& problem = reduction.problem;
  validatePairs(problem, witness, "pairs");
  if (!brokenRules(problem, witness).empty() || !covers(cumulativeOf(problem, witness), reduction.target)) {
    throw std::invalid_argument("pairs must be an assignment that reaches the target. Take them from reach.");
  }
  std::vector<bool> values(reduction.cycles.size());
  for (const auto [row, column] : witness) {
    const auto [clause, literal] = reduction.occurrences[row];
    const bool literalIsTrue = problem.ratings(row, column) == levelOf(clause, true);
    values[std::abs(literal) - 1] = literalIsTrue == (literal > 0);
  }
  return values;
}

Trial tryTruthValues(const SatReduction& reduction, const std::vector<bool>& values) {
  const auto& [problem, target, occurrences, cycles] = reduction;
  if (values.size() != cycles.size()) {
    throw std::invalid_argument("values must be " + to_string(cycles.size()) + ", one for each variable.");
  }
  std::vector<Index> columns(occurrences.size());
  std::iota(columns.begin(), columns.end(), 0);
  for (std::size_t variable = 0; variable < cycles.size(); ++variable) {
    if (values[variable]) continue;
    const auto& cycle = cycles[variable];
    for (std::size_t place = 0; place < cycle.size(); ++place) {
      columns[cycle[place]] = cycle[(place + 1) % cycle.size()];
    }
  }

  const auto pairs = pairsOf(columns);
  Trial trial{.solution = {cumulativeOf(problem, pairs), pairs}};
  for (Index clause = 0; clause <= occurrences.back().clause; ++clause) {
    const int level = levelOf(clause, true) - 1;
    if (trial.solution.cumulative[level] < target[level]) trial.falseClauses.push_back(clause);
  }
  return trial;
}

}  // namespace oap::paper
