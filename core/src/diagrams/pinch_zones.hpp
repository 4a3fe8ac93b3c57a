// Where a column's profile runs level.
#pragma once

#include <vector>

#include "minreflux/types/simulation.hpp"

namespace minreflux {

// From the top. Each section of some length has its flattest run, and any other as flat.
std::vector<PinchZone> pinchZonesOf(const std::vector<int>& stages,
                                    const std::vector<Stage>& profile);

}  // namespace minreflux
