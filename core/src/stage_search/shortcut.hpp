// Fenske, Gilliland and Kirkbride, for comparison with the stage-by-stage design.
#pragma once

#include <optional>

#include "method/analysis.hpp"
#include "minreflux/types/simulation.hpp"

namespace minreflux {

// Gives nothing unless the column has one feed and two products.
std::optional<Shortcut> classicalShortcut(const Case& column, const Analysis& analysis,
                                          double reflux, double trace);

}  // namespace minreflux
