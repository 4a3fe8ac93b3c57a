// How much water a liquid hydrocarbon dissolves, by Hibbard and Schalla, NACA RM E52D24 (1952).
#pragma once

#include <algorithm>
#include <cmath>

#include "compounds/species.hpp"

namespace minreflux {

// By mass, from a formula such as C6H14.
inline double carbonShareOf(const Species& hydrocarbon) {
  constexpr double carbonMass = 12.011;
  if (hydrocarbon.formula.empty()) return 0.86;  // usual for a petroleum cut
  int atoms = 0;
  for (const char sign : hydrocarbon.formula.substr(1)) {
    if (sign < '0' || sign > '9') break;
    atoms = 10 * atoms + (sign - '0');
  }
  return std::max(1, atoms) * carbonMass / hydrocarbon.molarMass;
}

// As a mole fraction.
inline double waterSolubility(double carbonShare, double kelvin) {
  const double hydrogenToCarbon = 1 / carbonShare - 1;
  return std::pow(10.0, -(4200 * hydrogenToCarbon + 1050) * (1 / kelvin - 0.0016));
}

}  // namespace minreflux
