// Roots, simplices and compositions, in the case's own component order and unit.
#pragma once

#include <array>
#include <vector>

#include "method/layout.hpp"
#include "minreflux/types/solution.hpp"

namespace minreflux {

std::vector<Section> describeSections(const Case& column, const FlowTable& table,
                                      const Layout& layout, double reflux);

std::vector<SolvedStream> describeStreams(const FlowTable& table, const Layout& layout);

// The parts of an interval in which a section's ψ is not above the top vapor.
std::vector<std::array<double, 2>> rangesBelow(const Groups& groups, const SectionCurve& section,
                                               std::size_t interval, double topVapor);

}  // namespace minreflux
