// The exercises. paper-core.d.ts gives their types. Marking draws the exercise again from its seed.
#include <emscripten/bind.h>

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "oap/paper/exercises.h"
#include "oap/paper/marking.h"
#include "paper_convert.h"

namespace oap::js {
namespace {

val writeRatings(const Ratings& ratings) {
  val rows = val::array();
  for (Index row = 0; row < ratings.rows(); ++row) rows.call<void>("push", writePlain(ratings.row(row)));
  return rows;
}

val writeExercise(const Problem& problem, val particulars) {
  particulars.set("levelCount", problem.levels);
  particulars.set("ratings", writeRatings(problem.ratings));
  return particulars;
}

val writePair(Pair pair) { return writePlain(std::vector{pair.row, pair.column}); }

val writePath(const paper::Path& path) {
  return writeObject({{"stops", writePlain(path.stops)}, {"cost", val(path.cost)}});
}

val writeProof(const paper::Scoring& scoring) {
  return writeObject({{"scores", writePlain(scoring.scores)}, {"totals", writePlain(scoring.totals)}});
}

val writeProof(const paper::Rivals& rivals) {
  return writeObject({{"rivals", writePlain(rivals.solutions)}, {"mean", writePlain(rivals.mean)}});
}

val writeExercise(const paper::CumulativeExercise& exercise) {
  return writeExercise(exercise.problem, writeObject({{"given", writeValued(exercise.given)}}));
}

val writeExercise(const paper::DominanceExercise& exercise) {
  return writeExercise(exercise.problem, writeObject({{"comparison", writeComparison(exercise.comparison)}}));
}

val writeExercise(const paper::PathExercise& exercise) {
  return writeExercise({.levels = 3, .ratings = exercise.graph.ratings},
                       writeObject({{"matching", writeEach(exercise.graph.matching, writePair)},
                                    {"paths", writeEach(exercise.paths, writePath)}}));
}

val writeExercise(const paper::ImprovementExercise& exercise) {
  return writeExercise(exercise.problem,
                       writeObject({{"answers", writeEach(exercise.answers, writePlain<std::vector<Index>>)},
                                    {"comparison", writeComparison(exercise.comparison)}}));
}

val writeExercise(const paper::FrontExercise& exercise) {
  return writeExercise(exercise.problem, writeObject({{"classes", writeEach(exercise.classes, writeClass)}}));
}

val writeExercise(const paper::ScoresExercise& exercise) {
  const val proof = std::visit([](const auto& kind) { return writeProof(kind); }, exercise.proof);
  return writeExercise(exercise.problem, writeObject({{"front", writeEach(exercise.front, writeValued)},
                                                      {"wanted", val(exercise.wanted)},
                                                      {"proof", proof}}));
}

val drawExercises(std::uint32_t seed) {
  return guarded([&] {
    return writeObject({{"cumulative", writeExercise(paper::drawCumulativeExercise(seed))},
                        {"dominance", writeExercise(paper::drawDominanceExercise(seed))},
                        {"path", writeExercise(paper::drawPathExercise(seed))},
                        {"improvement", writeExercise(paper::drawImprovementExercise(seed))},
                        {"front", writeExercise(paper::drawFrontExercise(seed))},
                        {"scores", writeExercise(paper::drawScoresExercise(seed))}});
  });
}

template <typename Exercise, typename Answer>
val marked(Exercise (*draw)(std::uint32_t), std::uint32_t seed, const Answer& answer) {
  return guarded([&] {
    const paper::Mark mark = paper::mark(draw(seed), answer);
    return writeObject({{"finding", val(static_cast<int>(mark.finding))},
                        {"place", val(mark.place)},
                        {"figures", writePlain(mark.figures)}});
  });
}

val markCumulative(std::uint32_t seed, const val& cumulative) {
  return marked(paper::drawCumulativeExercise, seed, read<Count>(cumulative));
}

val markDominance(std::uint32_t seed, int relation) {
  return marked(paper::drawDominanceExercise, seed, static_cast<Relation>(relation));
}

val markPath(std::uint32_t seed, const val& stops, Count cost) {
  return marked(paper::drawPathExercise, seed, paper::Path{read<Index>(stops), cost});
}

val markImprovement(std::uint32_t seed, const val& columns) {
  return marked(paper::drawImprovementExercise, seed, read<Index>(columns));
}

val markFront(std::uint32_t seed, const val& vectors) {
  return marked(paper::drawFrontExercise, seed, readEach<Count>(vectors));
}

val markScores(std::uint32_t seed, const val& scores) {
  return marked(paper::drawScoresExercise, seed,
                scores.isNull() ? std::nullopt : std::optional(read<double>(scores)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(exercises) {
  emscripten::function("drawExercises", &drawExercises);
  emscripten::function("markCumulative", &markCumulative);
  emscripten::function("markDominance", &markDominance);
  emscripten::function("markPath", &markPath);
  emscripten::function("markImprovement", &markImprovement);
  emscripten::function("markFront", &markFront);
  emscripten::function("markScores", &markScores);
}

}  // namespace oap::js
