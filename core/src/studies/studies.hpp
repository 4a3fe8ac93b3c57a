// Solves many variants of a case, each with its free products optimized anew. Feed orders rank by
// Rmin, and those that tie by reboiler vapor; a free feed keeps its place. Premixing weights q by
// flow, and takes the best place among the sidedraws. A stage-by-stage sweep starts each point from
// the one before. With several streams it also searches the far end afresh, and follows that back
// if it needs less.
#pragma once

#include "studies/variant.hpp"

namespace minreflux {

// With the feeds mixed, and in other orders.
void compareFeeds(VariantSolver& solver, Comparison& comparison, Report& report);

void sweepInput(VariantSolver& solver, const SweepRange& range, Sweep& result, Report& report);

}  // namespace minreflux
