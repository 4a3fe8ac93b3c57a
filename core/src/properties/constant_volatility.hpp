// The paper's mixture as a model: constant α, and one latent heat, which is the unit of enthalpy.
// Its temperatures mean nothing.
#pragma once

#include <cmath>
#include <utility>

#include "properties/property_model.hpp"
#include "support/numbers.hpp"

namespace minreflux {

class ConstantVolatility final : public PropertyModel {
 public:
  explicit ConstantVolatility(std::vector<double> alpha)
      : PropertyModel(alpha.size()), alpha_(fractionsOf(std::move(alpha))) {}

  void evaluate(Phase phase, const double* /*x*/, double kelvin, double pressure,
                PhaseState& state) const override {
    const bool liquid = phase == Phase::liquid;
    state.packing = liquid ? 1 : 0;
    state.enthalpy = liquid ? 0 : 1;
    for (std::size_t i = 0; i < width(); ++i)
      state.lnPhi[i] = liquid ? roughLnK(i, kelvin, pressure) : 0;
    for (double& slope : state.lnPhiByT) slope = liquid ? perKelvin : 0;
  }

  [[nodiscard]] double roughLnK(std::size_t i, double kelvin, double /*pressure*/) const override {
    return std::log(alpha_[i]) + perKelvin * (kelvin - roomKelvin);
  }

 private:
  static constexpr double perKelvin = 0.1;
  static constexpr double roomKelvin = 300;

  std::vector<double> alpha_;
};

}  // namespace minreflux
