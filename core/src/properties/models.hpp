// The property models, and which one suits a mixture. The package has its list of them from here.
#pragma once

#include "properties/property_model.hpp"

namespace minreflux {

// NOLINTBEGIN(bugprone-dynamic-static-initializers): they are constinit
extern constinit const ModelKind raoult;
extern constinit const ModelKind pengRobinson;
extern constinit const ModelKind unifac;
// NOLINTEND(bugprone-dynamic-static-initializers)

// Null for constant α, and past the last model.
inline const ModelKind* kindOf(Model model) {
  switch (model) {
    case Model::pengRobinson:
      return &pengRobinson;
    case Model::unifac:
      return &unifac;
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

// For polar compounds. It also judges azeotropes where the case's own model cannot.
inline constexpr const ModelKind& polarModel = unifac;

// Raoult's law is the last resort, where no other model has data.
inline const ModelKind& chooseModel(const Compounds& compounds,
                                    const std::vector<double>& fractions, double pressure) {
  // With less than this share of polar compounds, a high pressure counts for more than they do.
  constexpr double polarTrace = 0.02;
  constexpr double highPressure = 500;
  double polar = 0;
  for (std::size_t i = 0; i < compounds.size(); ++i)
    polar += compounds[i].isPolar() ? fractions[i] : 0;
  if (polar == 0) return pengRobinson;
  if (compounds.size() == 1) return raoult;
  const bool covered = !polarModel.gapIn(compounds);
  if (polar < polarTrace && (!covered || pressure > highPressure)) return pengRobinson;
  return covered ? polarModel : raoult;
}

}  // namespace minreflux
