// The front: one assignment for each cumulative vector that no other dominates.
//
// Two levels take one maximum matching, and three take the paper's Algorithm 1: both are polynomial.
// Elsewhere the front can be exponentially large and each question about it is NP-hard; a search
// over boxes of cumulative vectors answers them exactly. docs/method.md has the proofs and costs.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "oap/problem.h"
#include "oap/program.h"
#include "oap/solution.h"

namespace oap {

enum class Method {
  kAutomatic,
  // The paper's methods whenever at most three levels are in use. Where the rules keep one of their
  // matchings from being completed, the general method finishes the front.
  kPaper,
  kGeneral,
};

struct FrontOptions {
  Cumulative atLeast;      // Only the part of the front that is nowhere below this. Empty for all.
  std::uint64_t seed = 0;  // Draws the lottery among assignments with equal counts.
  Method method = Method::kAutomatic;
  ProgramHost host;            // For rules that are no network.
  bool interruptible = false;  // The set-up goes in steps, whatever the rules: see `prepared`.
};

// Finds the front in short steps, so that the caller decides when to stop or go on. The two extremes
// come first, then solutions spread over the whole front. Each is proved before it is returned.
class FrontSearch {
 public:
  // `problem` must outlive the search.
  explicit FrontSearch(const Problem& problem, const FrontOptions& options = {});
  ~FrontSearch();
  FrontSearch(const FrontSearch&) = delete;
  FrontSearch& operator=(const FrontSearch&) = delete;
  FrontSearch(FrontSearch&&) noexcept;
  FrontSearch& operator=(FrontSearch&&) noexcept;

  // Whether `feasible` and `bestPossible` are known. With only loads, groups and pins they are known at once,
  // unless the search is interruptible. Other rules can make them hard to find, so `advance` finds them,
  // after the extremes.
  [[nodiscard]] bool prepared() const;
  // One step towards that, which leaves any solution for `advance` to return.
  void prepare();
  [[nodiscard]] bool feasible() const;
  // For each level, the largest cumulative count of any assignment. Empty if there is none.
  [[nodiscard]] const Cumulative& bestPossible() const;
  // Whether every solution has been returned.
  [[nodiscard]] bool finished() const;
  // About one minimum-cost flow of work, or one run of a program.
  std::optional<Solution> advance();

 private:
  class State;
  std::unique_ptr<State> state_;
};

// The whole front, lexicographically descending. Empty if no assignment keeps the rules.
std::vector<Solution> solve(const Problem& problem, const FrontOptions& options = {});

}  // namespace oap
