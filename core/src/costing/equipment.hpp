// The installed cost of each piece of equipment.
#pragma once

#include "minreflux/types/cost.hpp"

namespace minreflux::costing {

// The purchase costs a + b Sⁿ, for a size S from `least` to `most`. Hand's factor installs it.
struct Correlation {
  double a;
  double b;
  double n;
  double least;
  double most;
  double hand;
  const char* unit;  // of S
};

const Correlation& correlationOf(Equipment kind);

// Of one piece. A tray's size is its diameter.
double capitalOf(Equipment kind, double size, const Economics& prices);

// In kPa. With a top under this, the wall is thicker.
inline constexpr double deepVacuum = 50;

// In kg, from m and the absolute pressures in kPa.
double shellMass(double diameter, double height, double topPressure, double bottomPressure);

}  // namespace minreflux::costing
