// Towler and Sinnott, Chemical Engineering Design, Table 7.2: carbon steel, with sieve trays and
// kettle reboilers. The figures are as others quote them, and were not checked against the book.
#include "costing/equipment.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace minreflux::costing {
namespace {

constexpr double indexOfTable = 532.9;

// In the order of Equipment.
constexpr std::array<Correlation, 6> correlations{{{11'600, 34, 0.85, 160, 250'000, 4, " kg"},
                                                   {130, 440, 1.8, 0.5, 5, 1, " m"},
                                                   {28'000, 54, 1.2, 10, 1'000, 3.5, " m²"},
                                                   {29'000, 400, 0.9, 10, 500, 3.5, " m²"},
                                                   {80'000, 109'000, 0.8, 0.2, 60, 2, " MW"},
                                                   {580'000, 20'000, 0.6, 75, 30'000, 2.5, " kW"}}};

constexpr double steelDensity = 7860;      // kg/m³
constexpr double allowedStress = 103'400;  // kPa
constexpr double weldEfficiency = 0.85;
constexpr double corrosion = 0.003175;  // m
constexpr double thinnest = 0.00635;    // m

}  // namespace

const Correlation& correlationOf(Equipment kind) {
  return correlations.at(static_cast<std::size_t>(kind));
}

double capitalOf(Equipment kind, double size, const Economics& prices) {
  const Correlation& it = correlationOf(kind);
  const bool isDivided = kind != Equipment::shell && kind != Equipment::trays;
  // A whole count of units would put steps in the cost.
  const double units = isDivided ? std::max(1.0, size / it.most) : 1;
  return units * (it.a + it.b * std::pow(size / units, it.n)) * it.hand * prices.materialFactor *
         prices.costIndex / indexOfTable;
}

// The wall holds 1.1 times the gauge pressure, and is stiff enough to stand. Wind is left out.
double shellMass(double diameter, double height, double topPressure, double bottomPressure) {
  const double gauge = 1.1 * (bottomPressure - atmosphere);
  const double forPressure =
      gauge * diameter / (2 * weldEfficiency * allowedStress - 1.2 * gauge) + corrosion;
  const double forStiffness =
      std::max(thinnest, corrosion + diameter / 384) * (topPressure < deepVacuum ? 1.25 : 1);
  const double wall = std::max(forPressure, forStiffness);
  const double heads = 0.8 * diameter;
  return steelDensity * std::numbers::pi * (diameter + wall) * (height + heads) * wall;
}

}  // namespace minreflux::costing
