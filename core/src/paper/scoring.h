// Whether scores can pick one solution of a small front: two searches, each for a proof that fits on a line.
// Both may fail, where the scores would have to be large or the mean uneven.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "oap/paper/exercises.h"

namespace oap::paper {

Scoring scoreFront(std::span<const Valued> front, std::vector<double> scores);

// The best solution besides `wanted`, unless `wanted` has a higher total.
std::optional<Index> findSpoiler(const Scoring& scoring, Index wanted);

// Whole scores that fall to 0 and pick `wanted`, with the top one as low as can be.
std::optional<Scoring> findScoring(std::span<const Valued> front, Index wanted);

std::optional<Rivals> findRivals(std::span<const Valued> front, Index wanted);

}  // namespace oap::paper
