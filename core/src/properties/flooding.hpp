// The diameter of a tray by Fair's (1961) correlation of entrainment flooding.
#pragma once

#include "minreflux/types/trays.hpp"
#include "properties/mixture.hpp"

namespace minreflux {

struct TrayLoad {
  double liquid;  // kg/s
  double vapor;
  double liquidDensity;  // kg/m³
  double vaporDensity;
  double surfaceTension;  // mN/m
};

// For a stage with a temperature and a pressure, and compounds with molar masses.
TrayLoad loadOf(const Fluid& fluid, const Stage& stage, double molPerSecond);

// In m/s, over the area that the downcomer leaves free.
double floodingSpeed(const TrayLoad& load, double spacing);

// In m.
double diameterFor(const TrayLoad& load, const Trays& trays);

}  // namespace minreflux
