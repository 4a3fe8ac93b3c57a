// The arguments that each call takes beside its case, with their defaults.
#pragma once

#include "fields.hpp"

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
FIELDS(LaneOptions) {
  FIELD(reflux);
  FIELD(liquids);
}

struct SimulateOptions {
  double reflux = 0;
  std::vector<int> stages{};
  std::optional<std::vector<ProductTotal>> totals{};
};
FIELDS(SimulateOptions) {
  FIELD(reflux);
  FIELD(stages);
  FIELD(totals);
}

struct CheckOptions {
  std::vector<int> stages{};
  double trace = defaultTrace;
};
FIELDS(CheckOptions) {
  FIELD(stages);
  FIELD(trace);
}

struct DesignOptions {
  std::optional<double> multiple{};
  std::optional<double> reflux{};
  double trace = defaultTrace;
};
FIELDS(DesignOptions) {
  FIELD(multiple);
  FIELD(reflux);
  FIELD(trace);
}

struct LeastVaporOptions {
  SectionLengths sections = SectionLengths::longOnly;
  double trace = defaultTrace;
};
FIELDS(LeastVaporOptions) {
  FIELD(sections);
  FIELD(trace);
}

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
FIELDS(SizeOptions) {
  FIELD(profile);
  FIELD(efficiency);
  FIELD(spacing);
  FIELD(flooding);
  FIELD(trays);
}

struct TrayOptions {
  int trays = 0;
  std::vector<int> streamTrays{};
  double efficiency = Trays{}.efficiency;
};
FIELDS(TrayOptions) {
  FIELD(trays);
  FIELD(streamTrays);
  FIELD(efficiency);
}

struct LookUpOptions {
  std::optional<double> temperature{};
};
FIELDS(LookUpOptions) { FIELD(temperature); }

FIELDS(FlashConditions) {
  FIELD(fractions);
  FIELD(temperature);
  FIELD(pressure);
  FIELD(vaporFraction);
}

struct NewFeed {
  std::string name{};
  PerComponent flows{};
};
FIELDS(NewFeed) {
  FIELD(name);
  FIELD(flows);
}

struct CompoundName {
  std::string name{};
};
FIELDS(CompoundName) { FIELD(name); }

}  // namespace minreflux::wire
