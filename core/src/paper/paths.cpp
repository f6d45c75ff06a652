#include "oap/paper/paths.h"

#include <algorithm>

namespace oap::paper {
namespace {

constexpr Level kLeftOut = 3;

// Adds every path that begins as `start` does.
void extend(const MatchingGraph& graph, const Path& start, std::vector<Path>& paths) {
  const std::size_t place = start.stops.size();
  if (graph.costInto(start.stops, place)) paths.push_back(start);
  Stops stops = start.stops;
  stops.push_back(0);
  for (; stops[place] < graph.ratings.rows(); ++stops[place]) {
    const auto cost = graph.costInto(stops, place);
    if (cost && !revisits(stops, place)) extend(graph, {stops, start.cost + *cost}, paths);
  }
}

}  // namespace

std::optional<Count> MatchingGraph::costInto(const Stops& stops, std::size_t place) const {
  const auto arcIf = [](bool exists, Count cost) { return exists ? std::optional(cost) : std::nullopt; };
  const auto isFree = [&](Index Pair::*side, Index vertex) {
    return std::none_of(matching.begin(), matching.end(), [&](Pair pair) { return pair.*side == vertex; });
  };
  const bool leavesRow = place % 2 == 1;
  if (place == stops.size()) return arcIf(place > 0 && !leavesRow && isFree(&Pair::column, stops.back()), 0);
  if (place == 0) return arcIf(isFree(&Pair::row, stops.front()), 0);

  const Pair pair = leavesRow ? Pair{stops[place - 1], stops[place]} : Pair{stops[place], stops[place - 1]};
  const Level level = ratings(pair.row, pair.column);
  const bool matched = std::find(matching.begin(), matching.end(), pair) != matching.end();
  return leavesRow ? arcIf(!matched && level < kLeftOut, level - 1) : arcIf(matched, 1 - level);
}

std::vector<Path> MatchingGraph::paths() const {
  std::vector<Path> found;
  extend(*this, {}, found);
  std::stable_sort(found.begin(), found.end(), [](const Path& a, const Path& b) { return a.cost < b.cost; });
  return found;
}

void MatchingGraph::augment(const Stops& stops) {
  for (std::size_t place = 0; place < stops.size(); place += 2) {
    std::erase_if(matching, [&](Pair pair) { return pair.row == stops[place]; });
    matching.push_back({stops[place], stops[place + 1]});
  }
}

bool revisits(const Stops& stops, std::size_t place) {
  for (std::size_t earlier = place % 2; earlier < place; earlier += 2) {
    if (stops[earlier] == stops[place]) return true;
  }
  return false;
}

}  // namespace oap::paper
