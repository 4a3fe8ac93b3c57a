// Solves many variants of a case.
#pragma once

#include "studies/variant.hpp"

namespace minreflux {

// With the feeds mixed, and in other orders.
void compareFeeds(VariantSolver& solver, Comparison& comparison, Report& report);

void sweepInput(VariantSolver& solver, const SweepRange& range, Sweep& result, Report& report);

}  // namespace minreflux
