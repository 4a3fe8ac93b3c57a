// Solves many variants of a complete case, by the paper's method.
#pragma once

#include "minreflux/types/comparison.hpp"
#include "support/report.hpp"

namespace minreflux {

// With the feeds mixed, and in other orders.
void compareFeeds(const Case& column, const Effort& effort, Comparison& comparison, Report& report);

void sweepInput(const Case& column, const SweepRange& range, const Effort& effort, Sweep& result,
                Report& report);

}  // namespace minreflux
