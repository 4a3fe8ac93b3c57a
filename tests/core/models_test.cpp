// The property models against identities of thermodynamics, and against published figures.
#include <doctest/doctest.h>

#include <cctype>
#include <cmath>
#include <map>
#include <numbers>
#include <string>

#include "compounds/names.hpp"
#include "minreflux/compounds.hpp"
#include "properties/flash.hpp"
#include "properties/flooding.hpp"
#include "properties/models.hpp"
#include "support/difference.hpp"
#include "support/numbers.hpp"

using namespace minreflux;
using namespace minreflux::test;

namespace {

Compounds named(std::initializer_list<const char*> names) {
  Compounds all;
  for (const char* name : names) all.push_back(speciesNamed(name).value());
  return all;
}

struct Sample {
  const ModelKind* model;
  Compounds compounds;
  double kelvin;
  double pressure;
};

// A new model joins these by itself.
std::vector<Sample> samples() {
  std::vector<Sample> all{{&pengRobinson, named({"hydrogen", "propane", "n-hexane"}), 370, 1500},
                          {&pengRobinson, named({"toluene", "styrene", "n-decane"}), 340, 5},
                          {&raoult, named({"ammonia", "methanol", "water"}), 330, 100}};
  for (const ModelKind* model : realModels())
    all.push_back({model, named({"acetone", "ethanol", "water"}), 345, 100});
  return all;
}

PhaseState stateOf(const PropertyModel& model, Phase phase, const std::vector<double>& x,
                   double kelvin, double pressure) {
  PhaseState state(x.size());
  model.evaluate(phase, x.data(), kelvin, pressure, state);
  return state;
}

// Reads a formula such as (CH2OH)2, in which A and cy only mark a carbon.
double massOf(std::string_view formula) {
  const std::map<std::string, double> atoms{{"C", 12.011}, {"H", 1.008}, {"O", 15.999},
                                            {"N", 14.007}, {"S", 32.06}, {"Cl", 35.45}};
  std::vector<double> open{0};
  double last = 0;
  for (std::size_t at = 0; at < formula.size(); ++at) {
    const std::string symbol(formula.substr(at, formula.substr(at, 2) == "Cl" ? 2 : 1));
    if (atoms.count(symbol) > 0) {
      open.back() += last = atoms.at(symbol);
    } else if (symbol == "(") {
      open.push_back(0);
    } else if (symbol == ")") {
      last = open.back();
      open.pop_back();
      open.back() += last;
    } else if (std::isdigit(symbol[0]) != 0) {
      open.back() += (symbol[0] - '1') * last;
    }
  }
  return open.back();
}

}  // namespace

TEST_CASE("every model's slopes are those of its values, and obey Gibbs–Duhem") {
  constexpr double step = 1e-5;
  const std::vector<double> x{0.02, 0.58, 0.4};
  const std::vector<double> along{0.3, -1, 0.7};
  const auto moved = [&](double share) {
    std::vector<double> other = x;
    for (std::size_t i = 0; i < x.size(); ++i) other[i] += share * along[i];
    return other;
  };
  const auto near = [](double value) { return doctest::Approx(value).epsilon(1e-5); };
  for (const Sample& sample : samples()) {
    const auto model = sample.model->make(sample.compounds);
    for (const Phase phase : {Phase::liquid, Phase::vapor}) {
      const auto at = [&](double share, double warmer) {
        return stateOf(*model, phase, moved(share), sample.kelvin + warmer, sample.pressure);
      };
      const PhaseState here = at(0, 0);
      double byX = 0;
      double gibbsDuhem = 0;
      for (std::size_t i = 0; i < x.size(); ++i) {
        double slope = 0;
        for (std::size_t j = 0; j < x.size(); ++j) slope += here.lnPhiByX[3 * i + j] * along[j];
        CHECK(slope == near((at(step, 0).lnPhi[i] - at(-step, 0).lnPhi[i]) / (2 * step)));
        CHECK(100 * here.lnPhiByT[i] ==
              near((at(0, 0.005).lnPhi[i] - at(0, -0.005).lnPhi[i]) * 1e4));
        byX += here.enthalpyByX[i] * along[i];
        gibbsDuhem += x[i] * slope;
      }
      CHECK(byX == near((at(step, 0).enthalpy - at(-step, 0).enthalpy) / (2 * step)));
      CHECK(here.enthalpyByT == near((at(0, 0.005).enthalpy - at(0, -0.005).enthalpy) * 100));
      CHECK(std::abs(gibbsDuhem) < 1e-9);
    }
  }
}

