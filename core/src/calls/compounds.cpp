#include "minreflux/compounds.hpp"

#include <cmath>

#include "compounds/names.hpp"
#include "properties/caveats.hpp"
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

}  // namespace minreflux
