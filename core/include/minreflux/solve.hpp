// Minimum reflux by the paper's method.
#pragma once

#include "minreflux/types/solution.hpp"

namespace minreflux {

// Chooses the free flows for the least reboiler vapor, within 5 s unless `effort` says otherwise.
// Every call starts with this step, and skips it when given the case that is returned here.
SettledCase settle(const Case& column, const Effort& effort = {});

Solution solve(const Case& column, const Effort& effort = {});

// The sections of the solved column at any reflux ratio.
Operation sectionsAt(const Case& column, double reflux, const Effort& effort = {});

}  // namespace minreflux
