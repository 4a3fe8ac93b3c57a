// A mixture as a liquid and a vapor in equilibrium.
#pragma once

#include <optional>
#include <vector>

#include "minreflux/types/solution.hpp"

namespace minreflux {

// Exactly two of the last three.
struct FlashConditions {
  PerComponent fractions{};               // molar
  std::optional<double> temperature{};    // K
  std::optional<double> pressure{};       // kPa
  std::optional<double> vaporFraction{};  // molar: 0 at the bubble point, and 1 at the dew point
};

struct Equilibrium : Outcome {
  double temperature = 0;
  double pressure = 0;
  double vaporFraction = 0;
  // Mole fractions. Where there is one phase, the other is the one nearest to forming.
  PerComponent liquid{};
  PerComponent vapor{};
  // y / x. Unset for an absent component that the model has no data for.
  std::vector<std::optional<double>> k{};
  double enthalpy = 0;                 // kJ/mol, from the ideal gas at 298.15 K
  Model model = Model::constantAlpha;  // that gave it
};

struct LatentHeats : Outcome {
  // kJ/mol, by component. Unset for one that is no known compound, or cannot boil there.
  std::vector<std::optional<double>> latentHeats{};
};

}  // namespace minreflux
