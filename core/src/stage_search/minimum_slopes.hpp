// How a minimum moves with what the search took as given. With Q the cost, g the limits and flows
// that bind, and λ such that Q − λ · g has no slope in any knob, the least Q moves with any
// parameter as Q − λ · g does at fixed knobs.
#pragma once

#include <optional>

#include "stage_search/tuner.hpp"

namespace minreflux {

struct MinimumSlopes {
  Influence cost;
  // Where fewer limits bind than there are knobs, this takes the spare totals to stay.
  Influence reflux;
  // By section: the share of the cost's slope that is held by a flow which has run out.
  std::vector<SectionFlows<double>> dryShares;
};

// For a run of least cost. Gives nothing if nothing binds there, or its slopes are not finite.
std::optional<MinimumSlopes> slopesOfMinimum(const Problem& problem, const ColumnRun& run);

}  // namespace minreflux
