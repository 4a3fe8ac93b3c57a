// Every property model against the identities of thermodynamics, and against published figures.
#include "properties/models.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <numbers>
#include <numeric>
#include <string>

#include "properties/flash.hpp"
#include "properties/flooding.hpp"
#include "properties/ppr78.hpp"
#include "support/difference.hpp"
#include "support/named.hpp"
#include "support/numbers.hpp"

using namespace minreflux;
using namespace minreflux::test;

namespace {

struct Sample {
  const ModelKind* model;
  Compounds compounds;
  double kelvin;
  double pressure;

  // The first is dilute, since it may be a gas.
  [[nodiscard]] std::vector<double> fractions() const {
    std::vector<double> x(compounds.size());
    std::iota(x.rbegin(), x.rend(), 2.0);
    x[0] = 0.01 * sum(x);
    return fractionsOf(x);
  }
  [[nodiscard]] std::string name() const {
    return std::string(model->name) + " with " + std::string(compounds[0].name);
  }
};

// A new model joins these by itself. Between them they have each kind of pair, a gas past its
// critical point, acids that pair, and more compounds than one pass of dual numbers takes.
std::vector<Sample> samples() {
  std::vector<Sample> all{{&pengRobinson, named({"hydrogen", "propane", "n-hexane"}), 370, 1500},
                          {&pengRobinson, named({"CO2", "methane", "ethane", "H2S"}), 220, 2000},
                          {&nrtl, named({"ammonia", "methanol", "water"}), 330, 100},
                          {&nrtl, named({"CO2", "methanol", "water"}), 330, 3000}};
  for (const ModelKind* model : realModels()) {
    all.push_back({model, named({"acetone", "ethanol", "water"}), 345, 100});
    all.push_back({model, named({"toluene", "styrene", "n-decane"}), 340, 5});
    all.push_back({model, named({"formic acid", "acetic acid", "water"}), 380, 100});
    all.push_back({model,
                   named({"n-pentane", "acetone", "methanol", "ethyl acetate", "ethanol", "benzene",
                          "toluene", "1-butanol"}),
                   370, 300});
  }
  return all;
}

PhaseState stateOf(const PropertyModel& model, Phase phase, const std::vector<double>& x,
                   double kelvin, double pressure, Detail detail = Detail::compositionSlopes) {
  PhaseState state(x.size(), detail);
  model.evaluate(phase, x.data(), kelvin, pressure, state);
  return state;
}

template <typename Check>
void forEachPhase(const Check& check) {
  for (const Sample& sample : samples()) {
    CAPTURE(sample.name());
    const auto model = modelOf(*sample.model, sample.compounds);
    for (const Phase phase : {Phase::liquid, Phase::vapor}) check(sample, *model, phase);
  }
}

doctest::Approx near(double value) { return doctest::Approx(value).epsilon(1e-5); }

}  // namespace

TEST_CASE("every model's slopes are those of its values, and obey Gibbs–Duhem") {
  forEachPhase([](const Sample& sample, const PropertyModel& model, Phase phase) {
    constexpr double step = 1e-5;
    const std::vector<double> x = sample.fractions();
    const std::size_t width = x.size();
    std::vector<double> along(width);
    for (std::size_t i = 0; i < width; ++i) along[i] = std::sin(static_cast<double>(i) + 1);
    along[1] -= sum(along);
    const auto at = [&](double share, double warmer) {
      std::vector<double> moved = x;
      for (std::size_t i = 0; i < width; ++i) moved[i] += share * along[i];
      return stateOf(model, phase, moved, sample.kelvin + warmer, sample.pressure);
    };
    const PhaseState here = at(0, 0);
    double byX = 0;
    double gibbsDuhem = 0;
    for (std::size_t i = 0; i < width; ++i) {
      double slope = 0;
      for (std::size_t j = 0; j < width; ++j) slope += here.lnPhiByX[width * i + j] * along[j];
      CHECK(slope == near((at(step, 0).lnPhi[i] - at(-step, 0).lnPhi[i]) / (2 * step)));
      CHECK(100 * here.lnPhiByT[i] == near((at(0, 0.005).lnPhi[i] - at(0, -0.005).lnPhi[i]) * 1e4));
      byX += here.enthalpyByX[i] * along[i];
      gibbsDuhem += x[i] * slope;
    }
    CHECK(byX == near((at(step, 0).enthalpy - at(-step, 0).enthalpy) / (2 * step)));
    CHECK(here.enthalpyByT == near((at(0, 0.005).enthalpy - at(0, -0.005).enthalpy) * 100));
    CHECK(std::abs(gibbsDuhem) < 1e-9);
  });
}

