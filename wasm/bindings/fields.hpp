// The one list of what crosses between the core and JavaScript, by name. The build fails if a
// struct has a member that its list does not account for, or if the lists and the package's types
// disagree. A result's Outcome goes ahead of the rest, which is sent only when the status is ok.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "calls/editing.hpp"
#include "minreflux/diagrams.hpp"
#include "minreflux/size.hpp"
#include "words.hpp"

namespace minreflux::wire {

// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define FIELDS(Type)                                             \
  inline const char* nameOf(Tag<Type> /*tag*/) { return #Type; } \
  template <typename Io>                                         \
  void fields([[maybe_unused]] Io& io, [[maybe_unused]] Type& v)
// NOLINTEND(bugprone-macro-parentheses)
#define FIELD_AS(name, shown) io.member(#name, v.name, shown)
#define ONE_FIELD(name) io.member(#name, v.name);
#define FIELD(...) FOR_EACH(ONE_FIELD, __VA_ARGS__)

inline constexpr Shown omitted{.omitted = true};
inline constexpr Shown nullIfEmpty{.nullIfEmpty = true};
inline constexpr Shown streamName{.index = "streamName"};
inline constexpr Shown streamKind{.index = "streamKind"};
inline constexpr Shown componentName{.index = "componentName"};
inline constexpr Shown streamNameIfAny{.index = "streamName", .omitted = true};
inline constexpr Shown componentNameIfAny{.index = "componentName", .omitted = true};

FIELDS(Diagnostic) {
  FIELD(code, severity, message);
  FIELD_AS(stream, omitted);
  FIELD_AS(component, omitted);
  FIELD_AS(path, omitted);
}

FIELDS(Outcome) { FIELD(status, diagnostics); }

// The case

FIELDS(Component) {
  FIELD(name, alpha, latentHeat, alphaFromTable, molarMass);
  FIELD(boilingPoint, criticalTemperature, criticalPressure, acentricFactor, specificGravity,
        antoine);
}

FIELDS(NrtlParameters) { FIELD(a12, b12, a21, b21, alpha); }

FIELDS(MeasuredPoint) { FIELD(x, y, temperature, pressure); }

FIELDS(PairData) { FIELD(between, kij, nrtl, points); }

FIELDS(Stream) {
  FIELD(name, kind, flows, q, vapor, duty, temperature, vaporFraction, pressure, coupled);
  FIELD(condenser, reboiler, free);
}

FIELDS(Spec) { FIELD(stream, component, measure, min, max, basis); }

FIELDS(SearchRecord) { FIELD(stop, linearPrograms, openBranches); }

FIELDS(Settlement) {
  FIELD(flows, warnings, gap, proved, search, fingerprint, longColumn, longStages);
}

FIELDS(Utility) {
  FIELD(name, supply);
  io.member("return", v.returned, omitted);
  FIELD(price);
  FIELD_AS(fuel, omitted);
  FIELD_AS(power, omitted);
}

FIELDS(Economics) {
  FIELD(costIndex, materialFactor, capitalCharge, hours, electricityPrice, carbonPrice);
  FIELD(fuelCo2, electricityCo2, approach, heating, cooling);
}

FIELDS(Case) {
  FIELD(components, streams, specs, molPerSecond, settled, model, pressure, bottomPressure, pairs);
  FIELD(murphree, economics);
}

inline std::vector<double> alphasOf(const Case& column) {
  std::vector<double> alphas;
  alphas.reserve(column.components.size());
  for (const Component& component : column.components) alphas.push_back(component.alpha);
  return alphas;
}

FIELDS(SettledCase) {
  io.notSent(v.column);
  io.derived("settled", v.column.settled, omitted);
  io.derived("alphas", alphasOf(v.column));
}

FIELDS(FeedChange) { FIELD(productGrowth); }

FIELDS(WholeFeed) { FIELD(fractions); }

// The paper's method

FIELDS(Bound) {
  FIELD(kind, reflux);
  FIELD_AS(stream, streamNameIfAny);
  FIELD_AS(section, omitted);
  FIELD_AS(between, componentNameIfAny);
  FIELD_AS(theta, omitted);
  FIELD_AS(beside, streamNameIfAny);
  FIELD_AS(phase, omitted);
  FIELD_AS(atFeedRoot, omitted);
}

FIELDS(FloorPinch) {
  FIELD_AS(products, streamName);
  FIELD(section, theta, vapor, topVapor);
}

FIELDS(SolvedStream) {
  io.derived("name", io.position(), streamName);
  io.derived("kind", io.position(), streamKind);
  FIELD(flows, total);
  FIELD_AS(composition, nullIfEmpty);
  FIELD_AS(liquid, nullIfEmpty);
  FIELD(roots, indexSet);
  FIELD_AS(vapor, omitted);
  FIELD(q);
}

FIELDS(Section) {
  FIELD_AS(from, streamName);
  FIELD_AS(to, streamName);
  FIELD(vapor, liquid, netFlows, roots, pinch, pinchIndex, vertices);
}

FIELDS(Duties) { FIELD(condenser, reboiler); }

FIELDS(Solution) {
  FIELD(rmin, vrebMin, floor, ceiling, controlling, bounds, streams, sections);
  FIELD_AS(groups, componentName);
  FIELD(duties);
  FIELD_AS(gap, omitted);
  io.member("proved", v.gap ? std::optional(v.proved) : std::nullopt, omitted);
  FIELD_AS(search, omitted);
  FIELD(floorPinch);
}

FIELDS(Operation) { FIELD(sections, unmet, atRmin, belowFloor, duties); }

FIELDS(RootDiagram::StreamRoots) {
  io.member("name", v.stream, streamName);
  FIELD(points);
}

FIELDS(RootDiagram) { FIELD(poles, curves, streams); }

FIELDS(RootLanes) { FIELD(poles, ranges, liquidRoots); }

FIELDS(McCabeThiele::Staircase) {
  FIELD(points, stages);
  FIELD_AS(trayCurves, omitted);
}

FIELDS(McCabeThiele::QLine) {
  io.member("name", v.stream, streamName);
  FIELD(points);
}

FIELDS(Azeotrope) {
  FIELD_AS(components, componentName);
  FIELD(fraction, temperature);
}

FIELDS(McCabeThiele::Pinch) { FIELD(reflux, point, tangent); }

FIELDS(McCabeThiele::Real) {
  FIELD(equilibrium, operatingLines, qLines, blocked, azeotrope, pinch, staircase);
  FIELD(operatingCurves);
  FIELD_AS(components, componentName);
}

FIELDS(McCabeThiele) { FIELD(equilibrium, operatingLines, qLines, real, staircase); }

FIELDS(PinchMap::Pinch) { FIELD(liquid, kind); }

FIELDS(PinchMap::Section) {
  FIELD_AS(from, streamName);
  FIELD_AS(to, streamName);
  FIELD(vapor, liquid, pinches, edges, fromProduct);
}

FIELDS(ResidueMap::Azeotrope) { FIELD(liquid, temperature, twoLiquids); }

FIELDS(ResidueMap) {
  FIELD_AS(corners, componentName);
  FIELD(azeotropes, residueCurves, boundaries);
}

FIELDS(PinchMap) {
  io.base(static_cast<ResidueMap&>(v));
  FIELD(reflux, rmin, liquids, sections);
}

// The stage-by-stage column

struct StagedStream {
  PerComponent flows{};
  std::optional<int> stage{};
  double q = 1;
  std::optional<double> temperature{};
  PerComponent vaporFlows{};
  std::optional<double> duty{};
};

inline std::vector<StagedStream> streamsOf(const Simulation& run) {
  std::vector<StagedStream> streams(run.flows.size());
  for (std::size_t s = 0; s < streams.size(); ++s) {
    const auto& [q, temperature, vaporFlows, duty] = run.streamStates[s];
    streams[s] = {run.flows[s], run.streamStages[s], q, temperature, vaporFlows, duty};
  }
  return streams;
}

FIELDS(StagedStream) {
  io.derived("name", io.position(), streamName);
  io.derived("kind", io.position(), streamKind);
  FIELD(flows, stage, q, temperature);
  FIELD_AS(vaporFlows, omitted);
  FIELD_AS(duty, omitted);
}

FIELDS(Stage) {
  FIELD(liquid, vapor, liquidFlow, vaporFlow, temperature, pressure);
  FIELD_AS(worth, omitted);
}

FIELDS(Requirement) {
  FIELD(typed);
  FIELD_AS(streams, streamName);
  FIELD_AS(components, componentName);
  FIELD(measure, basis, min, max, reached, standing);
}

FIELDS(Compliance) { FIELD(met, requirements, unjudged, trace); }

FIELDS(Simulation) {
  FIELD(reflux, stages);
  io.notSent(v.flows, v.streamStages, v.streamStates);
  io.derived("streams", streamsOf(v));
  FIELD(profile, vreb, duties, model, compliance);
}

FIELDS(ProductTotal) { FIELD(name, total); }

FIELDS(Check) {
  io.base(static_cast<Simulation&>(v));
  FIELD(rmin, floor, verdict, explanation);
}

FIELDS(Shortcut) {
  FIELD_AS(keys, componentName);
  FIELD(minimumStages, stages, stagesAboveFeed);
}

FIELDS(Design) {
  io.base(static_cast<Simulation&>(v));
  FIELD(rmin, shortcut);
}

FIELDS(Saving) { FIELD(share, cause, explanation); }

FIELDS(Control) {
  io.base(static_cast<Bound&>(v));
  FIELD(share);
}

FIELDS(Sensitivity) {
  FIELD_AS(component, componentName);
  FIELD(reflux, duty);
}

FIELDS(PinchZone) { FIELD(section, first, last, flattest); }

inline std::vector<double> worthOf(const std::vector<Stage>& profile) {
  std::vector<double> worth;
  for (const Stage& stage : profile) {
    if (stage.worth) worth.push_back(*stage.worth);
  }
  return worth;
}

FIELDS(LeastVapor) {
  io.base(static_cast<Simulation&>(v));
  FIELD(rmin, vrebMin, saving, controlling, sensitivity, pinches);
  io.derived("worth", worthOf(v.profile));
}

FIELDS(StageCurve::Point) { FIELD(multiple, reflux, totalStages, gilliland); }

FIELDS(StageCurve) { FIELD(points); }

FIELDS(Trays) {
  FIELD(efficiency, spacing, flooding);
  io.notSent(v.count);
}

FIELDS(RoughSize) {
  FIELD(trays, height, diameter, widestStage, trayOfStage, assumed);
  FIELD_AS(flood, omitted);
  FIELD_AS(largestFeed, omitted);
  FIELD_AS(limitedBy, omitted);
}

FIELDS(StagesOfTrays) { FIELD(stages); }

// Studies

struct Decomposition {
  std::optional<double> rmin{};
  std::optional<double> error{};
};

struct Premixed : Variant {
  std::size_t below = 0;
};

FIELDS(Variant) {
  FIELD(status, rmin, vrebMin, proved);
  FIELD_AS(duties, omitted);
  FIELD_AS(freeFeed, omitted);
}

FIELDS(Decomposition) { FIELD(rmin, error); }

FIELDS(Premixed) {
  io.base(static_cast<Variant&>(v));
  FIELD_AS(below, streamName);
}

FIELDS(FeedOrder) {
  FIELD_AS(order, streamName);
  io.base(static_cast<Variant&>(v));
}

FIELDS(Comparison) {
  FIELD(rmin);
  io.notSent(v.decomposition, v.decompositionError, v.premixed, v.premixedBelow);
  io.derived("decomposition", Decomposition{v.decomposition, v.decompositionError});
  io.derived("premixed", Premixed{v.premixed, v.premixedBelow});
  FIELD(feedOrders, allOrdersTried);
}

FIELDS(SweepRange) { FIELD(input, name, from, to, points, real, spec, logarithmic); }

FIELDS(Sweep::Point) {
  FIELD(value);
  io.base(static_cast<Variant&>(v));
  FIELD(controlling);
}

FIELDS(Sweep) { FIELD(points); }

}  // namespace minreflux::wire
