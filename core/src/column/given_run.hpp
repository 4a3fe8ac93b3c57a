// A stage-by-stage result that a caller hands back, which may be of any case.
#pragma once

#include "input/flow_table.hpp"
#include "minreflux/types/simulation.hpp"

namespace minreflux {

// Reports a profile that is not one of a column with this feed, and gives whether it is.
bool validateProfile(const std::vector<Stage>& profile, const PerComponent& feed, const char* field,
                     Report& report);

// The case's table with the run's products, unless it has reported an error.
FlowTable tableOfRun(const Case& column, const Simulation& run, Report& report);

}  // namespace minreflux
