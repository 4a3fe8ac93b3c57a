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

struct LaneOptions {
  double reflux = 0;
  std::vector<PerComponent> liquids{};
};
FIELDS(LaneOptions) { FIELD(reflux, liquids); }

struct SimulateOptions {
  double reflux = 0;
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
};
FIELDS(SizeOptions) { FIELD(profile, efficiency, spacing, flooding, trays); }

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
