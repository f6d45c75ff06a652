// The paper's constructions. paper-core.d.ts gives their types.
#include <emscripten/bind.h>

#include <cstdint>
#include <vector>

#include "oap/paper/definitions.h"
#include "oap/paper/families.h"
#include "oap/paper/merit.h"
#include "oap/paper/sat_reduction.h"
#include "oap/three_levels.h"
#include "paper_convert.h"

namespace oap::js {
namespace {

Problem readSquare(const val& square) {
  const auto side = square["side"].as<Index>();
  Problem problem{.levels = square["levels"].as<int>(), .ratings = Ratings(side, side)};
  const auto cells = problem.ratings.cells();
  val(emscripten::typed_memory_view(cells.size(), cells.data())).call<void>("set", square["cells"]);
  validate(problem);
  return problem;
}

paper::SatReduction readReduction(const val& formula) {
  return paper::reduceSat(readEach<paper::Literal>(formula));
}

val writeSquare(const Problem& problem) {
  const auto cells = problem.ratings.cells();
  val square = val::object();
  square.set("levels", problem.levels);
  square.set("side", problem.ratings.rows());
  square.set("cells", val(emscripten::typed_memory_view(cells.size(), cells.data())).call<val>("slice"));
  return square;
}

val writeOccurrence(const paper::Occurrence& occurrence) {
  return writeObject({{"clause", val(occurrence.clause)}, {"literal", val(occurrence.literal)}});
}

val writeStep(const ThreeLevelStep& step) {
  return writeObject({{"path", write(step.path)},
                      {"cost", val(step.cost)},
                      {"matching", write(step.matching)},
                      {"kept", write(step.kept)}});
}

val linearFamily(Index n) {
  return guarded([&] { return writeSquare(paper::linearFamily(n)); });
}

val exponentialFamily(Index n) {
  return guarded([&] { return writeSquare(paper::exponentialFamily(n)); });
}

val reduceSat(const val& formula) {
  return guarded([&] {
    const paper::SatReduction reduction = readReduction(formula);
    val object = val::object();
    object.set("square", writeSquare(reduction.problem));
    object.set("target", write(reduction.target));
    object.set("occurrences", writeEach(reduction.occurrences, writeOccurrence));
    object.set("cycles", writeEach(reduction.cycles, write<Index>));
    return object;
  });
}

val readTruthValues(const val& formula, const val& pairs) {
  return guarded([&] {
    const auto values = paper::readTruthValues(readReduction(formula), readPairs(pairs));
    return writeEach(values, [](bool value) { return value; });
  });
}

val tryTruthValues(const val& formula, const val& values) {
  return guarded([&] {
    const auto bytes = read<std::uint8_t>(values);
    const paper::Trial trial = paper::tryTruthValues(readReduction(formula), {bytes.begin(), bytes.end()});
    return writeObject(
        {{"solution", write(trial.solution)}, {"falseClauses", writePlain(trial.falseClauses)}});
  });
}

val traceAlgorithm(const val& square) {
  return guarded([&] {
    const ThreeLevelTrace trace = traceThreeLevels(readSquare(square).ratings);
    val object = val::object();
    object.set("steps", writeEach(trace.steps, writeStep));
    object.set("last", write(trace.last));
    return object;
  });
}

val compareAssignments(const val& square, const val& first, const val& second) {
  return guarded([&] {
    return writeComparison(
        paper::compareAssignments(readSquare(square), readPairs(first), readPairs(second)));
  });
}

val listAssignments(const val& square) {
  return guarded([&] { return writeEach(paper::listAssignments(readSquare(square)), writeClass); });
}

val meritOf(const val& cumulative, const val& criterion) {
  return guarded([&] { return write(paper::meritOf(read<Count>(cumulative), readCriterion(criterion))); });
}

val findBlindSpot(const val& square, const val& criterion) {
  return guarded([&] {
    const auto spot = paper::findBlindSpot(readSquare(square), readCriterion(criterion));
    if (!spot) return val::undefined();
    return writeObject({{"dominated", writePlain(spot->dominated)}, {"optimal", writePlain(spot->optimal)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(paper) {
  emscripten::function("linearFamily", &linearFamily);
  emscripten::function("exponentialFamily", &exponentialFamily);
  emscripten::function("reduceSat", &reduceSat);
  emscripten::function("readTruthValues", &readTruthValues);
  emscripten::function("tryTruthValues", &tryTruthValues);
  emscripten::function("traceAlgorithm", &traceAlgorithm);
  emscripten::function("compareAssignments", &compareAssignments);
  emscripten::function("listAssignments", &listAssignments);
  emscripten::function("meritOf", &meritOf);
  emscripten::function("findBlindSpot", &findBlindSpot);
}

}  // namespace oap::js
