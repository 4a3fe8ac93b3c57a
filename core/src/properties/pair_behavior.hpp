// How two components boil at one pressure: their curve, any azeotrope, and any two liquids.
#pragma once

#include <optional>
#include <vector>

#include "properties/liquid_behavior.hpp"

namespace minreflux {

// Mole fractions are of the first component.
struct BoilingPair {
  double x = 0;
  double y = 0;
  double temperature = 0;
};

struct PairBehavior {
  Splitting splitting = Splitting::none;  // the worst, at any composition
  // The two liquids that boil together, and so share a vapor and a temperature.
  std::optional<std::array<BoilingPair, 2>> gap{};
  std::optional<PairAzeotrope> azeotrope{};
};

// Only a model with activity coefficients is asked for two liquids.
PairBehavior behaviorOf(const PropertyModel& pair, bool hasActivity, double pressure);

// From x = 0 to 1, level across the gap. It leaves out each liquid that cannot boil.
std::vector<BoilingPair> boilingCurveOf(const PropertyModel& pair, const PairBehavior& behavior,
                                        double pressure, std::size_t steps);

}  // namespace minreflux
