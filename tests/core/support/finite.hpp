// Whether every number in a result is finite.
#pragma once

#include <algorithm>
#include <cmath>
#include <tuple>

#include "minreflux/arrangements.hpp"
#include "minreflux/compare.hpp"
#include "minreflux/compounds.hpp"
#include "minreflux/diagrams.hpp"
#include "minreflux/flash.hpp"
#include "minreflux/mixture.hpp"
#include "minreflux/stages.hpp"

namespace minreflux::test {

inline auto numbersOf(const Bound& x) { return std::tie(x.reflux, x.theta); }
inline auto numbersOf(const Duties& x) { return std::tie(x.condenser, x.reboiler); }
inline auto numbersOf(const SolvedStream& x) {
  return std::tie(x.flows, x.total, x.composition, x.liquid, x.roots);
}
inline auto numbersOf(const Section& x) {
  return std::tie(x.vapor, x.liquid, x.netFlows, x.roots, x.vertices, x.pinch);
}
inline auto numbersOf(const FloorPinch& x) { return std::tie(x.theta, x.vapor, x.topVapor); }
inline auto numbersOf(const Solution& x) {
  return std::tie(x.rmin, x.vrebMin, x.floor, x.ceiling, x.controlling, x.bounds, x.streams,
                  x.sections, x.duties, x.gap, x.floorPinch);
}
inline auto numbersOf(const Operation& x) { return std::tie(x.sections, x.unmet); }

inline auto numbersOf(const RootDiagram::StreamRoots& x) { return std::tie(x.points); }
inline auto numbersOf(const RootDiagram& x) { return std::tie(x.poles, x.curves, x.streams); }
inline auto numbersOf(const McCabeThiele::QLine& x) { return std::tie(x.points); }
inline auto numbersOf(const McCabeThiele::Pinch& x) { return std::tie(x.reflux, x.point); }
inline auto numbersOf(const McCabeThiele::Real& x) {
  return std::tie(x.equilibrium, x.operatingLines, x.qLines, x.blocked, x.pinch);
}
inline auto numbersOf(const McCabeThiele& x) {
  return std::tie(x.equilibrium, x.operatingLines, x.qLines, x.real);
}

inline auto numbersOf(const Stage& x) {
  return std::tie(x.liquid, x.vapor, x.liquidFlow, x.vaporFlow, x.temperature);
}
inline auto numbersOf(const Requirement& x) { return std::tie(x.min, x.max, x.reached); }
inline auto numbersOf(const Compliance& x) { return std::tie(x.requirements); }
inline auto numbersOf(const Simulation& x) {
  return std::tie(x.reflux, x.flows, x.profile, x.vreb, x.duties, x.compliance);
}
inline auto numbersOf(const Check& x) {
  return std::tie(static_cast<const Simulation&>(x), x.rmin, x.floor);
}
inline auto numbersOf(const Shortcut& x) {
  return std::tie(x.minimumStages, x.stages, x.stagesAboveFeed);
}
inline auto numbersOf(const Design& x) {
  return std::tie(static_cast<const Simulation&>(x), x.rmin, x.shortcut);
}
inline auto numbersOf(const StageCurve::Point& x) {
  return std::tie(x.multiple, x.reflux, x.gilliland);
}
inline auto numbersOf(const StageCurve& x) { return std::tie(x.points); }

inline auto numbersOf(const Variant& x) { return std::tie(x.rmin, x.vrebMin); }
inline auto numbersOf(const Comparison& x) {
  return std::tie(x.rmin, x.decomposition, x.decompositionError, x.premixed, x.feedOrders);
}
inline auto numbersOf(const Sweep::Point& x) {
  return std::tie(x.rmin, x.vrebMin, x.value, x.controlling);
}
inline auto numbersOf(const Sweep& x) { return std::tie(x.points); }

inline auto numbersOf(const Equilibrium& x) {
  return std::tie(x.temperature, x.pressure, x.vaporFraction, x.liquid, x.vapor, x.k, x.enthalpy);
}
inline auto numbersOf(const Volatilities::Entry& x) {
  return std::tie(x.alpha, x.top, x.bottom, x.latentHeat);
}
inline auto numbersOf(const Volatilities& x) {
  return std::tie(x.components, x.topTemperature, x.bottomTemperature);
}

inline auto numbersOf(const CompoundFacts& x) {
  return std::tie(x.boilingPoint, x.criticalTemperature, x.criticalPressure, x.acentricFactor,
                  x.molarMass, x.latentHeat);
}
inline auto numbersOf(const NrtlParameters& x) {
  return std::tie(x.a12, x.b12, x.a21, x.b21, x.alpha);
}
inline auto numbersOf(const PairAzeotrope& x) { return std::tie(x.fraction, x.temperature); }
inline auto numbersOf(const PairFacts& x) {
  return std::tie(x.range, x.miss, x.missInY, x.kij, x.nrtl, x.azeotrope);
}
inline auto numbersOf(const MixtureFacts& x) { return std::tie(x.components, x.pairs); }
inline auto numbersOf(const Cuts::Cut& x) {
  return std::tie(x.boilingPoint, x.specificGravity, x.molarMass, x.volumeFraction, x.moleFraction);
}
inline auto numbersOf(const Cuts& x) { return std::tie(x.cuts); }

inline auto numbersOf(const PureProduct& x) { return std::tie(x.alpha, x.flow); }
inline auto numbersOf(const VminPoint& x) { return std::tie(x.distillate, x.vapor, x.vreb); }
inline auto numbersOf(const RankedArrangement& x) { return std::tie(x.vreb, x.point); }
inline auto numbersOf(const Arrangements& x) {
  return std::tie(x.products, x.q, x.petlyuk, x.vmin, x.sharp, x.configurations, x.kaibel);
}
inline auto numbersOf(const ArrangedStream& x) { return std::tie(x.flows, x.q); }
inline auto numbersOf(const ArrangedColumn& x) { return std::tie(x.streams, x.vapors, x.reflux); }
inline auto numbersOf(const Arrangement& x) { return std::tie(x.products, x.vreb, x.columns); }

template <typename Value>
bool allFinite(const Value& value) {
  if constexpr (std::is_same_v<Value, double>) {
    return std::isfinite(value);
  } else if constexpr (requires { value.has_value(); }) {
    return !value || allFinite(*value);
  } else if constexpr (requires { value.begin(); }) {
    return std::all_of(value.begin(), value.end(), [](const auto& x) { return allFinite(x); });
  } else {
    return std::apply([](const auto&... x) { return (allFinite(x) && ...); }, numbersOf(value));
  }
}

}  // namespace minreflux::test
