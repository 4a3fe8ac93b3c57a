// The same separation done in other ways, or with one input varied.
#pragma once

#include "minreflux/solve.hpp"
#include "minreflux/types/comparison.hpp"

namespace minreflux {

// Stops after 30 s unless `effort` says otherwise; so does sweep.
Comparison compare(const Case& column, const Effort& effort = {});

// As a feed's total flow varies, each given product flow keeps its share of that component.
Sweep sweep(const Case& column, const SweepRange& range, const Effort& effort = {});

}  // namespace minreflux
