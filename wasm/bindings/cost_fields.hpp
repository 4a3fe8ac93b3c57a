// What the calls on cost take and give, in the manner of fields.hpp.
#pragma once

#include "calls/pricing.hpp"
#include "options.hpp"

namespace minreflux::wire {

struct GivenCost {
  std::optional<double> multiple{};
  std::optional<double> reflux{};
  double efficiency = Trays{}.efficiency;
  double spacing = Trays{}.spacing;
  double flooding = Trays{}.flooding;
  double trace = defaultTrace;
};
FIELDS(GivenCost) { FIELD(multiple, reflux, efficiency, spacing, flooding, trace); }

struct GivenCheapest {
  bool pressure = false;
  double efficiency = Trays{}.efficiency;
  double spacing = Trays{}.spacing;
  double flooding = Trays{}.flooding;
  double trace = defaultTrace;
};
FIELDS(GivenCheapest) { FIELD(pressure, efficiency, spacing, flooding, trace); }

template <typename Given>
Trays traysOf(const Given& given) {
  return {given.efficiency, given.spacing, given.flooding};
}

struct CostedStream {
  PerComponent flows{};
  std::optional<double> temperature{};
  std::optional<double> duty{};
};
FIELDS(CostedStream) { FIELD(flows, temperature, duty); }

// What a cost reads of a stage-by-stage result, and of its rough size.
struct SizedRun {
  std::vector<CostedStream> streams{};
  std::optional<Duties> duties{};
  int trays = 0;
  double height = 0;
  std::optional<double> diameter{};
};
FIELDS(SizedRun) { FIELD(streams, duties, trays, height, diameter); }

inline costing::Appraisal costBy(const Case& column, const SizedRun& given) {
  Simulation run;
  run.duties = given.duties;
  for (const CostedStream& stream : given.streams) {
    run.flows.push_back(stream.flows);
    run.streamStates.push_back({.temperature = stream.temperature, .duty = stream.duty});
  }
  return costOfRun(column, run, {{}, given.trays, given.height, given.diameter});
}

FIELDS(CostPart) {
  FIELD(kind, size, capital, yearly, co2);
  FIELD_AS(duty, omitted);
  FIELD_AS(utility, omitted);
  FIELD_AS(supply, omitted);
  FIELD_AS(stream, streamNameIfAny);
}

FIELDS(CostParts) {
  FIELD(shell, trays);
  FIELD_AS(condenser, omitted);
  FIELD_AS(reboiler, omitted);
  FIELD_AS(exchangers, omitted);
  FIELD_AS(compressor, omitted);
  FIELD_AS(pumpReboiler, omitted);
}

FIELDS(Cost) {
  FIELD(capital, yearlyCapital, yearlyUtilities, co2, yearlyCarbon, totalAnnualCost, parts);
}

FIELDS(HeatPump) {
  io.base(static_cast<Cost&>(v));
  FIELD(power, lift, co2Saved, payback);
}

using costing::Appraisal;
FIELDS(Appraisal) { FIELD(cost, heatPump); }

FIELDS(CostedDesign) {
  io.base(static_cast<Design&>(v));
  FIELD(size, cost, heatPump);
}

FIELDS(Cheapest::Point) {
  FIELD(multiple, reflux, totalStages, yearlyCapital, running, totalAnnualCost);
}

FIELDS(Cheapest::AtPressure) { FIELD(pressure, totalAnnualCost); }

FIELDS(Cheapest) {
  io.base(static_cast<CostedDesign&>(v));
  FIELD(multiple, range, curve, sensitivity, margin);
  FIELD_AS(pressure, omitted);
  FIELD_AS(bottomPressure, omitted);
  FIELD_AS(reason, omitted);
  FIELD_AS(costAsGiven, omitted);
  FIELD_AS(pressureCurve, omitted);
}

}  // namespace minreflux::wire
