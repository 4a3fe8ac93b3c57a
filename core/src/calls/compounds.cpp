#include "minreflux/compounds.hpp"

#include <cmath>

#include "compounds/boiling_curve.hpp"
#include "compounds/compound_table.hpp"
#include "compounds/names.hpp"
#include "input/validate.hpp"
#include "minreflux/flash.hpp"
#include "minreflux/mixture.hpp"
#include "properties/caveats.hpp"
#include "properties/equilibrium.hpp"
#include "properties/survey.hpp"
#include "settling/look_up.hpp"

namespace minreflux {

std::span<const Compound> compounds() { return compoundTable(); }

CompoundMatch findCompound(std::string_view name) { return matchName(name); }

double vaporPressure(const Compound& compound, double kelvin) {
  const auto constantsOf = [](const Compound& it) {
    return std::array{it.boilingPoint, it.criticalTemperature, it.criticalPressure};
  };
  std::optional<Species> known = speciesNamed(compound.name);
  if (!known || constantsOf(*known) != constantsOf(compound))
    known.emplace(Species{compound}).wagner = wagnerFor(acentricFactorThrough(compound));
  return std::exp(known->lnVaporPressure(kelvin));
}

Volatilities volatilities(const Case& column, const Conditions& conditions, const Effort& effort) {
  Case atPressure = column;
  atPressure.pressure = column.pressure.value_or(conditions.pressure);
  const Mixture mixture(atPressure);
  Volatilities result = lookUp(mixture.column(), mixture, conditions.temperature, effort);
  if (!result.ok()) return result;
  Report report(column, result);
  warnOfMixture(mixture, report);
  result.azeotropes = mixture.pairs().azeotropes;
  return result;
}

Equilibrium flash(const Case& mixture, const FlashConditions& conditions) {
  Equilibrium result;
  Report report(mixture, result);
  validateFlash(mixture, conditions, report);
  if (report.ok()) findEquilibrium(Mixture(mixture), conditions, result, report);
  return result;
}

LatentHeats latentHeats(const Case& mixture) {
  LatentHeats result;
  Report report(mixture, result);
  validateMixture(mixture, report);
  validatePressures(mixture, report);
  if (report.ok()) result.latentHeats = Mixture(mixture).latentHeats();
  return result;
}

MixtureFacts mixture(const Case& column) {
  MixtureFacts result;
  Report report(column, result);
  validateMixture(column, report);
  validatePressures(column, report);
  if (report.ok()) surveyMixture(Mixture(column), result, report);
  return result;
}

Cuts cuts(const BoilingCurve& curve) {
  Cuts result;
  const Case none;
  Report report(none, result);
  cutCurve(curve, result, report);
  return result;
}

}  // namespace minreflux
