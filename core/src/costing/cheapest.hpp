// The searches for the design of least total annual cost.
#pragma once

#include "minreflux/types/cost.hpp"

namespace minreflux::costing {

// At the case's own pressure.
Cheapest cheapestReflux(const Case& column, const CheapestOptions& options, const Effort& effort);

Cheapest cheapestPressure(const Case& column, const CheapestOptions& options, const Effort& effort);

}  // namespace minreflux::costing
