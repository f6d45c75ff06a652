// One solution of the front, chosen by a total order, without listing the front.
// With only loads, groups and pins, and with no limits, each criterion but Balanced costs at most two
// minimum-cost flows a level.
#pragma once

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "oap/problem.h"
#include "oap/program.h"
#include "oap/solution.h"
#include "oap/solution_search.h"

namespace oap {

// Most pairs at the best level, then at the next, and so on (leximax, rank-maximal).
struct Greedy {};

// Fewest pairs at the worst level, then at the next worst (leximin).
struct Generous {};

// The level of the k-th best pair. Negative k counts from the worst: 1 is max, and -1 is min.
struct Kth {
  Count k = 1;
};

// The total of one score a level, never rising down the scale. Steps between scores are resolved to
// 2^-40 of the whole range, so whole numbers less than 2^40 apart are exact.
struct Scores {
  std::vector<double> scores;
};

// The largest min(utilities[l], capacity[cumulative[l]]). `capacity` never falls, and has an entry
// for every number of pairs from 0 to the size of an assignment.
struct Sugeno {
  std::vector<double> utilities;
  std::vector<double> capacity;
};

// Fewest pairs at the last level; then most at the best, then at the next, and so on.
struct Safe {};

// The least of the largest shortfall. A level's shortfall is its best possible count less the solution's,
// over its range: that best less the lower of the two extremes' counts, and at least 1.
struct Balanced {};

using Criterion = std::variant<Greedy, Generous, Kth, Scores, Sugeno, Safe, Balanced>;

struct BestOptions {
  Cumulative atLeast;  // Only solutions that are nowhere below this. Empty for all.
  std::uint64_t seed = 0;
  ProgramHost host;  // For rules that are no network, and for Scores within limits.
};

// Throws std::invalid_argument on a malformed criterion, now or in a later step.
SolutionSearch startBest(const Problem& problem, const Criterion& criterion, const BestOptions& options = {});

// The solution within the limits that is closest to some counts, which need not be on the front. The most
// that it lacks of them at any level is least. Then it lacks least at the worst level, at the next worst, and
// so on; then it is greedy.
SolutionSearch startClosest(const Problem& problem, const Cumulative& counts,
                            const BestOptions& options = {});

// Nothing if no assignment keeps the rules. Throws std::invalid_argument on a malformed criterion.
std::optional<Solution> best(const Problem& problem, const Criterion& criterion, std::uint64_t seed = 0);

}  // namespace oap
