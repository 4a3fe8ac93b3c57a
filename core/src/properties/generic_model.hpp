// Makes a PropertyModel of equations that give only ln φ, in any type of number. Dual numbers give
// every slope, and the enthalpy follows by Gibbs and Helmholtz:
//
//   h = Σ x_i (h_i of the ideal gas − R T² ∂ln φ_i/∂T)
//
// `Equations` has:
//   Equations(const Compounds&, const Interactions&)
//   void fill(Terms<Curve>&)      all that depends on the temperature alone
//   Bulk lnPhi(Phase, const Terms<T>&, const Fractions& x, double pressure, Number* out)
// One with activity coefficients gives ln γ for the liquid, and also has:
//   PureLiquid pureLiquid(std::size_t i, const Terms<Curve>&)
//   static constexpr bool hasHeatOfMixing
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "properties/fractions.hpp"
#include "properties/property_model.hpp"

namespace minreflux {

// A value for each compound, on the stack.
template <typename Number>
using PerCompound = std::array<Number, limits::components>;

template <typename Number>
struct Terms {
  Number kelvin = 0;
  std::array<std::vector<Number>, 4> lists{};  // each model names its own
};

struct Bulk {
  double packing;
  double compressibility;
};

inline constexpr Bulk plainLiquid{1, 0};

// Its ln φ is lnFugacity + swelling P − ln P.
struct PureLiquid {
  Curve lnFugacity;
  Curve swelling;
  Curve enthalpy;  // over the ideal gas
};

template <typename Equations>
class GenericModel final : public PropertyModel {
 public:
  GenericModel(const Compounds& compounds, const Interactions& pairs)
      : PropertyModel(compounds.size()),
        compounds_(compounds),
        equations_(compounds_, pairs),
        gases_(width()),
        liquids_(hasPureLiquids ? width() : 0) {}

  void evaluate(Phase phase, const double* x, double kelvin, double pressure,
                PhaseState& state) const override {
    if (kelvin != plain_.kelvin) moveTo(kelvin);
    const Bulk bulk =
        state.detail == Detail::fugacities
            ? equations_.lnPhi(phase, plain_, Fractions{x, width()}, pressure, state.lnPhi.data())
            : withHeat(phase, x, pressure, state);
    state.packing = bulk.packing;
    state.compressibility = bulk.compressibility;
    if (hasPureLiquids && phase == Phase::liquid) addPureLiquids(x, pressure, state);
    if (state.detail != Detail::compositionSlopes) return;
    if (width() <= 3) {
      findSlopes<2>(phase, x, pressure, state);
    } else {
      findSlopes<5>(phase, x, pressure, state);
    }
  }

  [[nodiscard]] double roughLnK(std::size_t i, double kelvin, double pressure) const override {
    return compounds_[i].lnVaporPressure(kelvin) - std::log(pressure);
  }

 private:
  static constexpr bool hasPureLiquids = requires { Equations::hasHeatOfMixing; };

  // A stage's two phases share this work.
  void moveTo(double kelvin) const {
    curved_.kelvin = variable(plain_.kelvin = kelvin);
    equations_.fill(curved_);
    for (std::size_t list = 0; list < plain_.lists.size(); ++list) {
      const std::vector<Curve>& terms = curved_.lists[list];
      plain_.lists[list].resize(terms.size());
      for (std::size_t n = 0; n < terms.size(); ++n) plain_.lists[list][n] = valueOf(terms[n]);
    }
    for (std::size_t i = 0; i < width(); ++i) {
      gases_[i] = compounds_[i].gasEnthalpy(curved_.kelvin);
      if constexpr (hasPureLiquids) liquids_[i] = equations_.pureLiquid(i, curved_);
    }
  }

  Bulk withHeat(Phase phase, const double* x, double pressure, PhaseState& state) const {
    PerCompound<Curve> lnPhi;
    const Bulk bulk =
        equations_.lnPhi(phase, curved_, Fractions{x, width()}, pressure, lnPhi.data());
    Curve perSlope = -gasConstant * curved_.kelvin * curved_.kelvin;
    if constexpr (hasPureLiquids) perSlope = Equations::hasHeatOfMixing ? perSlope : Curve(0);
    state.enthalpy = state.enthalpyByT = 0;
    for (std::size_t i = 0; i < width(); ++i) {
      state.lnPhi[i] = state.lnPhiByT[i] = state.enthalpyByX[i] = 0;
      add(i, x[i], lnPhi[i], gases_[i] + perSlope * slopeOf(lnPhi[i]), state);
    }
    return bulk;
  }

  void addPureLiquids(const double* x, double pressure, PhaseState& state) const {
    const double lnPressure = std::log(pressure);
    for (std::size_t i = 0; i < width(); ++i) {
      const PureLiquid& pure = liquids_[i];
      add(i, x[i], pure.lnFugacity + pure.swelling * pressure - lnPressure, pure.enthalpy, state);
    }
  }

  static void add(std::size_t i, double fraction, const Curve& lnPhi, const Curve& enthalpy,
                  PhaseState& state) {
    state.lnPhi[i] += valueOf(lnPhi);
    if (state.detail == Detail::fugacities) return;
    state.lnPhiByT[i] += valueOf(slopeOf(lnPhi));
    state.enthalpyByX[i] += valueOf(enthalpy);
    state.enthalpy += fraction * valueOf(enthalpy);
    state.enthalpyByT += fraction * valueOf(slopeOf(enthalpy));
  }

  // The last compound's column stays 0.
  template <std::size_t AtOnce>
  void findSlopes(Phase phase, const double* x, double pressure, PhaseState& state) const {
    PerCompound<Dual<double, AtOnce>> lnPhi;
    for (std::size_t first = 0; first + 1 < width(); first += AtOnce) {
      const SlopedFractions<AtOnce> fractions({x, width()}, first);
      equations_.lnPhi(phase, plain_, fractions, pressure, lnPhi.data());
      for (std::size_t i = 0; i < width(); ++i) {
        for (std::size_t n = 0; n < fractions.count; ++n)
          state.lnPhiByX[i * width() + first + n] = lnPhi[i].slopes[n];
      }
    }
  }

  Compounds compounds_;
  Equations equations_;  // may refer to the compounds
  // At the last temperature.
  mutable Terms<Curve> curved_;
  mutable Terms<double> plain_;
  mutable std::vector<Curve> gases_;
  mutable std::vector<PureLiquid> liquids_;
};

template <typename Equations>
std::unique_ptr<PropertyModel> makeModel(const Compounds& compounds, const Interactions& pairs) {
  return std::make_unique<GenericModel<Equations>>(compounds, pairs);
}

}  // namespace minreflux
