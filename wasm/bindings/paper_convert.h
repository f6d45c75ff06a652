// The paper's small things, written as plain objects and arrays that need no further conversion.
#pragma once

#include <initializer_list>
#include <utility>
#include <vector>

#include "convert.h"
#include "oap/paper/definitions.h"

namespace oap::js {

inline val writeObject(std::initializer_list<std::pair<const char*, val>> fields) {
  val object = val::object();
  for (const auto& [name, value] : fields) object.set(name, value);
  return object;
}

// With `writeItem` making each value.
template <typename Items, typename WriteItem>
val writeEach(const Items& items, WriteItem writeItem) {
  val list = val::array();
  for (const auto& item : items) list.call<void>("push", writeItem(item));
  return list;
}

template <typename Numbers>
val writePlain(const Numbers& numbers) {
  return writeEach(numbers, [](double number) { return number; });
}

// From an array of arrays.
template <typename Number>
std::vector<std::vector<Number>> readEach(const val& lists) {
  std::vector<std::vector<Number>> items;
  for (const val& list : emscripten::vecFromJSArray<val>(lists)) items.push_back(read<Number>(list));
  return items;
}

inline val writeValued(const paper::Valued& assignment) {
  return writeObject({{"columns", writePlain(assignment.columns)},
                      {"values", writePlain(assignment.values)},
                      {"cumulative", writePlain(assignment.cumulative)}});
}

inline val writeComparison(const paper::Comparison& comparison) {
  const auto& [first, second, relation, permutation] = comparison;
  return writeObject({{"first", writeValued(first)},
                      {"second", writeValued(second)},
                      {"relation", val(static_cast<int>(relation))},
                      {"permutation", permutation ? writePlain(*permutation) : val::undefined()}});
}

inline val writeClass(const paper::EquivalenceClass& equivalent) {
  return writeObject({{"cumulative", writePlain(equivalent.cumulative)},
                      {"optimal", val(equivalent.optimal)},
                      {"assignments", writeEach(equivalent.assignments, writePlain<std::vector<Index>>)}});
}

}  // namespace oap::js
