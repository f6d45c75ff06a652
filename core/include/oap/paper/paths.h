// The graph of the paper's Theorem 1, arc by arc. The solver finds one shortest path; this knows them all.
//
// Arcs lead from s to each free row, and from each free column to e, at no cost. A pair at level 1 or 2
// costs 0 or 1 from its row to its column. If it is in the matching, it points back and its cost is negated.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "oap/problem.h"

namespace oap::paper {

// The vertices between s and e: a row, a column, a row, and so on.
using Stops = std::vector<Index>;

struct Path {
  Stops stops;
  Count cost = 0;
};

struct MatchingGraph {
  Ratings ratings;  // Square, with three levels.
  std::vector<Pair> matching;

  // Of the arc that leads to the stop at `place`, or to e after the last. Nothing if there is no such arc.
  [[nodiscard]] std::optional<Count> costInto(const Stops& stops, std::size_t place) const;

  // Every path from s to e, cheapest first, and then lexicographically. They can be exponentially many.
  [[nodiscard]] std::vector<Path> paths() const;

  // Lines 6, 7 and 11 of Algorithm 1.
  void augment(const Stops& stops);
};

// Whether the stop at `place` is a vertex that came before.
bool revisits(const Stops& stops, std::size_t place);

}  // namespace oap::paper
