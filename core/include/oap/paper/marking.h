// Marks answers by the definitions, so every right answer passes, and not only the one in the working.
//
// An answer of the wrong shape is neither right nor wrong: it throws std::invalid_argument.
#pragma once

#include <optional>
#include <vector>

#include "oap/paper/exercises.h"
#include "oap/solution.h"

namespace oap::paper {

// The first thing that is wrong with an answer. A comment says what the mark's `place` then points at.
enum class Finding {
  kRight,
  kNotAccumulated,  // The counts are of each level alone.
  kMiscounted,      // A level.
  kOtherRelation,
  kNoSuchArc,  // The stop that it would lead to, or the number of stops for e.
  kRevisited,  // A stop.
  kNotShortest,
  kOtherCost,
  kColumnTaken,  // The second row to take it.
  kEquivalent,
  kFewerAtLevel,  // A level.
  kUnreached,     // One of the vectors given.
  kDominated,     // Likewise.
  kIncomplete,
  kScoreRises,  // A level.
  kNotHighest,  // A solution that does as well.
  kScoresExist,
};

struct Mark {
  Finding finding = Finding::kRight;
  Index place = 0;  // From 0.
  // What the answer comes to: a path's cost, an assignment's cumulative vector, or each solution's total.
  std::vector<double> figures;
};

Mark mark(const CumulativeExercise& exercise, const Cumulative& answer);
Mark mark(const DominanceExercise& exercise, Relation answer);
Mark mark(const PathExercise& exercise, const Path& answer);
Mark mark(const ImprovementExercise& exercise, const std::vector<Index>& columns);
// In any order.
Mark mark(const FrontExercise& exercise, const std::vector<Cumulative>& answer);
// Nothing stands for "no scores can". Scores lie within 10^9 of zero, and are exact to six decimals.
Mark mark(const ScoresExercise& exercise, const std::optional<std::vector<double>>& scores);

}  // namespace oap::paper
