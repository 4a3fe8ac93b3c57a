// The picture of a stage-by-stage column of three components.
#pragma once

#include "column/column_layout.hpp"
#include "minreflux/types/diagram.hpp"
#include "minreflux/types/simulation.hpp"
#include "settling/request.hpp"

namespace minreflux {

// For the layout's products, at `map.reflux`. The column of least duty, whose reflux is `map.rmin`,
// says which of a section's simplices is the one that it uses.
void drawPinchMap(const Request& request, const ColumnLayout& layout, const Simulation& minimum,
                  PinchMap& map, Report& report);

}  // namespace minreflux
