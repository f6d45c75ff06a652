// Plain JavaScript values in, copied arrays out.
#pragma once

#include <emscripten/val.h>

#include <cstddef>
#include <exception>
#include <new>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "oap/criteria.h"
#include "oap/problem.h"
#include "oap/solution.h"

namespace oap::js {

using emscripten::val;

// From an array or a typed array of numbers, with as many to an item as it has fields.
template <typename Item, typename Number = Item>
std::vector<Item> read(const val& numbers) {
  constexpr std::size_t kFields = std::is_same_v<Item, Number> ? 1 : 2;
  static_assert(sizeof(Item) == kFields * sizeof(Number));
  const auto length = numbers["length"].as<std::size_t>();
  std::vector<Item> items(length / kFields);
  val(emscripten::typed_memory_view(length, reinterpret_cast<Number*>(items.data())))
      .call<void>("set", numbers);
  return items;
}

inline std::vector<Pair> readPairs(const val& numbers) { return read<Pair, Index>(numbers); }

inline Criterion readCriterion(const val& criterion) {
  const auto kind = criterion["kind"].as<std::string>();
  if (kind == "greedy") return Greedy{};
  if (kind == "generous") return Generous{};
  if (kind == "safe") return Safe{};
  if (kind == "balanced") return Balanced{};
  if (kind == "kth") return Kth{criterion["k"].as<Count>()};
  if (kind == "scores") return Scores{read<double>(criterion["scores"])};
  return Sugeno{read<double>(criterion["utilities"]), read<double>(criterion["capacity"])};
}

// To a typed array. It is a copy, since growing the memory empties a view.
template <typename Number>
val write(const std::vector<Number>& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data())).call<val>("slice");
}

// Row, column, row, column, and so on.
inline val write(const std::vector<Pair>& pairs) {
  const auto* numbers = reinterpret_cast<const Index*>(pairs.data());
  return val(emscripten::typed_memory_view(2 * pairs.size(), numbers)).call<val>("slice");
}

inline val write(const Solution& solution) {
  val object = val::object();
  object.set("cumulative", write(solution.cumulative));
  object.set("pairs", write(solution.pairs));
  return object;
}

inline val write(const std::optional<Solution>& solution) {
  return solution ? write(*solution) : val::undefined();
}

// JavaScript cannot read a C++ exception, so each binding returns { value }, { error } or { outOfMemory }.
template <typename Work>
val guarded(Work work) {
  val outcome = val::object();
  try {
    if constexpr (std::is_void_v<decltype(work())>) {
      work();
    } else {
      outcome.set("value", work());
    }
  } catch (const std::bad_alloc&) {
    outcome.set("outOfMemory", true);
  } catch (const std::exception& error) {
    outcome.set("error", std::string(error.what()));
  }
  return outcome;
}

}  // namespace oap::js
