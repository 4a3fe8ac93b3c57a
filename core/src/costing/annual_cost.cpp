#include "costing/annual_cost.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "costing/equipment.hpp"

namespace minreflux::costing {
namespace {

// Heat transfer, in kW/(m² K), and the flux in kW/m² past which a reboiler would blanket.
constexpr double condensing = 0.85;
constexpr double boiling = 1.14;
constexpr double mostFlux = 31.5;
// In K. Neither steam nor hot oil comes this hot, so such a utility is a furnace.
constexpr double firedFrom = 623.15;

constexpr double pumpApproach = 10;  // K
constexpr double shareOfCarnot = 0.65;
constexpr double mostLift = 60;          // K
constexpr double mostReduced = 0.95;     // of the distillate's critical temperature
constexpr double leastDelivered = 0.05;  // of the reboiler's duty

double yearlyGigajoules(double kilowatts, const Economics& prices) {
  return kilowatts * prices.hours * 3600 / 1e6;
}

CostPart partOf(Equipment kind, double size, const Economics& prices) {
  return {kind, size, capitalOf(kind, size, prices)};
}

CostPart reboilerFor(double duty, double difference, const Economics& prices) {
  CostPart part =
      partOf(Equipment::reboiler, duty / std::min(mostFlux, boiling * difference), prices);
  part.duty = duty;
  return part;
}

// The utility flows faster where it would otherwise use up more than half of the difference.
double meanDifference(const Load& load, const Utility& utility) {
  const double in = std::abs(utility.supply - load.kelvin);
  const double change = std::abs(utility.returned.value_or(utility.supply) - utility.supply);
  const double out = std::max(in - change, in / 2);
  return out < in ? (in - out) / std::log1p((in - out) / out) : in;
}

CostPart exchangerFor(const Load& load, const Utility& utility, const Economics& prices) {
  const double duty = load.duty;
  const double difference = meanDifference(load, utility);
  CostPart part = !load.heats
                      ? partOf(Equipment::condenser, duty / (condensing * difference), prices)
                  : utility.supply >= firedFrom ? partOf(Equipment::furnace, duty / 1000, prices)
                                                : reboilerFor(duty, difference, prices);
  const double heat = yearlyGigajoules(duty, prices);
  part.yearly = heat * utility.price;
  part.co2 = heat / 1000 *
             (utility.fuel.value_or(0) * prices.fuelCo2 +
              utility.power.value_or(0) * prices.electricityCo2);
  part.duty = duty;
  part.utility = utility.name;
  part.supply = utility.supply;
  if (load.site == Site::side) part.stream = load.stream;
  return part;
}

CostParts partsOf(const Plant& plant, const Economics& prices) {
  const double mass =
      shellMass(plant.diameter, plant.height, plant.topPressure, plant.bottomPressure);
  CostParts parts{.shell = partOf(Equipment::shell, mass, prices),
                  .trays = {Equipment::trays, plant.trays,
                            plant.trays * capitalOf(Equipment::trays, plant.diameter, prices)}};
  for (const Load& load : plant.loads) {
    CostPart part = exchangerFor(load, *utilityFor(load, prices), prices);
    if (load.site == Site::side) {
      parts.exchangers.push_back(std::move(part));
    } else {
      (load.site == Site::top ? parts.condenser : parts.reboiler) = std::move(part);
    }
  }
  return parts;
}

Cost summedUp(CostParts parts, const Economics& prices) {
  Cost cost{.parts = std::move(parts)};
  for (const CostPart* part : eachOf(cost.parts)) {
    cost.capital += part->capital;
    cost.yearlyUtilities += part->yearly;
    cost.co2 += part->co2;
  }
  cost.yearlyCapital = prices.capitalCharge * cost.capital;
  cost.yearlyCarbon = prices.carbonPrice * cost.co2;
  cost.totalAnnualCost = cost.yearlyCapital + runningOf(cost);
  return cost;
}

}  // namespace

const Utility* utilityFor(const Load& load, const Economics& prices) {
  const auto rankOf = [&](const Utility& utility) {
    const double excess = utility.supply - load.kelvin;
    return std::pair{load.heats ? excess : -excess, utility.price};
  };
  const Utility* mildest = nullptr;
  for (const Utility& utility : load.heats ? prices.heating : prices.cooling) {
    // A condenser may be held at the very approach, in °C.
    if (rankOf(utility).first < prices.approach - 1e-9) continue;
    if (mildest == nullptr || rankOf(utility) < rankOf(*mildest)) mildest = &utility;
  }
  return mildest;
}

const Load* unservedIn(const Plant& plant, const Economics& prices) {
  for (const Load& load : plant.loads) {
    if (utilityFor(load, prices) == nullptr) return &load;
  }
  return nullptr;
}

std::vector<const CostPart*> eachOf(const CostParts& parts) {
  const auto& [shell, trays, condenser, reboiler, exchangers, compressor, pumpReboiler] = parts;
  std::vector all{&shell, &trays};
  for (const auto* part : {&condenser, &reboiler, &compressor, &pumpReboiler}) {
    if (*part) all.push_back(&**part);
  }
  for (const CostPart& part : exchangers) all.push_back(&part);
  return all;
}

Cost costOf(const Plant& plant, const Economics& prices) {
  return summedUp(partsOf(plant, prices), prices);
}

std::optional<HeatPump> heatPumpFor(const Plant& plant, const Cost& plain,
                                    const Economics& prices) {
  if (!plain.parts.condenser || !plain.parts.reboiler) return std::nullopt;
  Plant rest = plant;
  Load& top = rest.loads.front();
  Load& bottom = rest.loads.back();
  const double hot = bottom.kelvin + pumpApproach;
  const double lift = hot - top.kelvin;
  if (lift <= 0 || lift > mostLift || hot >= mostReduced * plant.criticalTemperature)
    return std::nullopt;
  const double powerShare = lift / (shareOfCarnot * hot);
  const double available = top.duty / (1 - powerShare);
  const double delivered = std::min(bottom.duty, available);
  if (delivered <= leastDelivered * bottom.duty) return std::nullopt;

  const double power = powerShare * delivered;
  // It takes the place of one end's exchanger, and eases the other's.
  top.duty -= delivered - power;
  bottom.duty -= delivered;
  rest.loads.erase(available < plant.loads.back().duty ? rest.loads.begin() : rest.loads.end() - 1);
  CostParts parts = partsOf(rest, prices);
  parts.pumpReboiler = reboilerFor(delivered, pumpApproach, prices);
  CostPart& compressor = parts.compressor.emplace(partOf(Equipment::compressor, power, prices));
  compressor.yearly = yearlyGigajoules(power, prices) * prices.electricityPrice;
  compressor.co2 = yearlyGigajoules(power, prices) * prices.electricityCo2 / 1000;
  compressor.utility = "electricity";

  HeatPump pump{summedUp(std::move(parts), prices), power, lift};
  pump.co2Saved = plain.co2 - pump.co2;
  const double saving = runningOf(plain) - runningOf(pump);
  if (saving > 0) pump.payback = std::max(0.0, pump.capital - plain.capital) / saving;
  return pump;
}

}  // namespace minreflux::costing
