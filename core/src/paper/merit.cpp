#include "oap/paper/merit.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

namespace oap::paper {
namespace {

Merit rate(const Cumulative& cumulative, Greedy) { return {cumulative.begin(), cumulative.end()}; }

Merit rate(const Cumulative& cumulative, Generous) { return {cumulative.rbegin(), cumulative.rend()}; }

Merit rate(const Cumulative& cumulative, Safe) {
  Merit merit = rate(cumulative, Greedy{});
  merit.insert(merit.begin(), cumulative.size() > 1 ? cumulative.end()[-2] : 0);
  return merit;
}

Merit rate(const Cumulative& /*cumulative*/, Balanced) {
  throw std::out_of_range("criterion must not be balanced, which depends on the whole front.");
}

Merit rate(const Cumulative& cumulative, Kth criterion) {
  const Count size = cumulative.empty() ? 0 : cumulative.back();
  const Count rank = criterion.k < 0 ? size + criterion.k + 1 : criterion.k;
  if (rank < 1 || rank > size) throw std::out_of_range("criterion.k must be the rank of a pair.");
  const auto level = std::lower_bound(cumulative.begin(), cumulative.end(), rank) - cumulative.begin() + 1;
  return {-static_cast<double>(level)};
}

Merit rate(const Cumulative& cumulative, const Scores& criterion) {
  double total = 0;
  Count better = 0;
  for (std::size_t level = 0; level < cumulative.size(); ++level) {
    total += criterion.scores.at(level) * (cumulative[level] - better);
    better = cumulative[level];
  }
  return {total};
}

Merit rate(const Cumulative& cumulative, const Sugeno& criterion) {
  double integral = std::numeric_limits<double>::lowest();
  for (std::size_t level = 0; level < cumulative.size(); ++level) {
    const double weight = criterion.capacity.at(cumulative[level]);
    integral = std::max(integral, std::min(criterion.utilities.at(level), weight));
  }
  return {integral};
}

}  // namespace

Merit meritOf(const Cumulative& cumulative, const Criterion& criterion) {
  return std::visit([&](const auto& kind) { return rate(cumulative, kind); }, criterion);
}

std::optional<BlindSpot> findBlindSpot(const Problem& problem, const Criterion& criterion) {
  const auto classes = listAssignments(problem);
  Merit highest;
  for (const auto& each : classes) highest = std::max(highest, meritOf(each.cumulative, criterion));

  const auto dominated = std::find_if(classes.rbegin(), classes.rend(), [&](const EquivalenceClass& each) {
    return !each.optimal && meritOf(each.cumulative, criterion) == highest;
  });
  if (dominated == classes.rend()) return std::nullopt;
  const auto optimal = std::find_if(classes.begin(), classes.end(), [&](const EquivalenceClass& each) {
    return covers(each.cumulative, dominated->cumulative);
  });
  return BlindSpot{dominated->cumulative, optimal->cumulative};
}

}  // namespace oap::paper
