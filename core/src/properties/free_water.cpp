#include "properties/free_water.hpp"

#include <algorithm>
#include <cmath>

#include "compounds/water_solubility.hpp"
#include "input/conditions.hpp"
#include "properties/flash.hpp"
#include "properties/models.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Water dissolves less than this mole fraction of any hydrocarbon, so more is a liquid of its own.
constexpr double leastOil = 1e-3;
// Beside more than this share of polar solvents, the solubility in hydrocarbons says nothing.
constexpr double mostSolvent = 0.1;

// A stream or a stage's liquid, as water and oil.
class WetOil {
 public:
  WetOil(const Mixture& mixture, const PerComponent& flows) : mixture_(mixture), flows_(flows) {
    for (const std::size_t i : mixture.knownIn(flows)) {
      const Species& compound = *mixture.compound(i);
      const double fraction = flows[i] / sum(flows);
      if (compound.family == Family::water) {
        water_ = &compound;
        waterFraction_ += fraction;
      } else if (compound.family == Family::hydrocarbon) {
        hydrocarbons_.push_back(i);
        oil_ += fraction;
        oilMass_ += fraction * compound.molarMass;
        carbonMass_ += fraction * compound.molarMass * carbonShareOf(compound);
      } else if (compound.isPolar()) {
        solvent_ += fraction;
      }
    }
  }

  [[nodiscard]] bool maySplit() const {
    return water_ != nullptr && oil_ > leastOil && solvent_ < mostSolvent * (oil_ + solvent_);
  }
  [[nodiscard]] double waterFraction() const { return waterFraction_; }

  // The mole fraction of water that saturates it, at a liquid fraction q.
  [[nodiscard]] double capacity(double q, double kelvin, double pressure) const {
    const double dissolved = waterSolubility(carbonMass_ / oilMass_, kelvin);
    return q * dissolved + (1 - q) * std::exp(water_->lnVaporPressure(kelvin)) / pressure;
  }

  // Of its hydrocarbons, for a column that has no temperatures.
  [[nodiscard]] std::optional<double> boilingPoint(double q, double pressure) const {
    const std::optional<Fluid> dry = mixture_.fluidBy(pengRobinson, hydrocarbons_);
    const auto boiling =
        dry ? flashAtQ(*dry->properties, dry->fractionsIn(flows_), pressure, q) : std::nullopt;
    return boiling ? std::optional(boiling->kelvin) : std::nullopt;
  }

 private:
  const Mixture& mixture_;
  const PerComponent& flows_;
  const Species* water_ = nullptr;
  std::vector<std::size_t> hydrocarbons_;
  double waterFraction_ = 0;
  double oil_ = 0;
  double solvent_ = 0;
  double oilMass_ = 0;
  double carbonMass_ = 0;
};

struct WaterLoad {
  std::string holder;
  double fraction;
  double capacity;
  double kelvin;
};

// Gives whether it has warned.
bool warnIfSaturated(const WaterLoad& load, const std::string& where, Report& report) {
  if (!(load.fraction > load.capacity)) return false;
  report.warn(
      "free-water",
      load.holder + " has " + show(100 * load.fraction, 2) + " mol% water, but at " +
          showTemperature(load.kelvin) + " can hold only about " + show(100 * load.capacity, 2) +
          " mol%. The rest separates as free water " + where +
          ". The calculation keeps it dissolved, which can put temperatures and the reflux "
          "far off. Allow for a water draw there, and work out the column with a dry feed.");
  return true;
}

bool warnOfWetProduct(const Mixture& mixture, std::size_t s, const PerComponent& flows,
                      const StreamState& state, Report& report) {
  const Case& column = mixture.column();
  const Stream& stream = column.streams[s];
  const WetOil product(mixture, flows);
  // With no condenser, the top product is a stage's vapor, and is judged with that stage.
  if (!isProduct(stream.kind) || !product.maySplit() || stream.condenser == EndExchanger::none)
    return false;
  const bool top = roleOf(stream.kind).top;
  const double pressure = top                  ? topPressure(column)
                          : isEnd(stream.kind) ? bottomPressure(column)
                                               : meanPressure(column);
  const double q = std::clamp(state.q, 0.0, 1.0);
  const auto kelvin = state.temperature ? state.temperature : product.boilingPoint(q, pressure);
  return kelvin && warnIfSaturated({stream.name, product.waterFraction(),
                                    product.capacity(q, *kelvin, pressure), *kelvin},
                                   top ? "in the reflux drum" : "where it leaves", report);
}

// A model that dissolves too much water is still near the truth in the vapor.
void warnOfWetStages(const Mixture& mixture, const std::vector<Stage>& profile, Report& report) {
  for (std::size_t n = 0; n < profile.size(); ++n) {
    const Stage& stage = profile[n];
    const WetOil vapor(mixture, stage.vapor);
    if (!stage.temperature || !stage.pressure || !vapor.maySplit() ||
        !WetOil(mixture, stage.liquid).maySplit())
      continue;
    if (warnIfSaturated(
            {"The vapor of stage " + showCount(n + 1), vapor.waterFraction(),
             vapor.capacity(0, *stage.temperature, *stage.pressure), *stage.temperature},
            "on that stage", report))
      return;
  }
}

bool holdsFamily(const Mixture& mixture, const std::vector<std::size_t>& known, Family family) {
  return std::any_of(known.begin(), known.end(),
                     [&](std::size_t i) { return mixture.compound(i)->family == family; });
}

bool isFedWater(const Mixture& mixture) {
  return holdsFamily(mixture, mixture.knownIn(mixedFeed(mixture.column())), Family::water);
}

}  // namespace

bool isWetHydrocarbon(const Mixture& mixture, const std::vector<std::size_t>& known) {
  const auto holds = [&](Family family) { return holdsFamily(mixture, known, family); };
  return holds(Family::water) && holds(Family::hydrocarbon) && !holds(Family::alcohol) &&
         !holds(Family::polar);
}

void warnOfFreeWater(const Mixture& mixture, const Simulation& run, Report& report) {
  if (!isFedWater(mixture)) return;
  for (std::size_t s = 0; s < run.flows.size(); ++s) {
    if (warnOfWetProduct(mixture, s, run.flows[s], run.streamStates[s], report)) return;
  }
  warnOfWetStages(mixture, run.profile, report);
}

void warnOfFreeWater(const Mixture& mixture, const Solution& solution, Report& report) {
  // A real mixture's own column knows better where its water goes.
  if (mixture.isReal() || !isFedWater(mixture)) return;
  for (std::size_t s = 0; s < solution.streams.size(); ++s) {
    const SolvedStream& stream = solution.streams[s];
    if (warnOfWetProduct(mixture, s, stream.flows, {stream.q}, report)) return;
  }
}

}  // namespace minreflux
