// The convex hull of a network's points, learnt from inside and outside as questions come.
//
// Each minimum-cost flow gives a vertex, and a cut that touches it. To place a target, a game over the
// known vertices proposes weights, and the flow for those weights either cuts the target off, adds a
// vertex, or shows that the game had the true answer. This is column generation.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "flow/network_simplex.h"
#include "flow/recombiner.h"
#include "flow/sample.h"
#include "flow/subnetwork.h"
#include "zone/bounds.h"
#include "zone/game.h"
#include "zone/recency.h"

namespace oap {

class Hull {
 public:
  enum class Side { kOutside, kInside, kUndecided };

  struct Ingredient {
    const Sample* sample;  // Good until the hull next changes.
    double share;
  };

  // `network` must outlive the hull. There must be at least one vertex.
  Hull(const Network& network, const std::vector<Sample>& vertices);

  [[nodiscard]] const Network& network() const { return network_; }
  [[nodiscard]] const std::vector<Sample>& vertices() const { return vertices_; }
  Bounds& bounds() { return bounds_; }

  // A flow that is best for the first objective, then for the second, and so on.
  const Sample& maximise(std::span<const Weights> objectives);
  // The same in parts of so many pivots. Until it gives the flow, nothing else may be asked.
  const Sample* pursue(std::span<const Weights> objectives, std::int64_t pivots);

  // A flow worth remembering, though it may be no vertex.
  void addVertex(const Sample& sample);
  // Keeps the cost of a question from growing with the number asked. Call it between questions.
  void forgetIdle();

  // Costs at most one flow. kOutside is a proof, and is now among the bounds.
  Side locate(const Point& target);
  // The vertex that the last `locate` found, if any, and only once. Nothing dominates it.
  const Sample* takeDiscovery() { return std::exchange(discovered_, false) ? &simplex_.sample() : nullptr; }

  // The rest speak of the target that was last found inside.
  // The vertices whose mixture lies highest above it, the largest share first.
  [[nodiscard]] std::vector<Ingredient> mixture() const;
  // A flow made from those vertices, above the target if that works out.
  Sample recombine();
  // Goes on from there with flows for slightly other weights. It costs a flow a coordinate, and pays in
  // a shrunk network, where those flows hold just the cycles that lead a little way off the face.
  void recombineWithTilts(Sample& child);
  // A network that still has every flow that reaches the target, found from reduced costs. With it
  // comes one of its flows, as a flow of this network.
  Subnetwork shrink();
  [[nodiscard]] const Sample& lastOptimum() const { return simplex_.sample(); }

 private:
  bool explore(const Weights& weights);
  bool learnFromOptimum(const Weights& weights);
  [[nodiscard]] std::vector<const Sample*> parents() const;
  [[nodiscard]] std::vector<const Sample*> relatives() const;

  const Network& network_;
  NetworkSimplex simplex_;
  Recombiner recombiner_;
  Bounds bounds_;
  Game game_;
  Point target_;  // Of the game, or empty.
  std::vector<Sample> vertices_;
  std::vector<Count> points_;  // The vertices' points, one after another.
  Recency vertexUse_;
  bool discovered_ = false;
};

}  // namespace oap
