// Maximises a weighted sum of cumulative counts over all flows that differ from a given one by cycles.
//
// That is a minimum-cost flow in which an arc's cost depends on its rank alone. The network simplex
// method keeps a spanning forest outside which every arc is empty or full, and swaps in an arc that
// closes a negative cycle until none does. Only costs change between calls, so each call starts from
// the last forest and takes few pivots. The forest stays strongly feasible, which rules out cycling
// (Cunningham, "A network simplex method", 1976).
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "flow/network.h"
#include "flow/sample.h"

namespace oap {

class NetworkSimplex {
 public:
  // Weights may add up to this. With fewer than 2^22 nodes, no sum of costs then overflows.
  static constexpr Cost kMaxTotalWeight = Cost{1} << 40;

  // `network` must have no directed cycle with capacity, and must outlive the simplex.
  NetworkSimplex(const Network& network, Sample start);

  // Throws std::overflow_error if the weights exceed kMaxTotalWeight.
  void maximise(std::span<const Cost> weights);
  // Maximises each in turn, among the flows that are optimal for those before it.
  void maximiseInTurn(std::span<const Weights> objectives);
  // The same in parts of so many pivots. Until it returns true, nothing else may be asked.
  bool pursue(std::span<const Weights> objectives, std::int64_t pivots);

  [[nodiscard]] const Sample& sample() const { return sample_; }

  // After maximise: ranges, in arc order, that hold every flow whose weighted sum is within `spare` of the
  // most. An arc without one has the same amount in all of them.
  [[nodiscard]] std::vector<ArcRange> rangesWithin(Cost spare) const;

  // After maximise: each unit by which a flow differs from the optimal one on this arc lowers its
  // weighted sum by at least the size of this.
  [[nodiscard]] Cost reducedCost(ArcId id) const {
    const Arc& arc = network_.arcs[id];
    return cost_[arc.rank] + static_cast<Cost>(potential(arc.tail) - potential(arc.head));
  }

 private:
  // An arc of the forest. Its roots hang from one extra node, by imagined empty arcs that point to it.
  struct Branch {
    Step step = {kNoArc, 1};  // From a node to its parent.
    Count roomUp = std::numeric_limits<Count>::max();
    Count roomDown = 0;

    [[nodiscard]] Branch reversed() const { return {{step.arc, -step.direction}, roomDown, roomUp}; }
  };
  struct Link {
    Node parent = kNoNode;
    Branch up;
    Node firstChild = kNoNode;
    Node nextSibling = kNoNode;
    Node previousSibling = kNoNode;
    Count size = 1;  // Of the subtree.
  };

  // Most nodes are leaves. Those are tucked away: they are in no list of children, and their potential
  // is relative to their parent's, so moving a subtree never visits them.
  struct Potential {
    std::uint64_t offset = 0;  // Only differences count, so these may drift and wrap around.
    Node anchor = kNoNode;     // The parent if tucked away, or else `ground()`.
  };

  [[nodiscard]] Node root() const { return network_.nodes; }
  [[nodiscard]] Node ground() const { return network_.nodes + 1; }
  [[nodiscard]] std::uint64_t potential(Node node) const {
    return potentials_[node].offset + potentials_[potentials_[node].anchor].offset;
  }
  [[nodiscard]] Cost rise(Node node) const;

  void enlist(Node node);
  void unlist(Node node);
  void tuckIfLeaf(Node node);
  void untuck(Node node);
  template <typename Visit>
  void forEachInSubtree(Node top, Visit visit);
  [[nodiscard]] Node commonAncestor(Node a, Node b) const;

  [[nodiscard]] Branch branchOf(Step step) const;
  void setCosts(std::span<const Cost> weights);
  ArcId findEntering();
  void pivot(Step step);
  void push(Branch& branch, Count amount);
  void rehang(Node top, Node newTop, Node newParent, Branch up, Node apex);

  const Network& network_;
  Sample sample_;
  std::vector<std::int64_t> mostOut_;  // By node: the most that can ever leave it.
  std::vector<Link> links_;
  std::vector<Potential> potentials_;
  std::vector<Cost> cost_;  // By rank.
  // The way an arc outside the forest can move: +1 if empty, -1 if full. 0 if inside, or held fixed.
  std::vector<std::int8_t> freedom_;
  std::vector<std::int8_t> held_;  // The freedom of the arcs that earlier objectives hold fixed.
  std::size_t turn_ = 0;           // The objective being pursued.
  bool paused_ = false;
  ArcId blockSize_;
  ArcId nextArc_ = 0;
};

}  // namespace oap
