// All that a cost needs to know of a column.
#pragma once

#include <optional>
#include <vector>

#include "minreflux/types/trays.hpp"
#include "properties/mixture.hpp"

namespace minreflux::costing {

enum class Site { top, bottom, side };

struct Load {
  Site site = Site::side;
  std::size_t stream = 0;
  bool heats = false;
  double duty = 0;    // kW
  double kelvin = 0;  // of the process
};

struct Plant {
  double trays = 0;
  double height = 0;  // m
  double diameter = 0;
  double topPressure = 0;  // kPa
  double bottomPressure = 0;
  double coldest = 0;              // K
  double criticalTemperature = 0;  // K, the distillate's mean
  double mostPressure = 0;         // kPa, of the top, to keep clear of the critical point
  std::vector<Load> loads{};       // one for each exchanger, top first
};

// Reports a case that can have no cost, whatever its design.
void validateCostable(const Mixture& mixture, Report& report);

// Gives nothing after it has reported what the run or its size lacks.
std::optional<Plant> plantOf(const Mixture& mixture, const Simulation& run, const RoughSize& size,
                             Report& report);

// Between two plants of one case. Sizes go as powers of the pressure, and temperatures as by
// Clausius and Clapeyron.
Plant plantBetween(const Plant& low, const Plant& high, double topPressure);

}  // namespace minreflux::costing
