#include "properties/equilibrium.hpp"

#include <cmath>

#include "properties/caveats.hpp"
#include "properties/flash.hpp"
#include "properties/liquid_behavior.hpp"
#include "properties/provenance.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// For the choice of a model, before the pressure is found.
double idealBubblePressure(const Mixture& mixture, const PerComponent& fractions, double kelvin) {
  double pressure = 0;
  for (const std::size_t i : mixture.knownIn(fractions))
    pressure += fractions[i] * std::exp(mixture.compound(i)->lnVaporPressure(kelvin));
  return pressure;
}

std::optional<Flash> flashAsGiven(const Fluid& fluid, const FlashConditions& given,
                                  Report& report) {
  const PropertyModel& model = *fluid.properties;
  const std::vector<double> z = fluid.fractionsIn(given.fractions);
  if (!given.vaporFraction) {
    Flash flash = flashAt(model, z, *given.temperature, *given.pressure);
    if (flash.converged) return flash;
    report.failed("not-converged",
                  "The flash did not converge, as can happen near the critical point. Try a "
                  "slightly different temperature or pressure.");
    return std::nullopt;
  }
  const double q = 1 - *given.vaporFraction;
  auto flash = given.pressure ? flashAtQ(model, z, *given.pressure, q)
                              : flashAtKelvin(model, z, *given.temperature, q);
  if (flash) return flash;
  report.invalid(
      "near-critical",
      "At " +
          (given.pressure ? show(*given.pressure) + " kPa" : showTemperature(*given.temperature)) +
          ", no state was found with a vapor fraction of " + show(*given.vaporFraction) +
          ". The mixture is too near its critical point or past it, or holds a gas that will not "
          "dissolve. Lower the " +
          (given.pressure ? "pressure" : "temperature") + ", or give both of those two.",
      {.field = given.pressure ? "pressure" : "temperature"});
  return std::nullopt;
}

// The K of a trace of one more compound.
std::optional<double> traceK(const Mixture& mixture, const Fluid& fluid, Flash flash,
                             std::size_t absent) {
  std::vector<std::size_t> components = fluid.components;
  components.push_back(absent);
  const auto wider =
      mixture.compound(absent) ? mixture.fluidBy(*fluid.model, components) : std::nullopt;
  if (!wider) return std::nullopt;
  const auto lnPhi = [&](Phase phase, std::vector<double>& fractions) {
    fractions.push_back(0);
    PhaseState state(fractions.size(), Detail::fugacities);
    wider->properties->evaluate(phase, fractions.data(), flash.kelvin, flash.pressure, state);
    return state.lnPhi.back();
  };
  return std::exp(lnPhi(Phase::liquid, flash.liquid) - lnPhi(Phase::vapor, flash.vapor));
}

void warnOfFlash(const Mixture& mixture, const Fluid& fluid, const Flash& flash, Report& report) {
  warnOfTwins(mixture, true, report);
  if (fluid.components.size() > 1)
    warnOfModel(mixture, fluid.components, fluid.model, flash.pressure, "K may be far off.",
                report);
  std::vector<std::string> supercritical;
  for (std::size_t n = 0; n < fluid.components.size(); ++n) {
    if (mixture.isExtrapolated(fluid, fluid.components[n], flash.kelvin))
      supercritical.push_back(mixture.column().components[fluid.components[n]].name);
  }
  if (!supercritical.empty()) {
    report.warn("supercritical", "The mixture is hotter than the critical point of " +
                                     showList(supercritical) + ", so K is extrapolated.");
  }
  if (!flash.distinct) {
    report.warn("one-phase",
                "No second phase is near to forming here, so the liquid and the vapor both have "
                "the mixture's own composition, and each K is given as 1.");
  }
  if (flash.q > 0 && splittingOf(*fluid.properties, flash.liquid, flash.kelvin, flash.pressure) ==
                         Splitting::clear) {
    report.warn("two-liquids", std::string("By ") + fluid.model->name +
                                   ", this liquid splits in two. The flash takes it as one, so its "
                                   "figures do not hold. Flash each liquid by itself.");
  }
}

}  // namespace

void findEquilibrium(const Mixture& mixture, const FlashConditions& given, Equilibrium& result,
                     Report& report) {
  const double pressure = given.pressure
                              ? *given.pressure
                              : idealBubblePressure(mixture, given.fractions, *given.temperature);
  const auto fluid = mixture.fluidOf(given.fractions, "give it a fraction of 0", report, pressure);
  const auto flash = fluid ? flashAsGiven(*fluid, given, report) : std::nullopt;
  if (!flash) return;

  result.temperature = flash->kelvin;
  result.pressure = flash->pressure;
  result.vaporFraction = given.vaporFraction.value_or(1 - flash->q);
  result.model = fluid->model->id;
  result.liquid = result.vapor = PerComponent(mixture.size());
  result.k.resize(mixture.size());
  result.enthalpy = flash->enthalpy / 1000;
  for (std::size_t n = 0; n < fluid->components.size(); ++n) {
    const std::size_t i = fluid->components[n];
    result.liquid[i] = flash->liquid[n];
    result.vapor[i] = flash->vapor[n];
    result.k[i] = std::exp(flash->lnK[n]);
  }
  for (std::size_t i = 0; i < mixture.size(); ++i) {
    if (!result.k[i]) result.k[i] = flash->distinct ? traceK(mixture, *fluid, *flash, i) : 1;
  }
  warnOfFlash(mixture, *fluid, *flash, report);
  warnOfData(mixture, *fluid->model, given.fractions, report);
  warnOfRanges(mixture, *fluid,
               {{.liquid = result.liquid, .vapor = result.vapor, .temperature = flash->kelvin}},
               report);
}

}  // namespace minreflux
