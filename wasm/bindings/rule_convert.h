// Rules in, and what is said about them out. A rule goes by the name of its field in rules/index.ts.
#pragma once

#include <string>
#include <vector>

#include "convert.h"
#include "oap/explanation.h"
#include "oap/rules.h"

namespace oap::js {

template <typename Read>
auto readEach(const val& list, Read readItem) {
  std::vector<decltype(readItem(list))> items;
  for (const val& item : emscripten::vecFromJSArray<val>(list)) items.push_back(readItem(item));
  return items;
}

inline Load readLoad(const val& rule) { return {rule["min"].as<Count>(), rule["max"].as<Count>()}; }

inline void readRules(const val& rules, Problem& problem) {
  // Every field is bound here, so a new one does not compile until it is read.
  [[maybe_unused]] auto& [levels, ratings, rowLoads, columnLoads, groups, pins, rowNames, columnNames,
                          optional, slots, clashes, bundles, teams, quotas, keep, priority] = problem;
  rowLoads = read<Load, Count>(rules["rowLoad"]);
  columnLoads = read<Load, Count>(rules["columnLoad"]);
  groups = readEach(rules["groups"], [](const val& group) {
    return Group{read<Index>(group["columns"]), readLoad(group)};
  });
  pins = readPairs(rules["pins"]);
  optional = read<Index>(rules["optional"]);
  slots = readEach(rules["slots"], read<Index>);
  clashes = readEach(rules["clashes"], read<Index>);
  bundles = readEach(rules["bundles"], read<Index>);
  teams = readEach(rules["teams"], read<Index>);
  quotas = readEach(rules["quotas"], [](const val& quota) {
    const val columns = quota["columns"];
    return Quota{read<Index>(quota["rows"]),
                 columns.isUndefined() ? std::nullopt : std::optional(read<Index>(columns)), readLoad(quota)};
  });
  keep = {readPairs(rules["keep"]["pairs"]), rules["keep"]["extra"].as<Count>()};
  priority = {readEach(rules["priority"]["tiers"], read<Index>), rules["priority"]["strict"].as<bool>()};
}

// clang-format off
inline std::string nameOf(Rule rule) {
  switch (rule) {
    case Rule::kForbiddenPair: return "forbidden";
    case Rule::kRepeatedPair: return "repeated";
    case Rule::kPin: return "pins";
    case Rule::kRowLoad: return "rowLoad";
    case Rule::kColumnLoad: return "columnLoad";
    case Rule::kGroupLoad: return "groups";
    case Rule::kOptional: return "optional";
    case Rule::kSlot: return "slots";
    case Rule::kClash: return "clashes";
    case Rule::kBundle: return "bundles";
    case Rule::kTeam: return "teams";
    case Rule::kQuota: return "quotas";
    case Rule::kSize: return "size";
    case Rule::kKeep: return "keep";
    case Rule::kPriority: return "priority";
  }
}

inline std::string nameOf(Cause cause) {
  switch (cause) {
    case Cause::kRowsNeedMore: return "rowsNeedMore";
    case Cause::kColumnsNeedMore: return "columnsNeedMore";
    case Cause::kMinAboveMax: return "minAboveMax";
    case Cause::kPinForbidden: return "pinForbidden";
    case Cause::kPinsAboveMax: return "pinsAboveMax";
    case Cause::kColumnsAboveGroup: return "columnsAboveGroup";
    case Cause::kGroupAboveColumns: return "groupAboveColumns";
    case Cause::kConflict: return "conflict";
    case Cause::kRulesLimitSize: return "rulesLimitSize";
  }
}
// clang-format on

inline val write(RuleId id) {
  val object = val::object();
  object.set("rule", nameOf(id.rule));
  object.set("index", id.index);
  return object;
}

inline val write(const BrokenRule& broken) {
  val object = write(RuleId{broken.rule, broken.rule == Rule::kGroupLoad ? broken.group : broken.index});
  object.set("row", broken.row);
  object.set("column", broken.column);
  object.set("pairs", broken.pairs);
  object.set("needed", broken.needed);
  return object;
}

inline val write(const Bottleneck& bottleneck);

template <typename Item>
val writeEach(const std::vector<Item>& items) {
  val list = val::array();
  for (const Item& item : items) list.call<void>("push", write(item));
  return list;
}

inline val write(const Bottleneck& bottleneck) {
  val object = val::object();
  object.set("cause", nameOf(bottleneck.cause));
  object.set("rows", write(bottleneck.rows));
  object.set("columns", write(bottleneck.columns));
  object.set("groups", write(bottleneck.groups));
  object.set("needed", static_cast<double>(bottleneck.needed));
  object.set("available", static_cast<double>(bottleneck.available));
  object.set("rules", writeEach(bottleneck.rules));
  if (bottleneck.cure) object.set("cure", write(*bottleneck.cure));
  return object;
}

}  // namespace oap::js
