// One problem in WebAssembly memory, and the core's calls on it. core.d.ts gives their types.
#include <emscripten/bind.h>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "convert.h"
#include "oap/arrange.h"
#include "oap/criteria.h"
#include "oap/explanation.h"
#include "oap/front.h"
#include "oap/packed_pairs.h"
#include "oap/reach.h"
#include "oap/rearrange.h"
#include "oap/rules.h"
#include "program_host.h"
#include "rule_convert.h"

namespace oap::js {
namespace {

std::uint64_t readSeed(double seed) { return static_cast<std::int64_t>(seed); }

class Solver {
 public:
  explicit Solver(const val& programs) : host_(hostOf(programs, postponed_)) {}
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  val allocate(int levels, Index rows, Index columns) {
    return guarded([&] {
      problem_ = {.levels = levels, .ratings = Ratings(rows, columns)};
      const auto cells = problem_.ratings.cells();
      return val(emscripten::typed_memory_view(cells.size(), cells.data()));
    });
  }

  val setRules(const val& rules, const val& rowNames, const val& columnNames) {
    return guarded([&] {
      readRules(rules, problem_);
      problem_.rowNames = emscripten::vecFromJSArray<std::string>(rowNames);
      problem_.columnNames = emscripten::vecFromJSArray<std::string>(columnNames);
      validate(problem_);
    });
  }

  val startFront(const val& atLeast, double seed, bool interruptible) {
    return guarded([&] {
      front_.emplace(problem_, FrontOptions{.atLeast = read<Count>(atLeast),
                                            .seed = readSeed(seed),
                                            .host = host_,
                                            .interruptible = interruptible});
      packer_.emplace(problem_.ratings.columns());
      return bestPossible();
    });
  }

  val runFront(double milliseconds, int maxSolutions) {
    return guarded([&] {
      std::vector<Count> cumulatives;
      std::vector<Index> bases;
      std::vector<std::uint32_t> ends;
      std::vector<std::uint8_t> bytes;
      runSlice(milliseconds, [&] {
        if (std::ssize(bases) >= maxSolutions) {
          front_->prepare();
          return front_->prepared();
        }
        if (const std::optional<Solution> solution = front_->advance()) {
          cumulatives.insert(cumulatives.end(), solution->cumulative.begin(), solution->cumulative.end());
          bases.push_back(packer_->pack(*solution, bytes));
          ends.push_back(bytes.size());
        }
        return front_->finished();
      });
      val batch = val::object();
      batch.set("finished", front_->finished());
      batch.set("bestPossible", bestPossible());
      batch.set("cumulatives", write(cumulatives));
      batch.set("bases", write(bases));
      batch.set("ends", write(ends));
      batch.set("bytes", write(bytes));
      return batch;
    });
  }

  val startReaching(const val& target) {
    return guarded([&] { search_ = oap::startReaching(problem_, read<Count>(target), host_); });
  }

  val startImproving(const val& pairs, double seed) {
    return guarded([&] { search_ = oap::startImproving(problem_, readPairs(pairs), readSeed(seed), host_); });
  }

  val startBest(const val& criterion, const val& atLeast, double seed) {
    return guarded([&] {
      search_ =
          oap::startBest(problem_, readCriterion(criterion), {read<Count>(atLeast), readSeed(seed), host_});
    });
  }

  val startClosest(const val& counts, const val& atLeast, double seed) {
    return guarded([&] {
      search_ =
          oap::startClosest(problem_, read<Count>(counts), {read<Count>(atLeast), readSeed(seed), host_});
    });
  }

  val startRearranging(const val& pairs, double seed) {
    return guarded(
        [&] { search_ = oap::startRearranging(problem_, readPairs(pairs), readSeed(seed), host_); });
  }

  val startArranging(const val& cumulative, double seed) {
    return guarded(
        [&] { search_ = oap::startArranging(problem_, read<Count>(cumulative), readSeed(seed), host_); });
  }

  val runSearch(double milliseconds) {
    return guarded([&] {
      if (!runSlice(milliseconds, [this] { return search_->advance(); })) return val::undefined();
      val end = val::object();
      end.set("solution", write(search_->solution()));
      end.set("feasible", search_->feasible());
      end.set("onFront", search_->onFront());
      end.set("exact", search_->exact());
      if (search_->shortfall()) end.set("shortfall", write(*search_->shortfall()));
      search_.reset();
      return end;
    });
  }

  val startExplaining(const val& size) {
    return guarded([&] {
      explanation_.emplace(problem_, size.isUndefined() ? std::nullopt : std::optional(size.as<Count>()),
                           host_);
    });
  }

  val runExplaining(double milliseconds) {
    return guarded([&] {
      val state = val::object();
      state.set("finished", runSlice(milliseconds, [this] { return explanation_->advance(); }));
      state.set("bottlenecks", writeEach(explanation_->bottlenecks()));
      return state;
    });
  }

  val audit(const val& numbers) {
    return guarded([&] {
      const std::vector<Pair> pairs = readPairs(numbers);
      validatePairs(problem_, pairs, "pairs");
      val report = val::object();
      report.set("cumulative", write(cumulativeOf(problem_, pairs)));
      report.set("broken", writeEach(brokenRules(problem_, pairs)));
      return report;
    });
  }

 private:
  // Calls `step` until it says that it is done, the time is up, or a program is postponed.
  template <typename Step>
  bool runSlice(double milliseconds, Step step) {
    constexpr int kLeastSteps = 2;  // Enough for a plain problem's extremes, whatever the time limit.
    const auto start = std::chrono::steady_clock::now();
    const std::chrono::duration<double, std::milli> allowed(milliseconds);
    postponed_ = false;
    for (int steps = 1; !step(); ++steps) {
      if (postponed_ || (steps >= kLeastSteps && std::chrono::steady_clock::now() - start >= allowed))
        return false;
    }
    return true;
  }

  [[nodiscard]] val bestPossible() const {
    return front_->prepared() ? write(front_->bestPossible()) : val::undefined();
  }

  Problem problem_;
  bool postponed_ = false;
  ProgramHost host_;
  std::optional<FrontSearch> front_;
  std::optional<PairPacker> packer_;
  std::optional<SolutionSearch> search_;
  std::optional<ExplanationSearch> explanation_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(solver) {
  emscripten::class_<Solver>("Solver")
      .constructor<const val&>()
      .function("allocate", &Solver::allocate)
      .function("setRules", &Solver::setRules)
      .function("startFront", &Solver::startFront)
      .function("runFront", &Solver::runFront)
      .function("startReaching", &Solver::startReaching)
      .function("startImproving", &Solver::startImproving)
      .function("startBest", &Solver::startBest)
      .function("startClosest", &Solver::startClosest)
      .function("startRearranging", &Solver::startRearranging)
      .function("startArranging", &Solver::startArranging)
      .function("runSearch", &Solver::runSearch)
      .function("startExplaining", &Solver::startExplaining)
      .function("runExplaining", &Solver::runExplaining)
      .function("audit", &Solver::audit);
}

}  // namespace oap::js
