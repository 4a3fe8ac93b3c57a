#include "costing/plant.hpp"

#include <algorithm>
#include <cmath>

#include "costing/prices.hpp"
#include "input/conditions.hpp"
#include "input/ends.hpp"
#include "support/numbers.hpp"

namespace minreflux::costing {
namespace {

// Of a liquid product's mean critical pressure.
constexpr double clearOfCritical = 0.8;

// By Kay's rule.
double meanOf(const Mixture& mixture, const PerComponent& flows, double Compound::*constant) {
  double mean = 0;
  for (const std::size_t i : mixture.knownIn(flows))
    mean += flows[i] / sum(flows) * (*mixture.compound(i)).*constant;
  return mean;
}

bool isOfCase(const Case& column, const Simulation& run) {
  const auto isWhole = [&](const PerComponent& it) {
    return it.size() == column.components.size();
  };
  return run.flows.size() == column.streams.size() &&
         std::all_of(run.flows.begin(), run.flows.end(), isWhole) && run.duties &&
         run.streamStates.front().temperature && run.streamStates.back().temperature;
}

}  // namespace

void validateCostable(const Mixture& mixture, Report& report) {
  validatePrices(pricesOf(mixture.column()), report);
  if (!mixture.isReal()) {
    report.invalid("no-cost",
                   "A cost needs temperatures and a diameter, which constant α does not give. Name "
                   "the compounds, and choose a real model.",
                   {.field = "model"});
  } else if (!mixture.column().molPerSecond) {
    report.invalid("no-cost",
                   "A cost needs the size of the flows. Give a flow unit, such as kmol/h.",
                   {.field = "flowUnit"});
  }
}

std::optional<Plant> plantOf(const Mixture& mixture, const Simulation& run, const RoughSize& size,
                             Report& report) {
  const Case& column = mixture.column();
  if (!size.diameter || !isOfCase(column, run)) {
    report.invalid("no-cost",
                   "A cost needs the diameter, and this column has none. Give each compound its "
                   "molar mass, and see that some vapor flows.");
    return std::nullopt;
  }
  const double top = run.streamStates.front().temperature.value();
  const double bottom = run.streamStates.back().temperature.value();
  const auto mostFor = [&](const PerComponent& liquid) {
    return clearOfCritical * meanOf(mixture, liquid, &Compound::criticalPressure);
  };
  double mostForTop = infinity;
  if (run.streamStates.front().q >= 1) mostForTop = mostFor(run.flows.front());
  Plant plant{
      .trays = static_cast<double>(size.trays),
      .height = size.height,
      .diameter = *size.diameter,
      .topPressure = topPressure(column),
      .bottomPressure = bottomPressure(column),
      .coldest = std::min(top, bottom),
      .criticalTemperature = meanOf(mixture, run.flows.front(), &Compound::criticalTemperature),
      .mostPressure = std::min(
          mostForTop, mostFor(run.flows.back()) - bottomPressure(column) + topPressure(column))};
  const Ends ends(column);
  const std::size_t last = column.streams.size() - 1;
  if (ends.condenser)
    plant.loads.push_back({Site::top, 0, false, std::max(0.0, run.duties->condenser), top});
  for (std::size_t s = 1; s < last; ++s) {
    const StreamState& state = run.streamStates[s];
    if (state.duty && state.temperature)
      plant.loads.push_back(
          {Site::side, s, *state.duty > 0, std::abs(*state.duty), *state.temperature});
  }
  if (ends.reboiler)
    plant.loads.push_back({Site::bottom, last, true, std::max(0.0, run.duties->reboiler), bottom});
  return plant;
}

Plant plantBetween(const Plant& low, const Plant& high, double topPressure) {
  const double share =
      std::log(topPressure / low.topPressure) / std::log(high.topPressure / low.topPressure);
  const auto between = [&](double a, double b) {
    return a * b > 0 ? a * std::pow(b / a, share) : a + share * (b - a);
  };
  Plant plant = low;
  plant.trays = between(low.trays, high.trays);
  plant.height = between(low.height, high.height);
  plant.diameter = between(low.diameter, high.diameter);
  plant.topPressure = topPressure;
  plant.bottomPressure += topPressure - low.topPressure;
  for (std::size_t n = 0; n < plant.loads.size(); ++n) {
    Load& load = plant.loads[n];
    load.duty = between(load.duty, high.loads[n].duty);
    load.kelvin = 1 / ((1 - share) / load.kelvin + share / high.loads[n].kelvin);
  }
  return plant;
}

}  // namespace minreflux::costing
