// Theorem 3: satisfiability as a question for `reach`.
//
// Each occurrence of a literal is a row and a column. The occurrences of one variable form a cycle,
// and each row may take its own column or the next in that cycle; all else is the worst level, which
// the target rules out. So a whole cycle stays (the variable is true) or shifts (it is false). A row
// of clause p, from 1, then has level 2p - 1 if its literal is true and 2p if not, and the target
// asks for one pair at each odd level.
//
// Beyond the paper: clauses may differ in length and repeat literals. A variable that occurs once has
// one cell, which makes its literal true. An empty clause has one row, which is always false.
#pragma once

#include <span>
#include <vector>

#include "oap/problem.h"
#include "oap/solution.h"

namespace oap::paper {

// As in DIMACS: variables count from 1, and -v is "not v".
using Literal = int;
using Clause = std::vector<Literal>;
using Formula = std::vector<Clause>;

inline constexpr Literal kAlwaysFalse = 0;  // Stands for an empty clause in `occurrences`.
inline constexpr int kMaxVariables = 1'000'000;

struct Occurrence {
  Index clause = 0;  // From 0.
  Literal literal = kAlwaysFalse;
};

struct SatReduction {
  Problem problem;
  Cumulative target;                       // Can be reached exactly when the formula is satisfiable.
  std::vector<Occurrence> occurrences;     // What each row, and the column of its number, stands for.
  std::vector<std::vector<Index>> cycles;  // The rows of variable v, in order, at v - 1.
};

// Throws std::invalid_argument if there is no clause, a literal is 0, or the problem would be too large.
SatReduction reduceSat(const Formula& formula);

// The value of variable v, at v - 1, in an assignment that reaches the target. A variable that does not
// occur is false. Throws std::invalid_argument if `witness` is not such an assignment.
std::vector<bool> readTruthValues(const SatReduction& reduction, std::span<const Pair> witness);

struct Trial {
  Solution solution;
  std::vector<Index> falseClauses;  // From 0. The solution reaches the target exactly when there is none.
};

// The other way: the assignment that stands for these values. A variable that occurs once has no choice.
// Throws std::invalid_argument unless there is one value a variable.
Trial tryTruthValues(const SatReduction& reduction, const std::vector<bool>& values);

}  // namespace oap::paper
