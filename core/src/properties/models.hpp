// The property models, and which one suits a mixture. The package has its list of them from here.
#pragma once

#include "properties/property_model.hpp"

namespace minreflux {

// NOLINTBEGIN(bugprone-dynamic-static-initializers): they are constinit
extern constinit const ModelKind pengRobinson;
extern constinit const ModelKind unifac;
extern constinit const ModelKind nrtl;
// NOLINTEND(bugprone-dynamic-static-initializers)

// Null for constant α, and past the last model.
inline const ModelKind* kindOf(Model model) {
  switch (model) {
    case Model::pengRobinson:
      return &pengRobinson;
    case Model::unifac:
      return &unifac;
    case Model::nrtl:
      return &nrtl;
    case Model::constantAlpha:
      break;
  }
  return nullptr;
}

// Those that a case can ask for.
inline std::vector<const ModelKind*> realModels() {
  std::vector<const ModelKind*> all;
  for (int n = 1; const ModelKind* kind = kindOf(static_cast<Model>(n)); ++n) all.push_back(kind);
  return all;
}

// For polar compounds. It also judges their azeotropes where the case's own model cannot.
inline constexpr const ModelKind& polarModel = nrtl;

// By the compounds' shares of the mixture, and the pairs that the user has typed among them.
const ModelKind& chooseModel(const Compounds& compounds, const std::vector<double>& fractions,
                             double pressure, const std::vector<const PairData*>& typed);

}  // namespace minreflux
