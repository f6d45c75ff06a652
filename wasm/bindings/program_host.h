// Lends the core the integer programming solver of programs.ts.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "convert.h"
#include "oap/program.h"

namespace oap::js {

inline val write(const Intervals& intervals) {
  val object = val::object();
  object.set("lower", write(intervals.lower));
  object.set("upper", write(intervals.upper));
  return object;
}

class LoadedProgram {
 public:
  LoadedProgram(const val& programs, const Matrix& matrix) {
    val object = val::object();
    object.set("variables", matrix.variables);
    object.set("starts", write(matrix.starts));
    object.set("indices", write(matrix.indices));
    object.set("values", write(matrix.values));
    loaded_ = programs.call<val>("load", object);
  }
  LoadedProgram(const LoadedProgram&) = delete;
  LoadedProgram& operator=(const LoadedProgram&) = delete;
  ~LoadedProgram() { loaded_.call<void>("dispose"); }

  [[nodiscard]] ProgramReply solve(const ProgramTask& task) const {
    val object = val::object();
    object.set("gains", write(task.gains));
    object.set("variables", write(task.variables));
    object.set("constraints", write(task.constraints));
    object.set("whole", task.whole);
    object.set("start", write(task.start));
    object.set("maxNodes", task.maxNodes);
    const val reply = loaded_.call<val>("solve", object);
    return {statusOf(reply), read<double>(reply["values"]), read<double>(reply["prices"])};
  }

 private:
  static ProgramReply::Status statusOf(const val& reply) {
    const auto status = reply["status"].as<std::string>();
    if (status == "optimal") return ProgramReply::Status::kOptimal;
    if (status == "infeasible") return ProgramReply::Status::kInfeasible;
    if (status == "outOfNodes") return ProgramReply::Status::kOutOfNodes;
    if (status == "postponed") return ProgramReply::Status::kPostponed;
    throw std::runtime_error(reply["error"].as<std::string>());
  }

  val loaded_ = val::undefined();
};

// `postponed` is set by each reply of that kind, and must outlive the host.
inline ProgramHost hostOf(const val& programs, bool& postponed) {
  return [programs, &postponed](const Matrix& matrix) -> ProgramSolver {
    return
        [program = std::make_shared<LoadedProgram>(programs, matrix), &postponed](const ProgramTask& task) {
          ProgramReply reply = program->solve(task);
          postponed = reply.status == ProgramReply::Status::kPostponed;
          return reply;
        };
  };
}

}  // namespace oap::js
