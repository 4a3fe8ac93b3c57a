// The curves of the root diagram, and the boxes of the root lanes.
#pragma once

#include "method/layout.hpp"
#include "minreflux/types/diagram.hpp"

namespace minreflux {

void traceRoots(const Layout& layout, RootDiagram& diagram);

void traceLanes(const Layout& layout, double reflux, const std::vector<PerComponent>& liquids,
                RootLanes& lanes);

}  // namespace minreflux
