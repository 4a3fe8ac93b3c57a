// K = γ Psat / P, over an ideal gas. The liquid's enthalpy has no heat of mixing.
#pragma once

#include "properties/property_model.hpp"

namespace minreflux {

// By itself it has every γ at 1, which is Raoult's law.
class ActivityModel : public PropertyModel {
 public:
  explicit ActivityModel(const Compounds& compounds)
      : PropertyModel(compounds.size()), compounds_(compounds) {}

  void evaluate(Phase phase, const double* x, double kelvin, double pressure,
                PhaseState& state) const final;
  [[nodiscard]] double roughLnK(std::size_t i, double kelvin, double pressure) const final;

 private:
  // Adds ln γ to `values`, and unless `slopes` is null, writes there a row of slopes for each.
  virtual void addLnGamma(const double* /*x*/, double /*kelvin*/, double* /*values*/,
                          double* /*slopes*/) const {}

  Compounds compounds_;
};

}  // namespace minreflux
