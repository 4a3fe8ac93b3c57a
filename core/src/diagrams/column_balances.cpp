#include "diagrams/column_balances.hpp"

#include <algorithm>
#include <cmath>

#include "method/layout.hpp"
#include "properties/constant_volatility.hpp"
#include "properties/feed_state.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Without a run, the pressure is taken to fall evenly over sections of this length.
constexpr int nominalLength = 50;

}  // namespace

ColumnBalances::ColumnBalances(const Request& request, const ColumnLayout& layout,
                               const Simulation* run, Report& report)
    : plan_(layout, 0, run != nullptr ? run->stages : layout.equalSections(nominalLength)) {
  if (request.mixture.isReal()) {
    const auto fed = request.mixture.fluidOf(layout.table.feed, "choose constant α", report);
    if (!fed) return;
    fluid_ = *fed;
  } else {
    fluid_.components = layout.components;
    fluid_.properties = std::make_shared<ConstantVolatility>(layout.alpha);
  }
  for (std::size_t n = 0; n < layout.connections.size(); ++n) {
    if (const auto found = crossingOf(request, n, run)) crossings_.push_back(*found);
  }
}

std::optional<ColumnBalances::Crossing> ColumnBalances::crossingOf(const Request& request,
                                                                   std::size_t connection,
                                                                   const Simulation* run) const {
  const ColumnLayout& layout = plan_.layout;
  const ColumnLayout::Connection& stream = layout.connections[connection];
  const PropertyModel& model = *fluid_.properties;
  const std::size_t stage = plan_.stageOf(connection);
  const double pressure = plan_.pressureAt(stage);
  const bool real = request.mixture.isReal();
  if (isExchanger(stream.kind)) {
    if (const auto duty = layout.column.streams[stream.stream].duty; duty && real) {
      return Crossing{1000 * *duty /
                      (layout.table.totalFeed * layout.column.molPerSecond.value_or(1))};
    }
    const PerComponent& there = run != nullptr ? run->profile[stage - 1].liquid : layout.table.feed;
    const auto boiling = boilingLiquid(model, fluid_.fractionsIn(there), pressure);
    if (!boiling) return std::nullopt;
    return Crossing{stream.boiled * (boiling->vaporEnthalpy - boiling->liquidEnthalpy)};
  }

  if (const auto kelvin = layout.column.streams[0].temperature; kelvin && connection == 0) {
    const Flash drum = flashAt(model, fractionsOf(stream.flows), *kelvin, pressure);
    return Crossing{stream.total * drum.enthalpy, drum};
  }
  const auto flash =
      flashAtQ(model, fractionsOf(stream.flows), pressure, std::clamp(stream.q, 0.0, 1.0));
  if (isFeed(stream.kind) && real) {
    Outcome flashing;
    Report ignored(layout.column, flashing);
    const auto state = stateOfFeed(request.given(), stream.stream, fluid_, ignored);
    if (!state) return std::nullopt;
    return Crossing{stream.total * state->enthalpy, flash};
  }
  if (!flash) return std::nullopt;
  const double enthalpy = stream.q * flash->liquidEnthalpy + (1 - stream.q) * flash->vaporEnthalpy;
  return Crossing{stream.total * enthalpy, flash};
}

std::vector<NetFlows> ColumnBalances::at(double reflux) const {
  const ColumnLayout& layout = plan_.layout;
  const ColumnLayout::Connection& distillate = layout.connections.front();
  const Flash& condenser = crossings_.front().flash.value();
  std::vector<double> rising = distillate.flows;
  for (std::size_t i = 0; i < rising.size(); ++i)
    rising[i] += reflux * distillate.total * condenser.liquid[i];
  const auto top = flashAtQ(*fluid_.properties, fractionsOf(rising), plan_.pressureAt(1), 0);
  double energy = distillate.total * ((reflux + 1) * (top ? top->vaporEnthalpy : NAN) -
                                      reflux * condenser.liquidEnthalpy);

  std::vector<NetFlows> sections;
  for (std::size_t k = 0; k < layout.sections(); ++k) {
    const ColumnLayout::Connection& stream = layout.connections[k];
    if (k > 0) energy += (isProduct(stream.kind) ? 1 : -1) * crossings_[k].heat;
    std::vector<double> net;
    for (const std::size_t i : layout.components) {
      net.push_back(netFlowBelow(layout.column, layout.table, {stream.stream, i}) /
                    layout.table.totalFeed);
    }
    sections.push_back({net, sum(net), energy});
  }
  return sections;
}

}  // namespace minreflux
