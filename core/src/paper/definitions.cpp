#include "oap/paper/definitions.h"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>
#include <stdexcept>
#include <string>

namespace oap::paper {
namespace {

std::vector<Index> identity(std::size_t size) {
  std::vector<Index> places(size);
  std::iota(places.begin(), places.end(), 0);
  return places;
}

std::vector<Index> bestFirst(std::span<const Level> values) {
  auto places = identity(values.size());
  std::stable_sort(places.begin(), places.end(), [&](Index a, Index b) { return values[a] < values[b]; });
  return places;
}

void validateSmall(const Problem& problem) {
  validate(problem);
  const Ratings& ratings = problem.ratings;
  const auto cells = ratings.cells();
  if (ratings.rows() != ratings.columns() || ratings.rows() > kMaxListedSide ||
      std::find(cells.begin(), cells.end(), kForbidden) != cells.end()) {
    throw std::invalid_argument("ratings must be square, have at most " + std::to_string(kMaxListedSide) +
                                " rows and forbid nothing.");
  }
}

std::optional<std::vector<Index>> dominancePermutation(std::span<const Level> values,
                                                       std::span<const Level> others) {
  std::vector<Index> permutation(values.size());
  auto free = bestFirst(others);
  std::vector<Index> unpaired;
  // Taking one level out of both sides changes no difference of cumulative counts, so it is safe.
  for (const Index place : bestFirst(values)) {
    const auto equal =
        std::find_if(free.begin(), free.end(), [&](Index i) { return others[i] == values[place]; });
    if (equal == free.end()) {
      unpaired.push_back(place);
    } else {
      permutation[place] = *equal;
      free.erase(equal);
    }
  }
  // If any pairing of the rest works, then best with best does.
  for (std::size_t rank = 0; rank < unpaired.size(); ++rank) {
    if (values[unpaired[rank]] > others[free[rank]]) return std::nullopt;
    permutation[unpaired[rank]] = free[rank];
  }
  return permutation;
}

}  // namespace

std::vector<Pair> pairsOf(std::span<const Index> columns) {
  std::vector<Pair> pairs;
  pairs.reserve(columns.size());
  for (const Index column : columns) pairs.push_back({static_cast<Index>(pairs.size()), column});
  return pairs;
}

Valued evaluate(const Problem& problem, std::span<const Pair> pairs) {
  validateSmall(problem);
  validatePairs(problem, pairs, "pairs");
  Valued valued{.cumulative = cumulativeOf(problem, pairs)};
  for (const auto [row, column] : pairs) {
    valued.columns.push_back(column);
    valued.values.push_back(problem.ratings(row, column));
  }
  return valued;
}

Comparison compareAssignments(const Problem& problem, std::span<const Pair> first,
                              std::span<const Pair> second) {
  if (first.size() != second.size()) throw std::invalid_argument("pairs must be equally many on both sides.");
  Valued a = evaluate(problem, first);
  Valued b = evaluate(problem, second);
  const Relation relation = compare(a.cumulative, b.cumulative);
  auto permutation = dominancePermutation(a.values, b.values);
  if (!permutation) permutation = dominancePermutation(b.values, a.values);
  return {std::move(a), std::move(b), relation, std::move(permutation)};
}

std::vector<EquivalenceClass> listAssignments(const Problem& problem) {
  validateSmall(problem);
  std::map<Cumulative, std::vector<std::vector<Index>>, std::greater<>> byCumulative;
  auto columns = identity(problem.ratings.rows());
  do {
    byCumulative[cumulativeOf(problem, pairsOf(columns))].push_back(columns);
  } while (std::next_permutation(columns.begin(), columns.end()));

  std::vector<EquivalenceClass> classes;
  for (auto& entry : byCumulative) {
    // Whatever dominates a vector comes before it in this order.
    const bool optimal = std::none_of(classes.begin(), classes.end(), [&](const EquivalenceClass& earlier) {
      return covers(earlier.cumulative, entry.first);
    });
    classes.push_back({entry.first, optimal, std::move(entry.second)});
  }
  return classes;
}

}  // namespace oap::paper
