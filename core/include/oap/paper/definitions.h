// The paper's definitions, followed to the letter on small square matrices. The solver needs none of
// this: it is here to be shown beside Proposition 1's short cut.
//
// Only a problem's ratings count. The functions throw std::invalid_argument unless those are square, at
// most kMaxListedSide wide, and forbid nothing.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "oap/problem.h"
#include "oap/solution.h"

namespace oap::paper {

inline constexpr Index kMaxListedSide = 8;

struct Valued {
  std::vector<Index> columns;  // The column of each pair: the paper's x, but from 0.
  std::vector<Level> values;   // The level of each pair: the paper's v.
  Cumulative cumulative;
};

// The pairs that give each row, in turn, one of these columns.
std::vector<Pair> pairsOf(std::span<const Index> columns);

// The pairs must lie in the table.
Valued evaluate(const Problem& problem, std::span<const Pair> pairs);

struct Comparison {
  Valued first;
  Valued second;
  Relation relation = Relation::kIncomparable;  // Of the first to the second, by cumulative vectors.
  // Definition 2's proof, unless they are incomparable: pair i of the one that dominates is no worse than
  // pair permutation[i] of the other. It joins equal levels wherever it can, so the rest are the gains.
  std::optional<std::vector<Index>> permutation;
};

// The two must be equally long and lie in the table.
Comparison compareAssignments(const Problem& problem, std::span<const Pair> first,
                              std::span<const Pair> second);

// Assignments that are equivalent to each other.
struct EquivalenceClass {
  Cumulative cumulative;
  bool optimal = false;                         // Nothing dominates them strictly.
  std::vector<std::vector<Index>> assignments;  // Each is a column for each row.
};

// All n! assignments, by cumulative vector, lexicographically descending.
std::vector<EquivalenceClass> listAssignments(const Problem& problem);

}  // namespace oap::paper
