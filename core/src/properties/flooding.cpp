#include "properties/flooding.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace minreflux {
namespace {

// A compound hotter than this share of its critical temperature counts as being like the mixture.
constexpr double nearCritical = 0.85;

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
    const double own = x[i] * compound.criticalTemperature / compound.criticalPressure;
    size += own;
    critical += own * compound.criticalTemperature;
  }
  const double mostReduced = std::clamp(kelvin * size / critical, nearCritical, 0.98);
  double volume = 0;
  double tension = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const Species& compound = fluid.compounds[i];
    const double reduced = std::min(mostReduced, kelvin / compound.criticalTemperature);
    volume += x[i] * compound.liquidVolumeAt(reduced);
    tension += x[i] * compound.surfaceTensionAt(reduced);
  }
  const double pressure = stage.pressure.value();
  PhaseState vapor(y.size(), Detail::fugacities);
  fluid.properties->evaluate(Phase::vapor, y.data(), kelvin, pressure, vapor);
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
