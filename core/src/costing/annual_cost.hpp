// A plant's utilities, exchangers and cost a year, with and without a heat pump.
#pragma once

#include "costing/plant.hpp"
#include "minreflux/types/cost.hpp"

namespace minreflux::costing {

// The mildest whose supply is at least the approach from the process. Null if there is none.
const Utility* utilityFor(const Load& load, const Economics& prices);

// The first load that no utility serves, or else null.
const Load* unservedIn(const Plant& plant, const Economics& prices);

std::vector<const CostPart*> eachOf(const CostParts& parts);

inline double runningOf(const Cost& cost) { return cost.yearlyUtilities + cost.yearlyCarbon; }

// For a plant whose loads are all served.
Cost costOf(const Plant& plant, const Economics& prices);

// Gives nothing where none suits. `plain` is the cost without one.
std::optional<HeatPump> heatPumpFor(const Plant& plant, const Cost& plain, const Economics& prices);

}  // namespace minreflux::costing
