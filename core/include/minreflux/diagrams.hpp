// The curves of the diagrams.
#pragma once

#include "minreflux/compounds.hpp"
#include "minreflux/solve.hpp"
#include "minreflux/types/diagram.hpp"

namespace minreflux {

RootDiagram rootDiagram(const Case& column, const Effort& effort = {});

// `liquids` are compositions to place in the lanes, such as those of a profile.
RootLanes rootLanes(const Case& column, double reflux,
                    const std::vector<PerComponent>& liquids = {}, const Effort& effort = {});

// For a column that is fed exactly two volatilities.
McCabeThiele mcCabeThiele(const Case& column, double reflux, const Effort& effort = {});

}  // namespace minreflux
