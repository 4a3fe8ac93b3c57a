// The one list of what crosses between the core and JavaScript, by name. The build fails if a
// struct has a member that its list does not account for, or if the lists and the package's types
// disagree.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "calls/editing.hpp"
#include "minreflux/compounds.hpp"
#include "minreflux/diagrams.hpp"
#include "minreflux/flash.hpp"
#include "minreflux/size.hpp"
#include "words.hpp"

namespace minreflux::wire {

// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define FIELDS(Type)                                             \
  inline const char* nameOf(Tag<Type> /*tag*/) { return #Type; } \
  template <typename Io>                                         \
  void fields([[maybe_unused]] Io& io, [[maybe_unused]] Type& v)
// NOLINTEND(bugprone-macro-parentheses)
#define FIELD(name) io.member(#name, v.name)
#define FIELD_AS(name, shown) io.member(#name, v.name, shown)
// It goes ahead of the rest, which is sent only when the status is ok.
#define OUTCOME() io.notSent(static_cast<Outcome&>(v))

inline constexpr Shown omitted{.omitted = true};
inline constexpr Shown nullIfEmpty{.nullIfEmpty = true};
inline constexpr Shown streamName{.index = "streamName"};
inline constexpr Shown streamKind{.index = "streamKind"};
inline constexpr Shown componentName{.index = "componentName"};
inline constexpr Shown streamNameIfAny{.index = "streamName", .omitted = true};
inline constexpr Shown componentNameIfAny{.index = "componentName", .omitted = true};

FIELDS(Diagnostic) {
  FIELD(code);
  FIELD(severity);
  FIELD(message);
  FIELD_AS(stream, omitted);
  FIELD_AS(component, omitted);
  FIELD_AS(path, omitted);
}

FIELDS(Outcome) {
  FIELD(status);
  FIELD(diagnostics);
}

// The case

FIELDS(Component) {
  FIELD(name);
  FIELD(alpha);
  FIELD(latentHeat);
  FIELD(alphaFromTable);
  FIELD(molarMass);
}

FIELDS(Stream) {
  FIELD(name);
  FIELD(kind);
  FIELD(flows);
  FIELD(q);
  FIELD(vapor);
  FIELD(duty);
  FIELD(temperature);
  FIELD(vaporFraction);
  FIELD(pressure);
  FIELD(coupled);
}

FIELDS(Spec) {
  FIELD(stream);
  FIELD(component);
  FIELD(measure);
  FIELD(min);
  FIELD(max);
  FIELD(basis);
}

FIELDS(SearchRecord) {
  FIELD(stop);
  FIELD(linearPrograms);
  FIELD(openBranches);
}

FIELDS(Settlement) {
  FIELD(flows);
  FIELD(warnings);
  FIELD(gap);
  FIELD(proved);
  FIELD(search);
  FIELD(fingerprint);
  FIELD(longColumn);
  FIELD(longStages);
}

FIELDS(Case) {
  FIELD(components);
  FIELD(streams);
  FIELD(specs);
  FIELD(molPerSecond);
  FIELD(settled);
  FIELD(model);
  FIELD(pressure);
  FIELD(bottomPressure);
}

inline std::vector<double> alphasOf(const Case& column) {
  std::vector<double> alphas;
  alphas.reserve(column.components.size());
  for (const Component& component : column.components) alphas.push_back(component.alpha);
  return alphas;
}

FIELDS(SettledCase) {
  OUTCOME();
  io.notSent(v.column);
  io.derived("settled", v.column.settled, omitted);
  io.derived("alphas", alphasOf(v.column));
}

FIELDS(FeedChange) {
  OUTCOME();
  FIELD(productGrowth);
}

// The paper's method

FIELDS(Bound) {
  FIELD(kind);
  FIELD(reflux);
  FIELD_AS(stream, streamNameIfAny);
  FIELD_AS(section, omitted);
  FIELD_AS(between, componentNameIfAny);
  FIELD_AS(theta, omitted);
  FIELD_AS(beside, streamNameIfAny);
  FIELD_AS(phase, omitted);
}

FIELDS(SolvedStream) {
  io.derived("name", io.position(), streamName);
  io.derived("kind", io.position(), streamKind);
  FIELD(flows);
  FIELD(total);
  FIELD_AS(composition, nullIfEmpty);
  FIELD_AS(liquid, nullIfEmpty);
  FIELD(roots);
  FIELD(indexSet);
  FIELD_AS(vapor, omitted);
  FIELD(q);
}

FIELDS(Section) {
  FIELD_AS(from, streamName);
  FIELD_AS(to, streamName);
  FIELD(vapor);
  FIELD(liquid);
  FIELD(netFlows);
  FIELD(roots);
  FIELD(pinch);
  FIELD(pinchIndex);
  FIELD(vertices);
}

FIELDS(Duties) {
  FIELD(condenser);
  FIELD(reboiler);
}

FIELDS(Solution) {
  OUTCOME();
  FIELD(rmin);
  FIELD(vrebMin);
  FIELD(floor);
  FIELD(ceiling);
  FIELD(controlling);
  FIELD(bounds);
  FIELD(streams);
  FIELD(sections);
  FIELD_AS(groups, componentName);
  FIELD(duties);
  FIELD_AS(gap, omitted);
  io.member("proved", v.gap ? std::optional(v.proved) : std::nullopt, omitted);
  FIELD_AS(search, omitted);
}

FIELDS(Operation) {
  OUTCOME();
  FIELD(sections);
  FIELD(unmet);
  FIELD(atRmin);
  FIELD(belowFloor);
  FIELD(duties);
}

FIELDS(RootDiagram::StreamRoots) {
  io.member("name", v.stream, streamName);
  FIELD(points);
}

FIELDS(RootDiagram) {
  OUTCOME();
  FIELD(poles);
  FIELD(curves);
  FIELD(streams);
}

FIELDS(RootLanes) {
  OUTCOME();
  FIELD(poles);
  FIELD(ranges);
  FIELD(liquidRoots);
}

FIELDS(McCabeThiele::Staircase) {
  FIELD(points);
  FIELD(stages);
}

FIELDS(McCabeThiele::QLine) {
  io.member("name", v.stream, streamName);
  FIELD(points);
}

FIELDS(Azeotrope) {
  FIELD_AS(components, componentName);
  FIELD(fraction);
  FIELD(temperature);
}

FIELDS(McCabeThiele::Pinch) {
  FIELD(reflux);
  FIELD(point);
  FIELD(tangent);
}

FIELDS(McCabeThiele::Real) {
  FIELD(equilibrium);
  FIELD(operatingLines);
  FIELD(qLines);
  FIELD(blocked);
  FIELD(azeotrope);
  FIELD(pinch);
  FIELD(staircase);
}

FIELDS(McCabeThiele) {
  OUTCOME();
  FIELD(equilibrium);
  FIELD(operatingLines);
  FIELD(qLines);
  FIELD(real);
  FIELD(staircase);
}

// The stage-by-stage column

struct StagedStream {
  PerComponent flows{};
  std::optional<int> stage{};
  double q = 1;
  std::optional<double> temperature{};
};

inline std::vector<StagedStream> streamsOf(const Simulation& run) {
  std::vector<StagedStream> streams(run.flows.size());
  for (std::size_t s = 0; s < streams.size(); ++s) {
    const auto& [q, temperature] = run.streamStates[s];
    streams[s] = {run.flows[s], run.streamStages[s], q, temperature};
  }
  return streams;
}

FIELDS(StagedStream) {
  io.derived("name", io.position(), streamName);
  io.derived("kind", io.position(), streamKind);
  FIELD(flows);
  FIELD(stage);
  FIELD(q);
  FIELD(temperature);
}

FIELDS(Stage) {
  FIELD(liquid);
  FIELD(vapor);
  FIELD(liquidFlow);
  FIELD(vaporFlow);
  FIELD(temperature);
  FIELD(pressure);
}

FIELDS(Simulation) {
  OUTCOME();
  FIELD(reflux);
  FIELD(stages);
  io.notSent(v.flows, v.streamStages, v.streamStates);
  io.derived("streams", streamsOf(v));
  FIELD(profile);
  FIELD(vreb);
  FIELD(duties);
  FIELD(model);
}

FIELDS(ProductTotal) {
  FIELD(name);
  FIELD(total);
}

FIELDS(Check) {
  io.base(static_cast<Simulation&>(v));
  FIELD(rmin);
  FIELD(floor);
  FIELD(verdict);
  FIELD(explanation);
}

FIELDS(Shortcut) {
  FIELD_AS(keys, componentName);
  FIELD(minimumStages);
  FIELD(stages);
  FIELD(stagesAboveFeed);
}

FIELDS(Design) {
  io.base(static_cast<Simulation&>(v));
  FIELD(rmin);
  FIELD(shortcut);
}

FIELDS(Saving) {
  FIELD(share);
  FIELD(cause);
  FIELD(explanation);
}

FIELDS(LeastVapor) {
  io.base(static_cast<Simulation&>(v));
  FIELD(rmin);
  FIELD(vrebMin);
  FIELD(saving);
}

FIELDS(StageCurve::Point) {
  FIELD(multiple);
  FIELD(reflux);
  FIELD(totalStages);
  FIELD(gilliland);
}

FIELDS(StageCurve) {
  OUTCOME();
  FIELD(points);
}

FIELDS(RoughSize) {
  OUTCOME();
  FIELD(trays);
  FIELD(height);
  FIELD(diameter);
  FIELD(widestStage);
  FIELD(trayOfStage);
}

FIELDS(StagesOfTrays) {
  OUTCOME();
  FIELD(stages);
}

// Studies

struct Decomposition {
  std::optional<double> rmin{};
  std::optional<double> error{};
};

struct Premixed : Variant {
  std::size_t below = 0;
};

FIELDS(Variant) {
  FIELD(status);
  FIELD(rmin);
  FIELD(vrebMin);
  FIELD(proved);
}

FIELDS(Decomposition) {
  FIELD(rmin);
  FIELD(error);
}

FIELDS(Premixed) {
  io.base(static_cast<Variant&>(v));
  FIELD_AS(below, streamName);
}

FIELDS(FeedOrder) {
  FIELD_AS(order, streamName);
  io.base(static_cast<Variant&>(v));
}

FIELDS(Comparison) {
  OUTCOME();
  FIELD(rmin);
  io.notSent(v.decomposition, v.decompositionError, v.premixed, v.premixedBelow);
  io.derived("decomposition", Decomposition{v.decomposition, v.decompositionError});
  io.derived("premixed", Premixed{v.premixed, v.premixedBelow});
  FIELD(feedOrders);
  FIELD(allOrdersTried);
}

FIELDS(SweepRange) {
  FIELD(input);
  FIELD(name);
  FIELD(from);
  FIELD(to);
  FIELD(points);
}

FIELDS(Sweep::Point) {
  FIELD(value);
  io.base(static_cast<Variant&>(v));
  FIELD(controlling);
}

FIELDS(Sweep) {
  OUTCOME();
  FIELD(points);
}

// Compounds

inline std::vector<std::string_view> synonymsOf(const Compound& compound) {
  std::vector<std::string_view> synonyms;
  for (std::string_view rest = compound.synonyms; !rest.empty();) {
    synonyms.push_back(rest.substr(0, rest.find('|')));
    rest.remove_prefix(std::min(rest.size(), synonyms.back().size() + 1));
  }
  return synonyms;
}

FIELDS(Compound) {
  FIELD(name);
  io.member("synonyms", synonymsOf(v));
  FIELD(cas);
  io.notSent(v.family);
  FIELD(molarMass);
  FIELD(boilingPoint);
  FIELD(criticalTemperature);
  FIELD(criticalPressure);
  FIELD(latentHeat);
  FIELD(formula);
}

inline std::vector<std::string_view> namesOf(const std::vector<const Compound*>& all) {
  std::vector<std::string_view> names(all.size());
  std::transform(all.begin(), all.end(), names.begin(), [](const auto* one) { return one->name; });
  return names;
}

FIELDS(CompoundMatch) {
  FIELD(compound);
  io.member("candidates", namesOf(v.candidates));
  FIELD(standsForCandidates);
}

FIELDS(Volatilities::Entry) {
  io.derived("name", io.position(), componentName);
  FIELD(alpha);
  FIELD(compound);
  FIELD(top);
  FIELD(bottom);
  FIELD(latentHeat);
}

FIELDS(Volatilities) {
  OUTCOME();
  FIELD(components);
  FIELD_AS(reference, componentName);
  FIELD(topTemperature);
  FIELD(bottomTemperature);
  FIELD(model);
  FIELD(azeotropes);
}

FIELDS(Equilibrium) {
  OUTCOME();
  FIELD(temperature);
  FIELD(pressure);
  FIELD(vaporFraction);
  FIELD(liquid);
  FIELD(vapor);
  FIELD(k);
  FIELD(enthalpy);
  FIELD(model);
}

FIELDS(LatentHeats) {
  OUTCOME();
  FIELD(latentHeats);
}

}  // namespace minreflux::wire
