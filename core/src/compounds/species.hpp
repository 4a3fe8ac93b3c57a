// A compound as the models read it: its constants, and what follows from them.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "compounds/unifac_groups.hpp"

namespace minreflux {

std::span<const Compound> compoundTable();

// The ideal gas's heat capacity is (440 + 1.4 T) Tc / Pc in J/(mol K): a rough rule, which is
// enough since latent heats are far larger.
struct IdealGas {
  [[nodiscard]] double heatCapacity(double kelvin) const { return (440 + 1.4 * kelvin) * size; }
  [[nodiscard]] double enthalpy(double kelvin) const {
    return (440 + 0.7 * kelvin) * kelvin * size;
  }

  double size;  // Tc / Pc
};

struct Species : Compound {
  explicit Species(const Compound& row);

  // Of kPa.
  [[nodiscard]] double lnVaporPressure(double kelvin) const;
  // In J/mol, by Watson's rule. Near the critical point, where that grows infinitely steep, it
  // continues along its tangent.
  [[nodiscard]] double latentHeatAt(double kelvin) const;
  // In kJ/mol, where it boils at this pressure. Unset if it cannot.
  [[nodiscard]] std::optional<double> latentHeatUnder(double pressure) const;

  [[nodiscard]] bool isPolar() const {
    return family != Family::hydrocarbon && family != Family::other;
  }
  [[nodiscard]] bool holds(int mainGroup) const;
  [[nodiscard]] bool isSaturate() const;

  const Compound* source;
  // Fitted so that the vapor pressure passes through the boiling point. Hydrogen's is negative.
  double acentricFactor;
  IdealGas gas;
  std::vector<const Subgroup*> groups;
  bool sour;                            // an acid gas, which forms azeotropes with hydrocarbons
  std::optional<double> freezingPoint;  // K, of one that can freeze inside a column
};

using Compounds = std::vector<Species>;

// The range of every search for a temperature, in K.
inline constexpr double coldest = 2;
inline constexpr double hottest = 1500;

}  // namespace minreflux
