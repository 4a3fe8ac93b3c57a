#include "pinch_map/section_map.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Pinch points are sought this far outside the triangle.
constexpr double pinchMargin = 0.5;
constexpr int mostHeatRounds = 8;
constexpr double heatTolerance = 1e-11;  // of the latent heat

// An edge is drawn by several stages at once, which start this near a pinch point and are spread
// over one step's growth, at about this much in its logarithm from each other.
constexpr double edgeStart = 0.002;
constexpr double edgeSpread = 0.1;
constexpr double mostEdgeStarts = 40;
constexpr int mostStages = 3000;
constexpr double atPinch = 0.003;
constexpr double wellOutside = 0.05;
constexpr double stalled = 1e-12;

}  // namespace

SectionMap::SectionMap(const BoilingSurface& surface, NetFlows net, double trace)
    : surface_(surface), net_(std::move(net)) {
  const double whole = largestOf(net_.components.data(), net_.components.size());
  for (double& flow : net_.components) flow = std::abs(flow) < trace * whole ? 0 : flow;
  net_.total = sum(net_.components);

  const Field drift = [&](const Liquid& x) -> Liquid {
    const Boiling boiling = surface_.at(x);
    return passing(boiling, boiling.liquidHeat) - x;
  };
  for (const Liquid& x : zerosOf(drift, pinchMargin)) {
    const auto modes = modesAt([&](const Liquid& near) { return above(near); }, x);
    if (modes && modes->front().growth > 0) pinches_.push_back({x, *modes});
  }
}

SectionFlows<double> SectionMap::flowsAt(const Liquid& x) const {
  const Boiling boiling = surface_.at(x);
  const double vapor = net_.vapor(boiling.liquidHeat, boiling.vaporHeat);
  return {vapor, vapor - net_.total};
}

Liquid SectionMap::passing(const Boiling& below, double liquidHeat) const {
  const double vapor = net_.vapor(liquidHeat, below.vaporHeat);
  const double liquid = vapor > std::max(0.0, net_.total) ? vapor - net_.total : NAN;
  return (vapor * below.vapor - Liquid(net_.components.data())) / liquid;
}

Liquid SectionMap::above(const Liquid& x) const {
  const Boiling boiling = surface_.at(x);
  double heat = boiling.liquidHeat;
  for (int round = 1;; ++round) {
    Liquid next = passing(boiling, heat);
    const double change = std::exchange(heat, surface_.at(next).liquidHeat) - heat;
    if (round == mostHeatRounds || !(std::abs(change) > heatTolerance * (boiling.vaporHeat - heat)))
      return next;
  }
}

Liquid SectionMap::below(const Liquid& x) const {
  const Boiling here = surface_.at(x);
  // Were the volatilities and the flows the same on both stages.
  const auto [vapor, liquid] = flowsAt(x);
  const Liquid start = (liquid * x + Liquid(net_.components.data())).cwiseQuotient(vapor * here.k);
  const Field miss = [&](const Liquid& lower) -> Liquid {
    return passing(surface_.at(lower), here.liquidHeat) - x;
  };
  return zeroNear(miss, start / start.sum()).value_or(Liquid::Constant(NAN));
}

SectionMap::Edge SectionMap::edgeFrom(const Pinch& pinch, bool upward, double side) const {
  const Mode& mode = pinch.modes[upward ? 1 : 0];
  const double growth = std::abs(std::log(mode.growth));
  double start = edgeStart;
  for (const Pinch& other : pinches_) {
    if (&other != &pinch) start = std::min(start, (other.liquid - pinch.liquid).norm() / 10);
  }
  const int count = static_cast<int>(std::min(std::ceil(growth / edgeSpread), mostEdgeStarts));
  Path front;
  for (int n = count; n > 0; --n)
    front.emplace_back(pinch.liquid +
                       side * start * std::exp(-growth * n / count) * mode.direction);

  Edge edge{{pinch.liquid}};
  for (int stage = 0; stage < mostStages; ++stage) {
    for (Liquid& x : front) {
      x = upward ? above(x) : below(x);
      if (!x.allFinite() || outsideBy(x) > farOutside) return edge;
      for (const Pinch& other : pinches_) {
        if (&other == &pinch || (other.liquid - x).norm() > atPinch) continue;
        edge.points.push_back(other.liquid);
        edge.reachesPinch = true;
        return edge;
      }
      extend(edge.points, x);
    }
    // Once an edge has slowed down again, one stage draws it as well as many.
    const bool hasLeft = (front.front() - pinch.liquid).norm() > 10 * start;
    if (hasLeft && (front.back() - front.front()).norm() < atPinch) front = {front.back()};
  }
  return edge;
}

std::vector<SectionMap::Simplex> SectionMap::simplices() const {
  std::vector<Simplex> all;
  for (const Pinch& saddle : pinches_) {
    if (!saddle.isSaddle()) continue;
    const std::array outs{edgeFrom(saddle, true, 1), edgeFrom(saddle, true, -1)};
    for (const Edge& in : {edgeFrom(saddle, false, 1), edgeFrom(saddle, false, -1)}) {
      for (const Edge& out : outs) {
        const int loose = (in.reachesPinch ? 0 : 1) + (out.reachesPinch ? 0 : 1);
        if (in.points.size() > 1 && out.points.size() > 1)
          all.push_back({in.points, out.points, loose});
      }
    }
  }
  return all;
}

Path SectionMap::thirdEdgeOf(const Simplex& simplex) const {
  const bool upward = outsideBy(simplex.in.back()) < outsideBy(simplex.out.back());
  const Liquid& from = (upward ? simplex.in : simplex.out).back();
  const Liquid& to = (upward ? simplex.out : simplex.in).back();
  const auto node = std::find_if(pinches_.begin(), pinches_.end(),
                                 [&](const Pinch& pinch) { return pinch.liquid == from; });
  if (node == pinches_.end() || node->isSaddle() || node->modes[0].growth == node->modes[1].growth)
    return {};
  const double side = node->modes[upward ? 1 : 0].direction.dot(to - from) > 0 ? 1 : -1;
  Path edge = edgeFrom(*node, upward, side).points;
  if (edge.back() != to) {
    const auto gone = std::find_if(edge.begin(), edge.end(), [&](const Liquid& x) {
      return outsideBy(x) > std::max(0.0, outsideBy(from)) + wellOutside;
    });
    if (gone == edge.end() || outsideBy(to) < 0) return {};
    edge.erase(gone + 1, edge.end());
  }
  if (upward) std::reverse(edge.begin(), edge.end());
  return edge;
}

Path SectionMap::stagesFrom(Liquid x, bool upward) const {
  Path stages{x};
  for (int stage = 0; stage < mostStages && outsideBy(x) < atPinch; ++stage) {
    const Liquid next = upward ? above(x) : below(x);
    if (!((next - x).norm() > stalled)) break;
    extend(stages, x = next);
  }
  return stages;
}

}  // namespace minreflux
