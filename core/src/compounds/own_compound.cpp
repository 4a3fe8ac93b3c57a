#include "compounds/own_compound.hpp"

#include <cmath>

#include "compounds/names.hpp"
#include "compounds/petroleum_cut.hpp"
#include "support/numbers.hpp"
#include "support/report.hpp"

namespace minreflux {
namespace {

using Fault = std::optional<BadConstants>;

constexpr double troutonEntropy = 88;  // J/(mol K)
constexpr double watsonExponent = 0.38;
// Of Watson's K, from naphthalenes to light paraffins.
constexpr double leastWatson = 8.5;
constexpr double mostWatson = 14.8;
// Those of a specific gravity: 60 °F, and water's density there in g/m³.
constexpr double gravityKelvin = 288.71;
constexpr double waterDensity = 999016;

bool isBetween(double value, double low, double high) { return value >= low && value <= high; }

Fault outOfRange(const Component& given) {
  struct Range {
    const char* field;
    const std::optional<double>& value;
    const char* noun;
    double low;
    double high;
    const char* unit;
  };
  for (const Range& range : {
           Range{"boilingPoint", given.boilingPoint, "boiling point", 4, 1100, " K"},
           Range{"criticalTemperature", given.criticalTemperature, "critical temperature", 5, 1500,
                 " K"},
           Range{"criticalPressure", given.criticalPressure, "critical pressure", 200, 1e5, " kPa"},
           Range{"acentricFactor", given.acentricFactor, "acentric factor", -0.4, 2, ""},
           Range{"specificGravity", given.specificGravity, "specific gravity", 0.3, 3.5, ""},
           Range{"molarMass", given.molarMass, "molar mass", 1, 5000, " g/mol"},
       }) {
    if (!range.value || isBetween(*range.value, range.low, range.high)) continue;
    return BadConstants{range.field, std::string("The ") + range.noun + " of " + given.name +
                                         " is " + show(*range.value) + range.unit +
                                         ". Enter one from " + show(range.low) + " to " +
                                         show(range.high) + range.unit + "."};
  }
  return std::nullopt;
}

Fault takeAntoine(const Component& given, Species& compound) {
  const auto [a, b, c] = given.antoine.value();
  const double boiling = b / (a - std::log(atmosphere)) - c;
  const double entropy = gasConstant * b * boiling / std::pow(boiling + c, 2);
  const std::string subject = "Antoine's constants of " + given.name;
  const std::string remedy =
      ". Check their order and their form: the logarithm, and the units of P and T.";
  if (!(b > 0 && a > std::log(atmosphere) && isBetween(boiling, 4, 1100)))
    return BadConstants{"antoine", subject + " give no boiling point from 4 to 1100 K" + remedy};
  if (!isBetween(entropy, 15, 250)) {
    return BadConstants{"antoine", subject + " give a latent heat of " +
                                       show(entropy * boiling / 1000, 3) + " kJ/mol at " +
                                       showTemperature(boiling) + ", which no liquid has" + remedy};
  }
  if (std::abs(given.boilingPoint.value_or(boiling) - boiling) > 2) {
    return BadConstants{"boilingPoint", subject + " make it boil at " + showTemperature(boiling) +
                                            ", but its boiling point is given as " +
                                            showTemperature(*given.boilingPoint) +
                                            ". Correct one, or leave the boiling point out."};
  }
  compound.definition = Definition::antoine;
  compound.antoine = given.antoine;
  compound.boilingPoint = boiling;
  return std::nullopt;
}

Fault takeCut(const Component& given, Species& compound) {
  const double boiling = given.boilingPoint.value();
  const double watson = watsonFactor(boiling, given.specificGravity.value());
  if (!isBetween(boiling, 230, 1000)) {
    return BadConstants{"boilingPoint", "As a petroleum cut, " + given.name +
                                            " must boil from 230 to 1000 K, and not at " +
                                            showTemperature(boiling) +
                                            ". Correct that, or give its critical constants."};
  }
  if (!isBetween(watson, leastWatson, mostWatson)) {
    return BadConstants{
        "specificGravity",
        "No petroleum cut that boils at " + showTemperature(boiling) +
            " has the specific gravity of " + given.name + ", " + show(*given.specificGravity) +
            ". Enter one from " + show(watsonFactor(boiling, mostWatson), 2) + " to " +
            show(watsonFactor(boiling, leastWatson), 2) + ", or give its critical constants."};
  }
  const CutConstants cut = constantsOfCut(boiling, *given.specificGravity);
  compound = {{given.name, "", "", Family::hydrocarbon, cut.molarMass, boiling,
               cut.criticalTemperature, cut.criticalPressure, 0}};
  compound.definition = Definition::cut;
  return std::nullopt;
}

// For a compound that the table lacks, and that is no cut.
Fault whatIsMissing(const Component& given) {
  const auto lacks = [&](const char* field, const char* remedy) {
    return BadConstants{field, given.name + " is not in the compound table. " + remedy};
  };
  const bool critical = given.criticalTemperature && given.criticalPressure;
  if (!critical && (given.criticalTemperature || given.criticalPressure || given.acentricFactor)) {
    return lacks(given.criticalTemperature ? "criticalPressure" : "criticalTemperature",
                 "Give both its critical temperature and its critical pressure, or leave out "
                 "those and the acentric factor.");
  }
  if (!given.boilingPoint && !given.antoine && !given.acentricFactor)
    return lacks("boilingPoint", "Give its boiling point, or Antoine's constants.");
  return std::nullopt;
}

// Its critical constants are Guldberg's rule and a usual pressure.
void goWithoutCriticalPoint(Species& compound) {
  compound.hasCriticalPoint = false;
  compound.criticalTemperature = 1.5 * compound.boilingPoint;
  compound.criticalPressure = 3500;
  if (compound.antoine) return;
  const double steepness = troutonEntropy / gasConstant;
  compound.definition = Definition::boilingPoint;
  compound.antoine = {std::log(atmosphere) + steepness, steepness * compound.boilingPoint, 0};
}

Fault fitVaporPressure(const Component& given, Species& compound) {
  if (given.acentricFactor && !given.boilingPoint && !given.antoine) {
    compound.wagner = wagnerFor(*given.acentricFactor);
    compound.boilingPoint = compound.boilingPointUnder(atmosphere);
  }
  const double fitted = acentricFactorThrough(compound);
  const std::string constants = "a boiling point of " + showTemperature(compound.boilingPoint) +
                                " with a critical point at " +
                                showTemperature(compound.criticalTemperature) + " and " +
                                show(compound.criticalPressure) + " kPa";
  if (!(compound.boilingPoint < compound.criticalTemperature &&
        isBetween(fitted, compound.boilingPoint < 30 ? -0.5 : -0.1, 2.5))) {
    return BadConstants{given.criticalTemperature ? "criticalTemperature"
                        : given.antoine           ? "antoine"
                        : given.boilingPoint      ? "boilingPoint"
                                                  : "criticalPressure",
                        "No compound has " + constants + ", as " + given.name +
                            " would. Check the three and their units: a liquid boils at about 0.55 "
                            "to 0.85 of its critical temperature."};
  }
  if (std::abs(given.acentricFactor.value_or(fitted) - fitted) > 0.15) {
    return BadConstants{"acentricFactor", "The acentric factor of " + given.name + " is " +
                                              show(*given.acentricFactor) + ", but " + constants +
                                              " makes it about " + show(fitted, 2) +
                                              ". Correct one of them, or leave it out."};
  }
  const bool isCut = compound.definition == Definition::cut;
  compound.wagner = wagnerFor(fitted);
  compound.acentricFactor = given.acentricFactor.value_or(
      isCut ? acentricFactorOfCut(compound.boilingPoint,
                                  {compound.criticalTemperature, compound.criticalPressure, 0})
            : fitted);
  // These two get the plain equation of state, as in a simulator.
  compound.alphaTerms.reset();
  if (isCut || (given.acentricFactor && !given.antoine)) compound.alphaTerms = {0, 0, 0};
  return std::nullopt;
}

// Clapeyron's equation at the boiling point with Haggenmacher's ΔZ, and Watson's rule from there.
std::array<double, 5> latentTermsOf(const Species& compound) {
  const double kelvin = compound.boilingPoint;
  const double reduced = kelvin / compound.criticalTemperature;
  const double expansion =
      std::sqrt(1 - atmosphere / (compound.criticalPressure * std::pow(reduced, 3)));
  const double heat = gasConstant * kelvin * kelvin * expansion *
                      valueOf(slopeOf(compound.lnVaporPressure(variable(kelvin))));
  return {heat / (1000 * std::pow(1 - reduced, watsonExponent)), watsonExponent, 0, 0, 0};
}

void estimateCurves(const Component& given, Species& compound) {
  const double size = compound.criticalTemperature / compound.criticalPressure;
  compound.latentTerms = latentTermsOf(compound);
  compound.rackett = rackettFor(compound.acentricFactor);
  // A rough rule, which is enough since latent heats are far larger.
  compound.heatCapacity = {440 * size, 1400 * size, 0, 0, 0};
  if (compound.definition != Definition::cut) return;
  compound.heatCapacity =
      heatCapacityOfCut(watsonFactor(compound.boilingPoint, *given.specificGravity),
                        compound.acentricFactor, compound.molarMass);
  compound.heatCapacityUpTo = 900;
}

void fitDensity(double gravity, Species& compound) {
  const double reduced = gravityKelvin / compound.criticalTemperature;
  if (reduced >= 1 || compound.molarMass == 0) return;
  compound.density.reset();
  const auto excess = [&](double rackett) {
    compound.rackett = rackett;
    return compound.liquidVolumeAt(reduced) - compound.molarMass / (gravity * waterDensity);
  };
  compound.rackett = whereRising(excess, 0.05, 0.6);
}

bool setsVaporPressure(const Component& given) {
  return given.boilingPoint || given.criticalTemperature || given.criticalPressure ||
         given.acentricFactor || given.antoine;
}

Fault takeConstants(const Component& given, Species& compound) {
  const bool isCut =
      given.boilingPoint && given.specificGravity && !given.criticalTemperature && !given.antoine;
  if (!isCut && compound.source == nullptr) {
    if (Fault fault = whatIsMissing(given)) return fault;
  }
  compound.definition = Definition::constants;
  compound.boilingPoint = given.boilingPoint.value_or(compound.boilingPoint);
  if (Fault fault = isCut           ? takeCut(given, compound)
                    : given.antoine ? takeAntoine(given, compound)
                                    : std::nullopt)
    return fault;
  compound.molarMass = given.molarMass.value_or(compound.molarMass);
  compound.criticalTemperature = given.criticalTemperature.value_or(compound.criticalTemperature);
  compound.criticalPressure = given.criticalPressure.value_or(compound.criticalPressure);
  if (compound.criticalTemperature == 0) goWithoutCriticalPoint(compound);
  if (Fault fault = fitVaporPressure(given, compound)) return fault;

  if (compound.source == nullptr) {
    estimateCurves(given, compound);
  } else {
    // It keeps its measured curves, but for Trouton's rule.
    compound.latentTerms[0] *= compound.boilingPoint / compound.source->boilingPoint;
  }
  compound.latentHeat = compound.latentHeatAt(compound.boilingPoint) / 1000;
  return std::nullopt;
}

}  // namespace

bool hasOwnConstants(const Component& component) {
  return setsVaporPressure(component) || component.specificGravity;
}

Species withEntropyTimes(Species compound, double factor) {
  if (compound.definition != Definition::boilingPoint) return compound;
  auto& [a, b, c] = compound.antoine.value();
  b *= factor;
  a = std::log(atmosphere) + b / compound.boilingPoint;
  compound.latentTerms[0] *= factor;
  compound.latentHeat *= factor;
  return compound;
}

Identity identityOf(const Component& component) {
  std::optional<Species> known = speciesNamed(component.name);
  if (!hasOwnConstants(component)) return {known};
  Species compound =
      known.value_or(Species{{component.name, "", "", Family::other, 0, 0, 0, 0, 0}});
  Fault fault = outOfRange(component);
  if (!fault && (!known || setsVaporPressure(component)))
    fault = takeConstants(component, compound);
  if (fault) return {.fault = fault};
  if (component.specificGravity) fitDensity(*component.specificGravity, compound);
  if (compound.source == nullptr && compound.hasCriticalPoint) {
    compound.boilingVolume =
        compound.liquidVolumeAt(compound.boilingPoint / compound.criticalTemperature);
  }
  return {compound};
}

}  // namespace minreflux
