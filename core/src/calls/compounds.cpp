#include "minreflux/compounds.hpp"

#include <cmath>

#include "compounds/names.hpp"
#include "input/validate.hpp"
#include "minreflux/flash.hpp"
#include "properties/caveats.hpp"
#include "properties/equilibrium.hpp"
#include "settling/look_up.hpp"

namespace minreflux {

std::span<const Compound> compounds() { return compoundTable(); }

CompoundMatch findCompound(std::string_view name) { return matchName(name); }

double vaporPressure(const Compound& compound, double kelvin) {
  return std::exp(Species(compound).lnVaporPressure(kelvin));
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
  validateComponentCount(mixture, report);
  validatePressures(mixture, report);
  if (report.ok()) result.latentHeats = Mixture(mixture).latentHeats();
  return result;
}

}  // namespace minreflux
