#include "paper/scoring.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "oap/paper/merit.h"

namespace oap::paper {
namespace {

constexpr int kHighestScore = 9;

// The scores whose bits are set, falling, and then 0.
std::vector<double> scoresIn(unsigned bits) {
  std::vector<double> scores;
  for (int score = kHighestScore; score > 0; --score) {
    if ((bits >> (score - 1) & 1U) != 0) scores.push_back(score);
  }
  scores.push_back(0);
  return scores;
}

}  // namespace

Scoring scoreFront(std::span<const Valued> front, std::vector<double> scores) {
  const Criterion criterion = Scores{scores};
  Scoring scoring{.scores = std::move(scores)};
  for (const Valued& solution : front)
    scoring.totals.push_back(meritOf(solution.cumulative, criterion).front());
  return scoring;
}

std::optional<Index> findSpoiler(const Scoring& scoring, Index wanted) {
  std::optional<Index> spoiler;
  for (Index other = 0; other < std::ssize(scoring.totals); ++other) {
    if (other != wanted && scoring.totals[other] >= scoring.totals[spoiler.value_or(wanted)]) spoiler = other;
  }
  return spoiler;
}

std::optional<Scoring> findScoring(std::span<const Valued> front, Index wanted) {
  for (unsigned bits = 0; bits < 1U << kHighestScore; ++bits) {
    auto scores = scoresIn(bits);
    if (scores.size() != front[wanted].cumulative.size()) continue;
    Scoring scoring = scoreFront(front, std::move(scores));
    if (!findSpoiler(scoring, wanted)) return scoring;
  }
  return std::nullopt;
}

std::optional<Rivals> findRivals(std::span<const Valued> front, Index wanted) {
  const Cumulative& own = front[wanted].cumulative;
  std::vector<double> mean(own.size());
  for (Index first = 0; first < std::ssize(front); ++first) {
    for (Index second = first + 1; second < std::ssize(front); ++second) {
      if (first == wanted || second == wanted) continue;
      for (std::size_t level = 0; level < own.size(); ++level) {
        mean[level] = (front[first].cumulative[level] + front[second].cumulative[level]) / 2.0;
      }
      if (std::equal(mean.begin(), mean.end(), own.begin(), std::greater_equal<>())) {
        return Rivals{{first, second}, mean};
      }
    }
  }
  return std::nullopt;
}

}  // namespace oap::paper
