#include "properties/flooding.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "properties/models.hpp"

namespace minreflux {
namespace {

// In m³/mol: Rackett's equation, with the constant of Yamada and Gunn. That fails for water, which
// has its own.
double liquidVolume(const Species& compound, double reduced) {
  const double rackett =
      compound.family == Family::water ? 0.2338 : 0.29056 - 0.08775 * compound.acentricFactor;
  return gasConstant * compound.criticalTemperature / (1000 * compound.criticalPressure) *
         std::pow(rackett, 1 + std::pow(1 - reduced, 2.0 / 7));
}

// In mN/m, after Sastri and Rao (1995).
double surfaceTension(const Compound& compound, double reduced) {
  const double bar = compound.criticalPressure / 100;
  const double boiling = compound.boilingPoint;
  const double left = (1 - reduced) / (1 - boiling / compound.criticalTemperature);
  if (compound.family == Family::alcohol)
    return 2.28 * std::pow(bar, 0.25) * std::pow(boiling, 0.175) * std::pow(left, 0.8);
  return 0.158 * std::sqrt(bar) * std::pow(boiling, -1.5) *
         std::pow(compound.criticalTemperature, 1.85) * std::pow(left, 11.0 / 9);
}

double flowParameter(const TrayLoad& load) {
  return load.liquid / load.vapor * std::sqrt(load.vaporDensity / load.liquidDensity);
}

}  // namespace

TrayLoad loadOf(const Fluid& fluid, const Stage& stage, double molPerSecond) {
  const std::vector<double> x = fluid.fractionsIn(stage.liquid);
  const std::vector<double> y = fluid.fractionsIn(stage.vapor);
  const double kelvin = stage.temperature.value();
  double liquidMass = 0;  // kg/mol
  double vaporMass = 0;
  // The mixture's critical temperature, with each compound counted by its size.
  double size = 0;
  double critical = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const Species& compound = fluid.compounds[i];
    liquidMass += x[i] * compound.molarMass / 1000;
    vaporMass += y[i] * compound.molarMass / 1000;
    size += x[i] * compound.gas.size;
    critical += x[i] * compound.gas.size * compound.criticalTemperature;
  }
  const double reduced = std::min(0.98, kelvin * size / critical);
  double volume = 0;
  double tension = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    volume += x[i] * liquidVolume(fluid.compounds[i], reduced);
    tension += x[i] * surfaceTension(fluid.compounds[i], reduced);
  }
  // An equation of state gives the vapor's density, whichever model gave the stage.
  const double pressure = stage.pressure.value();
  PhaseState vapor(y.size());
  pengRobinson.make(fluid.compounds)->evaluate(Phase::vapor, y.data(), kelvin, pressure, vapor);
  const double vaporMoles = 1000 * pressure / (vapor.compressibility * gasConstant * kelvin);
  return {molPerSecond * stage.liquidFlow * liquidMass, molPerSecond * stage.vaporFlow * vaporMass,
          liquidMass / volume, vaporMass * vaporMoles, tension};
}

// Fair's chart, as Lygeros and Magoulas (1986) fitted it.
double floodingSpeed(const TrayLoad& load, double spacing) {
  const double capacity = 0.0105 + 8.127e-4 * std::pow(1000 * spacing, 0.755) *
                                       std::exp(-1.463 * std::pow(flowParameter(load), 0.842));
  return capacity * std::pow(load.surfaceTension / 20, 0.2) *
         std::sqrt(load.liquidDensity / load.vaporDensity - 1);
}

double diameterFor(const TrayLoad& load, const Trays& trays) {
  const double downcomer = std::clamp(0.1 + (flowParameter(load) - 0.1) / 9, 0.1, 0.2);
  const double area = load.vapor / load.vaporDensity /
                      (trays.flooding * floodingSpeed(load, trays.spacing) * (1 - downcomer));
  return std::sqrt(4 * area / std::numbers::pi);
}

}  // namespace minreflux