// Against the pure liquids, whose heat an activity model takes from measured latent heats.
TEST_CASE("every model's heat of mixing obeys Gibbs–Helmholtz") {
  forEachPhase([](const Sample& sample, const PropertyModel& model, Phase phase) {
    const std::vector<double> x = sample.fractions();
    const auto at = [&](const std::vector<double>& fractions, double warmer) {
      return stateOf(model, phase, fractions, sample.kelvin + warmer, sample.pressure);
    };
    const auto slopeOfLnPhi = [&](const std::vector<double>& fractions, std::size_t i) {
      return (at(fractions, 0.005).lnPhi[i] - at(fractions, -0.005).lnPhi[i]) * 100;
    };
    double heat = at(x, 0).enthalpy;
    double slope = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
      std::vector<double> pure(x.size());
      pure[i] = 1;
      heat -= x[i] * at(pure, 0).enthalpy;
      slope += x[i] * (slopeOfLnPhi(x, i) - slopeOfLnPhi(pure, i));
    }
    const double expected =
        sample.model == &unifac ? 0 : -gasConstant * sample.kelvin * sample.kelvin * slope;
    CHECK(std::abs(heat - expected) < 0.01);
  });
}

TEST_CASE("every model gives the same fugacities at each level of detail, and in any order") {
  forEachPhase([](const Sample& sample, const PropertyModel& model, Phase phase) {
    const std::vector<double> x = sample.fractions();
    const PhaseState full = stateOf(model, phase, x, sample.kelvin, sample.pressure);
    const PhaseState plain =
        stateOf(model, phase, x, sample.kelvin, sample.pressure, Detail::fugacities);
    const PhaseState reversed =
        stateOf(*modelOf(*sample.model, {sample.compounds.rbegin(), sample.compounds.rend()}),
                phase, {x.rbegin(), x.rend()}, sample.kelvin, sample.pressure);
    for (std::size_t i = 0; i < x.size(); ++i) {
      CHECK(std::abs(plain.lnPhi[i] - full.lnPhi[i]) < 1e-12);
      CHECK(std::abs(reversed.lnPhi[x.size() - 1 - i] - full.lnPhi[i]) < 1e-9);
    }
  });
}

TEST_CASE("every model's flash closes its balance, and its temperature gives back its enthalpy") {
  for (const Sample& sample : samples()) {
    CAPTURE(sample.name());
    const auto model = modelOf(*sample.model, sample.compounds);
    const std::vector<double> z = sample.fractions();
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

TEST_CASE("the smoothed kij of PPR78 is the method's own") {
  const Compounds compounds = named({"hydrogen", "methane", "CO2", "n-hexane", "toluene"});
  const Ppr78 method(compounds, Interactions(10, {.addsPpr78 = true}));
  for (int step = 0; step < 60; ++step) {
    const Curve kelvin = variable(20 * std::pow(1.07, step));
    std::vector<Curve> exact(10, 0.0);
    std::vector<Curve> smoothed(10, 0.0);
    method.addKij(kelvin, exact);
    method.addSmoothedKij(kelvin, smoothed);
    for (std::size_t pair = 0; pair < exact.size(); ++pair) {
      CHECK(valueOf(exact[pair]) != 0);
      CHECK(std::abs(valueOf(smoothed[pair]) - valueOf(exact[pair])) < 1e-8);
    }
  }
}

TEST_CASE("UNIFAC gives the γ of its authors' example of acetone in pentane") {
  const Compounds pair = named({"acetone", "n-pentane"});
  const PhaseState state = stateOf(*modelOf(unifac, pair), Phase::liquid, {0.047, 0.953}, 307, 100);
  const auto gamma = [&](std::size_t i) {
    return 100 * std::exp(state.lnPhi[i] - pair[i].lnVaporPressure(307.0));
  };
  CHECK(std::abs(gamma(0) - 4.99) < 0.005);
  CHECK(std::abs(gamma(1) - 1.005) < 0.0005);
}

// McCabe, Smith and Harriott, Unit Operations of Chemical Engineering, 5th edition, Example 18.7:
// methanol at 1 atm, 5800 kg/h of distillate at a reflux ratio of 3.5, on trays 18 inches apart.
// They take 750 kg/m³ and 19 mN/m, and read 0.29 ft/s from Fair's chart.
TEST_CASE("flooding agrees with a published example") {
  const double distillate = 5800 / 3.6 / speciesNamed("methanol").value().molarMass;
  const Fluid methanol{{0}, named({"methanol"}), &nrtl, modelOf(nrtl, named({"methanol"}))};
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
