// A compound's constants, and what is looked up from them.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "minreflux/case.hpp"
#include "minreflux/outcome.hpp"

namespace minreflux {

enum class Family { hydrocarbon, alcohol, water, polar, other };

struct Compound {
  std::string_view name;
  std::string_view synonyms;  // separated by |
  std::string_view cas;
  Family family;
  double molarMass;            // g/mol
  double boilingPoint;         // K, at 101.325 kPa; if it sublimes, of the supercooled liquid
  double criticalTemperature;  // K
  double criticalPressure;     // kPa
  double latentHeat;           // kJ/mol, at the boiling point
  std::string_view formula{};
};

struct CompoundMatch {
  const Compound* compound = nullptr;         // only for an exact name, synonym or CAS number
  std::vector<const Compound*> candidates{};  // otherwise, those with a similar name
  // The name stands for each candidate, as a formula or a simulator's shortened ID does.
  bool standsForCandidates = false;
};

struct Conditions {
  double pressure = atmosphere;         // kPa, for a case that has none
  std::optional<double> temperature{};  // K; makes α the ratio of the vapor pressures there
};

// A liquid of two components that boils without a change of composition.
struct Azeotrope {
  std::array<std::size_t, 2> components{};
  double fraction = 0;     // molar, of the first
  double temperature = 0;  // K
};

struct Volatilities : Outcome {
  struct Entry {
    double alpha = 1;                    // the typed one, or the geometric mean of the two ends
    const Compound* compound = nullptr;  // in the table
    std::optional<double> top{};
    std::optional<double> bottom{};
    std::optional<double> latentHeat{};  // kJ/mol, where it boils at the column's pressure
    std::optional<double> molarMass{};   // g/mol, of the table's compound or of a petroleum cut
  };
  std::vector<Entry> components{};
  std::size_t reference = 0;
  double topTemperature = 0;           // K, the distillate's dew point
  double bottomTemperature = 0;        // K, the bottoms' bubble point
  Model model = Model::constantAlpha;  // that gave α; constant α stands for vapor pressures alone
  std::vector<Azeotrope> azeotropes{};
};

}  // namespace minreflux
