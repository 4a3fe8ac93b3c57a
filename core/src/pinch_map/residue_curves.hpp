// How the liquid in an open still changes as it boils away: dx/dt = x − y.
#pragma once

#include "pinch_map/plane.hpp"

namespace minreflux {

// Each curve runs from its coldest liquid to its hottest.
struct Residues {
  Path azeotropes;
  std::vector<Path> boundaries;  // the curves into and out of azeotropes that are saddles
  std::vector<Path> curves;      // others, spread over the triangle
};

Residues residuesOf(const BoilingSurface& surface);

}  // namespace minreflux
