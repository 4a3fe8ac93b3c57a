// The curves of the diagrams.
#pragma once

#include "minreflux/compounds.hpp"
#include "minreflux/solve.hpp"
#include "minreflux/types/diagram.hpp"
#include "minreflux/types/simulation.hpp"

namespace minreflux {

RootDiagram rootDiagram(const Case& column, const Effort& effort = {});

// `liquids` are compositions to place in the lanes, such as those of a profile.
RootLanes rootLanes(const Case& column, double reflux,
                    const std::vector<PerComponent>& liquids = {}, const Effort& effort = {});

// For a column that is fed exactly two volatilities.
McCabeThiele mcCabeThiele(const Case& column, double reflux, const Effort& effort = {});

// For a column that is fed three components. It is at the minimum unless a reflux is given.
PinchMap pinchMap(const Case& column, std::optional<double> reflux = {}, const Effort& effort = {});

// The part of that which needs no column, by the case's real model or else by one that suits it.
ResidueMap residueMap(const Case& column);

// The two diagrams for the products and pressures of `minimum`, which leastVapor() gave for this
// case.
McCabeThiele mcCabeThieleOf(const Case& column, const Simulation& minimum, double reflux,
                            const Effort& effort = {});
PinchMap pinchMapOf(const Case& column, const Simulation& minimum,
                    std::optional<double> reflux = {});

}  // namespace minreflux
