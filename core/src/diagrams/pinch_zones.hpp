// Where a column's profile runs level.
#pragma once

#include <vector>

#include "minreflux/types/simulation.hpp"

namespace minreflux {

// A profile is level where no mole fraction changes by more from stage to stage.
inline constexpr double levelChange = 2e-4;

// The largest change of a mole fraction from the stage above to this one, counted from 1.
double changeTo(const std::vector<Stage>& profile, std::size_t stage);

// From the top. Each section of some length has its flattest run, and any other as flat.
std::vector<PinchZone> pinchZonesOf(const std::vector<int>& stages,
                                    const std::vector<Stage>& profile);

// In the middle of a section's flattest run. A short section has none.
std::optional<std::size_t> flattestStageOf(std::size_t section,
                                           const std::vector<PinchZone>& zones);

}  // namespace minreflux
