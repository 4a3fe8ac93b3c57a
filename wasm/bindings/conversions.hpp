// The order in which each type's members cross the wire. It must match src/core/encode.ts and
// src/core/decode.ts.
#pragma once

#include "minreflux/compare.hpp"
#include "minreflux/compounds.hpp"
#include "minreflux/diagrams.hpp"
#include "minreflux/solve.hpp"
#include "minreflux/stages.hpp"
#include "wire.hpp"

namespace minreflux::wire {

inline void transfer(Reader& in, Component& v) {
  in(v.name, v.alpha, v.latentHeat, v.alphaFromTable);
}
inline void transfer(Reader& in, Stream& v) { in(v.name, v.kind, v.flows, v.q); }
inline void transfer(Reader& in, Spec& v) { in(v.stream, v.component, v.measure, v.min, v.max); }
inline void transfer(Reader& in, Case& v) { in(v.components, v.streams, v.specs, v.molPerSecond); }
inline void transfer(Reader& in, SweepRange& v) { in(v.input, v.name, v.from, v.to, v.points); }
inline void transfer(Reader& in, Conditions& v) { in(v.pressure, v.temperature); }

inline void transfer(Writer& out, const Diagnostic& v) {
  out(v.code, v.severity, v.message, v.stream, v.component, v.path);
}
inline void transfer(Writer& out, const Bound& v) {
  out(v.kind, v.stream, v.section, v.between, v.reflux, v.theta, v.beside, v.phase);
}
inline void transfer(Writer& out, const SolvedStream& v) {
  out(v.flows, v.total, v.composition, v.liquid, v.roots, v.indexSet);
}
inline void transfer(Writer& out, const Section& v) {
  out(v.from, v.to, v.vapor, v.liquid, v.netFlows, v.roots, v.pinch, v.pinchIndex, v.vertices);
}
inline void transfer(Writer& out, const Duties& v) { out(v.condenser, v.reboiler); }
inline void transfer(Writer& out, const Solution& v) {
  out(v.rmin, v.vrebMin, v.floor, v.ceiling, v.controlling, v.bounds, v.streams, v.sections,
      v.groups, v.duties, v.gap, v.proved);
}
inline void transfer(Writer& out, const Operation& v) { out(v.sections, v.unmet); }

inline void transfer(Writer& out, const Stage& v) { out(v.liquid, v.vapor); }
inline void transfer(Writer& out, const Simulation& v) {
  out(v.reflux, v.stages, v.flows, v.streamStages, v.profile);
}
inline void transfer(Writer& out, const Check& v) {
  out(static_cast<const Simulation&>(v), v.rmin, v.floor, v.verdict, v.explanation);
}
inline void transfer(Writer& out, const Shortcut& v) {
  out(v.keys, v.minimumStages, v.stages, v.stagesAboveFeed);
}
inline void transfer(Writer& out, const Design& v) {
  out(static_cast<const Simulation&>(v), v.rmin, v.shortcut);
}
inline void transfer(Writer& out, const StageCurve::Point& v) {
  out(v.multiple, v.reflux, v.totalStages, v.gilliland);
}
inline void transfer(Writer& out, const StageCurve& v) { out(v.points); }

inline void transfer(Writer& out, const Variant& v) { out(v.status, v.rmin, v.vrebMin, v.proved); }
inline void transfer(Writer& out, const FeedOrder& v) {
  out(v.order, static_cast<const Variant&>(v));
}
inline void transfer(Writer& out, const Comparison& v) {
  out(v.rmin, v.decomposition, v.decompositionError, v.premixed, v.premixedBelow, v.feedOrders,
      v.allOrdersTried);
}
inline void transfer(Writer& out, const Sweep::Point& v) {
  out(v.value, static_cast<const Variant&>(v), v.controlling);
}
inline void transfer(Writer& out, const Sweep& v) { out(v.points); }

inline void transfer(Writer& out, const RootDiagram::StreamRoots& v) { out(v.stream, v.points); }
inline void transfer(Writer& out, const RootDiagram& v) { out(v.poles, v.curves, v.streams); }
inline void transfer(Writer& out, const McCabeThiele::QLine& v) { out(v.stream, v.points); }
inline void transfer(Writer& out, const McCabeThiele& v) {
  out(v.equilibrium, v.operatingLines, v.qLines);
}

inline void transfer(Writer& out, const Compound& v) {
  out(v.name, v.synonyms, v.cas, v.molarMass, v.boilingPoint, v.criticalTemperature,
      v.criticalPressure, v.latentHeat);
}
inline void transfer(Writer& out, const Compound* v) {
  out(v != nullptr);
  if (v != nullptr) out(*v);
}
inline void transfer(Writer& out, const Volatilities::Entry& v) {
  out(v.alpha, v.compound, v.top, v.bottom, v.latentHeat);
}
inline void transfer(Writer& out, const Volatilities& v) {
  out(v.components, v.reference, v.topTemperature, v.bottomTemperature);
}

}  // namespace minreflux::wire
