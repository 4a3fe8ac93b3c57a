#include "compounds/species.hpp"

#include <algorithm>
#include <cmath>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Ambrose and Walton (1989): ln Pr = f0 + ω f1 + ω² f2.
struct Terms {
  double f0;
  double f1;
  double f2;
};

// Above the critical point this continues as a straight line in 1/T.
Terms termsAt(double reduced) {
  const double tau = 1 - reduced;
  const double below = std::max(0.0, tau);
  const double root = std::sqrt(below);
  const auto term = [&](double a, double b, double c, double d) {
    return (a * tau + below * root * (b + below * (c + d * below * below * root))) / reduced;
  };
  return {term(-5.97616, 1.29874, -0.60394, -1.06841), term(-5.03365, 1.11505, -5.41217, -7.46628),
          term(-0.64771, 2.41539, -4.26979, 3.25259)};
}

double fittedAcentricFactor(const Compound& compound) {
  const Terms at = termsAt(compound.boilingPoint / compound.criticalTemperature);
  const double miss = at.f0 - std::log(atmosphere / compound.criticalPressure);
  return 2 * miss / (std::sqrt(at.f1 * at.f1 - 4 * at.f2 * miss) - at.f1);
}

}  // namespace

Species::Species(const Compound& row)
    : Compound(row),
      source(&row),
      acentricFactor(fittedAcentricFactor(row)),
      gas{criticalTemperature / criticalPressure},
      groups(groupsOf(row)),
      sour(formula == "CO2" || formula == "H2S"),
      freezingPoint(formula == "CO2" ? std::optional(216.6) : std::nullopt) {}

double Species::lnVaporPressure(double kelvin) const {
  const Terms at = termsAt(kelvin / criticalTemperature);
  return std::log(criticalPressure) + at.f0 + acentricFactor * (at.f1 + acentricFactor * at.f2);
}

double Species::latentHeatAt(double kelvin) const {
  constexpr double exponent = 0.38;
  const double critical = criticalTemperature;
  const double below = std::max(critical - kelvin, 0.01 * critical);
  const double watson = 1000 * latentHeat * std::pow(below / (critical - boilingPoint), exponent);
  return watson * std::max(0.0, 1 + exponent * ((critical - kelvin) / below - 1));
}

std::optional<double> Species::latentHeatUnder(double pressure) const {
  if (pressure >= 0.99 * criticalPressure) return std::nullopt;
  const auto excess = [&](double kelvin) { return lnVaporPressure(kelvin) - std::log(pressure); };
  return latentHeatAt(whereRising(excess, coldest, hottest)) / 1000;
}

bool Species::holds(int mainGroup) const {
  return std::any_of(groups.begin(), groups.end(),
                     [&](const Subgroup* group) { return group->main == mainGroup; });
}

bool Species::isSaturate() const {
  return !groups.empty() && std::all_of(groups.begin(), groups.end(), [](const Subgroup* group) {
    return group->main == alkaneGroup;
  });
}

}  // namespace minreflux
