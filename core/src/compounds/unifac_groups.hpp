// The groups that compounds are built of in the original UNIFAC, and how those groups interact.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "minreflux/types/compound.hpp"

namespace minreflux {

struct Subgroup {
  std::string_view formula;  // A marks an aromatic carbon, and cy a ring
  int main;                  // the number of its main group, as published
  double volume;             // R
  double area;               // Q
};

// A subgroup stands once for each time that it occurs. Empty for a compound that UNIFAC lacks.
std::vector<const Subgroup*> groupsOf(const Compound& compound);

// In K. Unset where none is published, which is never the same as 0.
std::optional<double> interaction(int main, int partner);

inline constexpr int alkaneGroup = 1;
inline constexpr int aromaticGroup = 3;
inline constexpr int acidGroup = 20;

}  // namespace minreflux
