// Roots, simplices and compositions, in the case's own component order and unit.
#pragma once

#include <vector>

#include "method/layout.hpp"
#include "minreflux/solve.hpp"

namespace minreflux {

std::vector<Section> describeSections(const Case& column, const FlowTable& table,
                                      const Layout& layout, double reflux);

std::vector<SolvedStream> describeStreams(const FlowTable& table, const Layout& layout);

}  // namespace minreflux