TEST_CASE("a flash closes its balance, and its temperature gives back its enthalpy") {
  const std::vector<double> z{0.01, 0.59, 0.4};
  for (const Sample& sample : samples()) {
    const auto model = sample.model->make(sample.compounds);
    for (const double q : {0.0, 0.3, 0.9}) {
      const Flash flash = flashAtQ(*model, z, sample.pressure, q).value();
      for (std::size_t i = 0; i < z.size(); ++i) {
        CHECK(std::abs(q * flash.liquid[i] + (1 - q) * flash.vapor[i] - z[i]) < 1e-10);
        CHECK(std::abs(std::log(flash.vapor[i] / flash.liquid[i]) - flash.lnK[i]) < 1e-9);
      }
      CHECK(std::abs(flashAt(*model, z, flash.kelvin, sample.pressure).enthalpy - flash.enthalpy) <
            0.01);
    }
  }
}

TEST_CASE("by Peng–Robinson, each hydrocarbon boils near its boiling point and latent heat") {
  for (const Compound& compound : compounds()) {
    if (compound.family != Family::hydrocarbon) continue;
    CAPTURE(compound.name);
    const auto model = pengRobinson.make({Species(compound)});
    const Flash flash = flashAtQ(*model, {1}, atmosphere, 1).value();
    CHECK(relativeError(flash.kelvin, compound.boilingPoint) < 0.006);
    CHECK(relativeError(flash.vaporEnthalpy - flash.liquidEnthalpy, 1000 * compound.latentHeat) <
          0.07);
  }
}

TEST_CASE("hydrogen and carbon dioxide have their own acentric factors and vapor pressures") {
  const Species dioxide = speciesNamed("CO2").value();
  CHECK(std::abs(speciesNamed("H2").value().acentricFactor + 0.216) < 0.01);
  CHECK(std::abs(dioxide.acentricFactor - 0.224) < 0.002);
  CHECK(relativeError(vaporPressure(dioxide, 216.6), 518) < 0.01);  // its triple point
  CHECK(relativeError(vaporPressure(dioxide, 273.15), 3485) < 0.01);
}

TEST_CASE("UNIFAC gives the γ of its authors' example of acetone in pentane") {
  const Compounds pair = named({"acetone", "n-pentane"});
  const auto at = [&](const ModelKind& model) {
    return stateOf(*model.make(pair), Phase::liquid, {0.047, 0.953}, 307, 100).lnPhi;
  };
  const auto real = at(unifac);
  const auto ideal = at(raoult);
  CHECK(std::abs(std::exp(real[0] - ideal[0]) - 4.99) < 0.005);
  CHECK(std::abs(std::exp(real[1] - ideal[1]) - 1.005) < 0.0005);
}

TEST_CASE("each compound's groups add up to its molar mass") {
  std::size_t covered = 0;
  for (const Compound& compound : compounds()) {
    double mass = 0;
    for (const Subgroup* group : groupsOf(compound)) mass += massOf(group->formula);
    if (mass == 0) continue;
    CAPTURE(compound.name);
    CHECK(std::abs(mass - compound.molarMass) < 0.03);
    ++covered;
  }
  CHECK(covered >= 134);
}

// McCabe, Smith and Harriott, Unit Operations of Chemical Engineering, 5th edition, Example 18.7:
// methanol at 1 atm, 5800 kg/h of distillate at a reflux ratio of 3.5, on trays 18 inches apart.
// They take 750 kg/m³ and 19 mN/m, and read 0.29 ft/s from Fair's chart.
TEST_CASE("flooding agrees with a published example") {
  const double distillate = 5800 / 3.6 / speciesNamed("methanol").value().molarMass;
  const Fluid methanol{{0}, named({"methanol"})};
  const TrayLoad load =
      loadOf(methanol, {{1}, {1}, 3.5 * distillate, 4.5 * distillate, 338, atmosphere}, 1);
  CHECK(relativeError(load.vapor, 4.5 * 5800 / 3600) < 1e-9);
  CHECK(relativeError(load.liquidDensity, 750) < 0.07);
  CHECK(relativeError(load.vaporDensity, 1.154) < 0.03);
  CHECK(relativeError(load.surfaceTension, 19) < 0.02);

  const double published = 0.29 * 0.3048 * std::sqrt(750 / 1.154 - 1) * std::pow(0.95, 0.2);
  const double area = load.vapor / 1.154 / (0.8 * published * 0.9);
  CHECK(relativeError(floodingSpeed(load, 0.4572), published) < 0.06);
  CHECK(relativeError(diameterFor(load, {.spacing = 0.4572}),
                      std::sqrt(4 * area / std::numbers::pi)) < 0.03);
}
