// Exercises on the paper, small enough to do by hand. Each comes with its working.
//
// Links hold seeds, so a seed must draw the same exercise on every platform and in every release. The
// draws therefore rest on the definitions alone, and never on how the solver breaks a tie.
#pragma once

#include <array>
#include <cstdint>
#include <variant>
#include <vector>

#include "oap/paper/definitions.h"
#include "oap/paper/paths.h"
#include "oap/problem.h"

namespace oap::paper {

// Give an assignment's cumulative vector.
struct CumulativeExercise {
  Problem problem;
  Valued given;
};

// Say how two assignments compare. Each relation is as likely as the others.
struct DominanceExercise {
  Problem problem;
  Comparison comparison;
};

// Find Algorithm 1's next path. No shortest one is a single pair, and some path is dearer.
struct PathExercise {
  MatchingGraph graph;
  std::vector<Path> paths;
};

// Find an assignment that strictly dominates the given one. Few do.
struct ImprovementExercise {
  Problem problem;
  std::vector<std::vector<Index>> answers;  // All, each as a column for each row. The first is optimal.
  Comparison comparison;                    // Of the given one with the first answer.
};

// List the cumulative vectors of the front.
struct FrontExercise {
  Problem problem;
  std::vector<EquivalenceClass> classes;
};

// Scores, and the total that they give each solution.
struct Scoring {
  std::vector<double> scores;
  std::vector<double> totals;
};

// Two solutions whose mean vector is nowhere below a third's. A total is linear in the vector and never
// falls as it rises, so under any scores one of the two has at least the third's total.
struct Rivals {
  std::array<Index, 2> solutions{};
  std::vector<double> mean;
};

// Find scores that give one solution a higher total than the rest of the front. Half the time none do.
struct ScoresExercise {
  Problem problem;
  std::vector<Valued> front;
  Index wanted = 0;
  std::variant<Scoring, Rivals> proof;
};

CumulativeExercise drawCumulativeExercise(std::uint32_t seed);
DominanceExercise drawDominanceExercise(std::uint32_t seed);
PathExercise drawPathExercise(std::uint32_t seed);
ImprovementExercise drawImprovementExercise(std::uint32_t seed);
FrontExercise drawFrontExercise(std::uint32_t seed);
ScoresExercise drawScoresExercise(std::uint32_t seed);

}  // namespace oap::paper
