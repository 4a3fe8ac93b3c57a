// A compound as the models read it: its constants and its curves. core/data/README.md gives the
// form of each curve. Units are K, kPa and J/mol, and τ = 1 − T / Tc.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "minreflux/types/compound.hpp"
#include "minreflux/types/mixture.hpp"
#include "support/dual.hpp"

namespace minreflux {

inline constexpr double gasConstant = 8.314462618;
inline constexpr double standardKelvin = 298.15;

// The range of every search for a temperature.
inline constexpr double coldest = 2;
inline constexpr double hottest = 1500;

// Of two molecules of an acid that join in the vapor.
struct Pairing {
  double enthalpy;
  double entropy;
};

struct Species : Compound {
  template <typename Number>
  [[nodiscard]] Number lnVaporPressure(const Number& kelvin) const;
  template <typename Number>
  [[nodiscard]] Number latentHeatAt(const Number& kelvin) const;
  // Of the ideal gas, from 298.15 K.
  [[nodiscard]] Curve gasEnthalpy(const Curve& kelvin) const;

  [[nodiscard]] double boilingPointUnder(double pressure) const;
  // In kJ/mol, where it boils at this pressure. Unset if it cannot.
  [[nodiscard]] std::optional<double> latentHeatUnder(double pressure) const;
  // These two take T / Tc, and are estimates for a compound without the curve.
  [[nodiscard]] double liquidVolumeAt(double reduced) const;    // m³/mol
  [[nodiscard]] double surfaceTensionAt(double reduced) const;  // mN/m

  [[nodiscard]] bool isPolar() const {
    return family != Family::hydrocarbon && family != Family::other;
  }
  [[nodiscard]] bool isGas() const { return criticalTemperature < 350; }

  const Compound* source = nullptr;  // in the table
  std::string_view id{};             // by which the tables of pairs know it
  Definition definition = Definition::table;
  // If not, the critical constants are rough ones, good only for a heat capacity or a diameter.
  bool hasCriticalPoint = true;
  double acentricFactor = 0;
  double boilingVolume = 0;  // m³/mol, of the liquid at the boiling point
  double rackett = 0;        // Z_RA, for a liquid without `density`
  std::optional<double> meltingPoint{};

  std::array<double, 4> wagner{};
  std::optional<std::array<double, 3>> antoine{};  // in place of that
  // Of Peng–Robinson's α. Unset ones are fitted to the vapor pressure when they are needed.
  std::optional<std::array<double, 3>> alphaTerms{};
  std::array<double, 5> latentTerms{};
  std::array<double, 5> heatCapacity{};
  double heatCapacityUpTo = hottest;
  std::optional<std::array<double, 4>> density{};
  std::optional<std::array<double, 3>> surfaceTension{};
  std::optional<Pairing> pairing{};

  // As the table writes them; empty where a method has none for it.
  std::string_view unifacGroups{};
  std::string_view dortmundGroups{};
  std::string_view ppr78Groups{};
};

using Compounds = std::vector<Species>;

// Wagner's coefficients by Ambrose and Walton (1989).
std::array<double, 4> wagnerFor(double acentricFactor);
// The one with which their curve passes through the boiling point. NaN if none does.
double acentricFactorThrough(const Compound& compound);
// Z_RA after Yamada and Gunn (1973).
inline double rackettFor(double acentricFactor) { return 0.29056 - 0.08775 * acentricFactor; }

}  // namespace minreflux
