#include "flow/network_simplex.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <stdexcept>
#include <utility>

namespace oap {
namespace {

constexpr ArcId kMinBlockSize = 16;

std::vector<std::int64_t> mostOut(const Network& network, const Flow& flow) {
  std::vector<std::int64_t> most(network.nodes);
  for (ArcId id = 0; id < network.arcCount(); ++id) {
    const Arc& arc = network.arcs[id];
    most[arc.tail] += flow[id];
    most[arc.head] += arc.capacity - flow[id];
  }
  return most;
}

}  // namespace

NetworkSimplex::NetworkSimplex(const Network& network, Sample start)
    : network_(network),
      sample_(std::move(start)),
      mostOut_(mostOut(network, sample_.flow)),
      links_(network.nodes + 1),
      potentials_(network.nodes + 2, {0, root()}),
      cost_(sample_.point.size() + 1),
      freedom_(network.arcs.size()),
      held_(network.arcs.size()),
      blockSize_(std::max(kMinBlockSize, static_cast<ArcId>(std::sqrt(network.arcCount())))) {
  for (Node node = 0; node < root(); ++node) links_[node].parent = root();
  links_[root()].size += network.nodes;
  potentials_[root()].anchor = ground();
  for (ArcId arc = 0; arc < network.arcCount(); ++arc) {
    if (network.arcs[arc].capacity == 0) continue;
    const Branch branch = branchOf({arc, 1});
    freedom_[arc] = branch.roomUp == 0 ? -1 : 1;
    // One pivot takes a partly filled arc into the forest, or fills it.
    if (branch.roomUp > 0 && branch.roomDown > 0) pivot({arc, 1});
  }
}

// A capacity that the arc's tail enforces anyway is loosened. A row that takes one column can then hang
// from that column as a leaf, and needs no pivot when only its second-best column changes.
NetworkSimplex::Branch NetworkSimplex::branchOf(Step step) const {
  const Arc& arc = network_.arcs[step.arc];
  const Count amount = sample_.flow[step.arc];
  const Count capacity = arc.capacity + (mostOut_[arc.tail] <= arc.capacity ? 1 : 0);
  const Branch forward{{step.arc, 1}, capacity - amount, amount};
  return step.direction > 0 ? forward : forward.reversed();
}

void NetworkSimplex::enlist(Node node) {
  Link& link = links_[node];
  link.previousSibling = kNoNode;
  link.nextSibling = std::exchange(links_[link.parent].firstChild, node);
  if (link.nextSibling != kNoNode) links_[link.nextSibling].previousSibling = node;
}

void NetworkSimplex::unlist(Node node) {
  const Link& link = links_[node];
  if (link.nextSibling != kNoNode) links_[link.nextSibling].previousSibling = link.previousSibling;
  if (link.previousSibling != kNoNode) {
    links_[link.previousSibling].nextSibling = link.nextSibling;
  } else {
    links_[link.parent].firstChild = link.nextSibling;
  }
}

void NetworkSimplex::tuckIfLeaf(Node node) {
  if (links_[node].size > 1) return;
  unlist(node);
  potentials_[node] = {static_cast<std::uint64_t>(rise(node)), links_[node].parent};
}

void NetworkSimplex::untuck(Node node) {
  if (potentials_[node].anchor == ground()) return;
  enlist(node);
  potentials_[node] = {potential(node), ground()};
}

// A node's potential above its parent's, which gives the arc between them a reduced cost of 0.
Cost NetworkSimplex::rise(Node node) const {
  const Step up = links_[node].up.step;
  return up.arc == kNoArc ? 0 : -up.direction * cost_[network_.arcs[up.arc].rank];
}

// Parents before children, and none that is tucked away.
template <typename Visit>
void NetworkSimplex::forEachInSubtree(Node top, Visit visit) {
  Node node = top;
  while (true) {
    visit(node);
    if (links_[node].firstChild != kNoNode) {
      node = links_[node].firstChild;
      continue;
    }
    while (node != top && links_[node].nextSibling == kNoNode) node = links_[node].parent;
    if (node == top) return;
    node = links_[node].nextSibling;
  }
}

Node NetworkSimplex::commonAncestor(Node a, Node b) const {
  while (a != b) {
    if (links_[a].size > links_[b].size) std::swap(a, b);
    a = links_[a].parent;
  }
  return a;
}

void NetworkSimplex::setCosts(std::span<const Cost> weights) {
  for (std::size_t k = 0; k < weights.size(); ++k) {
    if (weights[k] < 0 || weights[k] > kMaxTotalWeight - cost_[k]) {
      throw std::overflow_error("Weights must not be negative, nor add up to more than 2^40.");
    }
    cost_[k + 1] = cost_[k] + weights[k];
  }
  for (Node node = 0; node <= root(); ++node) potentials_[node].offset = rise(node);
  forEachInSubtree(root(), [this](Node node) {
    if (node != root()) potentials_[node].offset += potentials_[links_[node].parent].offset;
  });
}

// The steepest arc of the next block that has one.
ArcId NetworkSimplex::findEntering() {
  const ArcId arcs = network_.arcCount();
  ArcId entering = kNoArc;
  Cost steepest = 0;
  for (ArcId seen = 0; seen < arcs && entering == kNoArc;) {
    const ArcId last = std::min(arcs, nextArc_ + blockSize_);
    for (ArcId arc = nextArc_; arc < last; ++arc) {
      const Cost slope = freedom_[arc] * reducedCost(arc);
      if (slope < steepest) {
        steepest = slope;
        entering = arc;
      }
    }
    seen += last - nextArc_;
    nextArc_ = last == arcs ? 0 : last;
  }
  return entering;
}

void NetworkSimplex::push(Branch& branch, Count amount) {
  branch.roomUp -= amount;
  branch.roomDown += amount;
  sample_.flow.add(branch.step.arc, branch.step.direction * amount);
  account(sample_.point, network_.arcs[branch.step.arc].rank, branch.step.direction * amount);
}

void NetworkSimplex::pivot(Step step) {
  Branch entering = branchOf(step);
  const Node from = start(network_.arcs[step.arc], step.direction);
  const Node to = end(network_.arcs[step.arc], step.direction);
  const Node apex = commonAncestor(from, to);

  // The cycle runs from the apex down to `from`, and from `to` back up. Its last tightest arc leaves.
  Count amount = entering.roomUp;
  Node leaving = kNoNode;
  bool leavesBeforeEntering = false;
  for (Node node = from; node != apex && amount > 0; node = links_[node].parent) {
    if (links_[node].up.roomDown >= amount) continue;
    amount = links_[node].up.roomDown;
    leaving = node;
    leavesBeforeEntering = true;
  }
  for (Node node = to; node != apex && amount > 0; node = links_[node].parent) {
    if (links_[node].up.roomUp > amount) continue;
    amount = links_[node].up.roomUp;
    leaving = node;
    leavesBeforeEntering = false;
  }

  if (amount > 0) {
    push(entering, amount);
    for (Node node = from; node != apex; node = links_[node].parent) push(links_[node].up, -amount);
    for (Node node = to; node != apex; node = links_[node].parent) push(links_[node].up, amount);
  }
  if (leaving == kNoNode) {
    freedom_[step.arc] = static_cast<std::int8_t>(-step.direction);
    return;
  }
  if (const ArcId left = links_[leaving].up.step.arc; left != kNoArc) {
    freedom_[left] = sample_.flow[left] == 0 ? 1 : -1;
  }
  freedom_[step.arc] = 0;
  if (leavesBeforeEntering) {
    rehang(leaving, from, to, entering, apex);
  } else {
    rehang(leaving, to, from, entering.reversed(), apex);
  }
}

// Cuts off the subtree under `top`, and hangs it by its node `newTop` from `newParent`.
// Both places are under `apex`.
void NetworkSimplex::rehang(Node top, Node newTop, Node newParent, Branch up, Node apex) {
  const Count moved = links_[top].size;
  const Node oldParent = links_[top].parent;
  untuck(newTop);
  untuck(newParent);
  for (Node node = oldParent; node != apex; node = links_[node].parent) links_[node].size -= moved;
  for (Node node = newParent; node != apex; node = links_[node].parent) links_[node].size += moved;

  // The new arc's reduced cost must become 0. Shifting either side does that, so the smaller one moves.
  const Cost shift = -up.step.direction * reducedCost(up.step.arc);
  unlist(top);
  if (2 * moved <= network_.nodes) {
    forEachInSubtree(top, [this, shift](Node node) { potentials_[node].offset += shift; });
  } else {
    forEachInSubtree(root(), [this, shift](Node node) { potentials_[node].offset -= shift; });
  }

  // The path from newTop up to top turns upside down.
  Count below = 0;
  for (Node node = newTop; newParent != top;) {
    if (node != top) unlist(node);
    Link& link = links_[node];
    const Node next = std::exchange(link.parent, newParent);
    up = std::exchange(link.up, up).reversed();
    link.size = moved - std::exchange(below, link.size);
    enlist(node);
    newParent = std::exchange(node, next);
  }
  tuckIfLeaf(top);
  tuckIfLeaf(oldParent);
}

void NetworkSimplex::maximise(std::span<const Cost> weights) {
  setCosts(weights);
  for (ArcId arc = findEntering(); arc != kNoArc; arc = findEntering()) pivot({arc, freedom_[arc]});
}

std::vector<ArcRange> NetworkSimplex::rangesWithin(Cost spare) const {
  std::vector<ArcRange> ranges;
  for (ArcId arc = 0; arc < network_.arcCount(); ++arc) {
    const Cost price = reducedCost(arc);
    if (std::abs(price) > spare) continue;
    const Count capacity = network_.arcs[arc].capacity;
    const auto span =
        price == 0 ? capacity : static_cast<Count>(std::min<Cost>(capacity, spare / std::abs(price)));
    // An arc with a positive reduced cost is empty at the optimum, and one with a negative is full.
    ranges.push_back(price < 0 ? ArcRange{arc, capacity - span, capacity} : ArcRange{arc, 0, span});
  }
  return ranges;
}

void NetworkSimplex::maximiseInTurn(std::span<const Weights> objectives) {
  pursue(objectives, std::numeric_limits<std::int64_t>::max());
}

bool NetworkSimplex::pursue(std::span<const Weights> objectives, std::int64_t pivots) {
  for (; turn_ < objectives.size(); ++turn_) {
    if (!std::exchange(paused_, false)) setCosts(objectives[turn_]);
    for (ArcId arc = findEntering(); arc != kNoArc; arc = findEntering()) {
      pivot({arc, freedom_[arc]});
      paused_ = --pivots == 0;
      if (paused_) return false;
    }
    // A flow is optimal exactly when it agrees with this one on the arcs whose reduced cost is not 0.
    for (ArcId arc = 0; arc < network_.arcCount(); ++arc) {
      if (freedom_[arc] != 0 && reducedCost(arc) != 0) std::swap(freedom_[arc], held_[arc]);
    }
  }
  for (ArcId arc = 0; arc < network_.arcCount(); ++arc) {
    if (held_[arc] != 0) std::swap(freedom_[arc], held_[arc]);
  }
  turn_ = 0;
  return true;
}

}  // namespace oap
