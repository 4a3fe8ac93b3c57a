// The same separation done in other ways, or with one input varied.
#pragma once

#include "minreflux/solve.hpp"
#include "minreflux/types/comparison.hpp"

namespace minreflux {

// Stops after 30 s unless `effort` says otherwise; so does sweep.
Comparison compare(const Case& column, const Effort& effort = {});

// The same by the case's own model, with no decomposition. A free feed keeps its place. Stops after
// 120 s; so does a real sweep.
Comparison compareReal(const Case& column, const Effort& effort = {});

// As a feed's total flow varies, each given product flow keeps its share of that component. A free
// feed is held at each total, and the pressure drop stays as the pressure varies.
Sweep sweep(const Case& column, const SweepRange& range, const Effort& effort = {});

}  // namespace minreflux
