// A rough size for a column of trays.
#pragma once

#include "minreflux/stages.hpp"
#include "minreflux/types/trays.hpp"

namespace minreflux {

// `profile` is that of a stage-by-stage result for this case.
RoughSize roughSize(const Case& column, const std::vector<Stage>& profile, const Trays& trays = {});

// The same, with how near an existing shell is to flooding, and how much more it can take.
RoughSize rateShell(const Case& column, const std::vector<Stage>& profile, const Shell& shell,
                    const Trays& trays = {});

// The equilibrium stages of an existing column, rounded down. `streamTrays` has the tray of each
// stream between the two ends, counted from 1 at the top.
StagesOfTrays stagesOfTrays(const Case& column, int trays, const std::vector<int>& streamTrays,
                            double efficiency = Trays{}.efficiency);

}  // namespace minreflux
