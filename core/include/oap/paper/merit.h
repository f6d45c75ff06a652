// What the total orders of the paper's Section 1.4 make of one assignment. `best` finds an assignment of
// the highest merit; this shows why, and which others tie with it.
#pragma once

#include <optional>
#include <vector>

#include "oap/criteria.h"
#include "oap/paper/definitions.h"
#include "oap/solution.h"

namespace oap::paper {

// Compared lexicographically, and larger is better.
using Merit = std::vector<double>;

// Greedy gives the cumulative vector, Generous its reverse, and Safe the vector after its last count but
// one. The rest give one number: minus the level, the total, or the integral. Throws std::out_of_range if
// the criterion does not fit the vector, as Balanced never does.
Merit meritOf(const Cumulative& cumulative, const Criterion& criterion);

// Two assignments of the highest merit, which the criterion cannot tell apart though dominance can.
struct BlindSpot {
  Cumulative dominated;  // The last such, in lexicographic order.
  Cumulative optimal;    // The first on the front that dominates it.
};

// Nothing if every assignment of the highest merit is on the front. The problem must suit listAssignments.
std::optional<BlindSpot> findBlindSpot(const Problem& problem, const Criterion& criterion);

}  // namespace oap::paper
