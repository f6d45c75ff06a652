// Chance that is the same everywhere. The standard fixes its engines, but not its distributions or shuffle.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <random>
#include <utility>
#include <vector>

#include "oap/problem.h"
#include "paper/square.h"

namespace oap::paper {

class Dice {
 public:
  // Streams of one seed are independent.
  Dice(std::uint32_t seed, std::uint32_t stream) {
    std::seed_seq sequence{seed, stream};
    engine_.seed(sequence);
  }

  Index below(std::size_t bound) { return static_cast<Index>(engine_() % bound); }

  template <typename Item>
  const Item& oneOf(const std::vector<Item>& items) {
    return items[below(items.size())];
  }

  // A column for each row.
  std::vector<Index> permutation(Index side) {
    std::vector<Index> columns(side);
    std::iota(columns.begin(), columns.end(), 0);
    for (Index row = 1; row < side; ++row) std::swap(columns[row], columns[below(row + 1)]);
    return columns;
  }

  // Each cell is a throw of a die with these faces. The last is the worst level.
  Problem square(Index side, const std::vector<Level>& faces) {
    Problem problem = allWorst(side, faces.back());
    for (Level& level : problem.ratings.cells()) level = oneOf(faces);
    return problem;
  }

 private:
  std::mt19937 engine_;
};

}  // namespace oap::paper
