// The arguments that each call takes beside its case, with their defaults.
#pragma once

#include "mixture_fields.hpp"

namespace minreflux::wire {

struct NoOptions {};
FIELDS(NoOptions) {}

struct AtReflux {
  double reflux = 0;
};
FIELDS(AtReflux) { FIELD(reflux); }

struct GivenStream {
  PerComponent flows{};
};
FIELDS(GivenStream) { FIELD(flows); }

// What a diagram reads of a result of leastVapor().
struct GivenMinimum {
  double reflux = 0;
  std::vector<int> stages{};
  std::vector<GivenStream> streams{};
  std::vector<Stage> profile{};
};
FIELDS(GivenMinimum) { FIELD(reflux, stages, streams, profile); }

inline Simulation runOf(const GivenMinimum& given) {
  Simulation run;
  run.reflux = given.reflux;
  run.stages = given.stages;
  run.profile = given.profile;
  for (const GivenStream& stream : given.streams) run.flows.push_back(stream.flows);
  return run;
}

struct BinaryOptions {
  double reflux = 0;
  std::optional<GivenMinimum> minimum{};
};
FIELDS(BinaryOptions) { FIELD(reflux, minimum); }

struct MapOptions {
  std::optional<double> reflux{};
  std::optional<GivenMinimum> minimum{};
};
FIELDS(MapOptions) { FIELD(reflux, minimum); }

struct LaneOptions {
  double reflux = 0;
  std::vector<PerComponent> liquids{};
};
FIELDS(LaneOptions) { FIELD(reflux, liquids); }

struct SimulateOptions {
  std::optional<double> reflux{};
  std::vector<int> stages{};
  std::optional<std::vector<ProductTotal>> totals{};
  double trace = defaultTrace;
};
FIELDS(SimulateOptions) { FIELD(reflux, stages, totals, trace); }

struct CheckOptions {
  std::vector<int> stages{};
  double trace = defaultTrace;
  std::vector<ProductTotal> totals{};
};
FIELDS(CheckOptions) { FIELD(stages, trace, totals); }

struct DesignOptions {
  std::optional<double> multiple{};
  std::optional<double> reflux{};
  double trace = defaultTrace;
};
FIELDS(DesignOptions) { FIELD(multiple, reflux, trace); }

struct LeastVaporOptions {
  SectionLengths sections = SectionLengths::longOnly;
  double trace = defaultTrace;
};
FIELDS(LeastVaporOptions) { FIELD(sections, trace); }

struct CurveOptions {
  double trace = defaultTrace;
};
FIELDS(CurveOptions) { FIELD(trace); }

struct SizeOptions {
  std::vector<Stage> profile{};
  double efficiency = Trays{}.efficiency;
  double spacing = Trays{}.spacing;
  double flooding = Trays{}.flooding;
  std::optional<int> trays{};
  std::optional<double> diameter{};
  std::optional<Duties> duties{};
  std::optional<double> condenserLimit{};
  std::optional<double> reboilerLimit{};
};
FIELDS(SizeOptions) {
  FIELD(profile, efficiency, spacing, flooding, trays);
  FIELD(diameter, duties, condenserLimit, reboilerLimit);
}

inline RoughSize sizeBy(const Case& column, const SizeOptions& given) {
  const Trays trays{given.efficiency, given.spacing, given.flooding, given.trays};
  if (!given.diameter && !given.condenserLimit && !given.reboilerLimit)
    return roughSize(column, given.profile, trays);
  return rateShell(
      column, given.profile,
      {given.diameter.value_or(0), given.duties, given.condenserLimit, given.reboilerLimit}, trays);
}

struct CompareOptions {
  bool real = false;
};
FIELDS(CompareOptions) { FIELD(real); }

struct TrayOptions {
  int trays = 0;
  std::vector<int> streamTrays{};
  double efficiency = Trays{}.efficiency;
};
FIELDS(TrayOptions) { FIELD(trays, streamTrays, efficiency); }

struct LookUpOptions {
  std::optional<double> temperature{};
};
FIELDS(LookUpOptions) { FIELD(temperature); }

FIELDS(FlashConditions) { FIELD(fractions, temperature, pressure, vaporFraction); }

struct ChosenPair {
  std::array<std::string, 2> between{};
};
FIELDS(ChosenPair) { FIELD(between); }

FIELDS(BoilingCurve::Point) { FIELD(volume, temperature); }

FIELDS(BoilingCurve) { FIELD(points, specificGravity, method, count); }

struct NewFeed {
  std::string name{};
  PerComponent flows{};
};
FIELDS(NewFeed) { FIELD(name, flows); }

struct FeedLiquid {
  PerComponent liquid{};
  double q = 1;
};
FIELDS(FeedLiquid) { FIELD(liquid, q); }

struct CompoundName {
  std::string name{};
};
FIELDS(CompoundName) { FIELD(name); }

}  // namespace minreflux::wire
