// A model in which one component's K is larger by a fixed factor, and all else is as it was.
#pragma once

#include "properties/property_model.hpp"

namespace minreflux {

class MoreVolatile final : public PropertyModel {
 public:
  // The model must outlive this.
  MoreVolatile(const PropertyModel& model, std::size_t component, double lnFactor)
      : PropertyModel(model.width()), model_(model), component_(component), lnFactor_(lnFactor) {}

  void evaluate(Phase phase, const double* x, double kelvin, double pressure,
                PhaseState& state) const override {
    model_.evaluate(phase, x, kelvin, pressure, state);
    if (phase == Phase::liquid) state.lnPhi[component_] += lnFactor_;
  }

  [[nodiscard]] double roughLnK(std::size_t i, double kelvin, double pressure) const override {
    return model_.roughLnK(i, kelvin, pressure);
  }

 private:
  const PropertyModel& model_;
  std::size_t component_;
  double lnFactor_;
};

}  // namespace minreflux
