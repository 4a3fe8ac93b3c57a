// The McCabe–Thiele diagram on the equilibrium curve of a real binary.
#pragma once

#include <optional>

#include "method/layout.hpp"
#include "minreflux/types/diagram.hpp"
#include "properties/mixture.hpp"

namespace minreflux {

// Gives nothing, and a warning, for a mixture that has no such curve.
std::optional<McCabeThiele::Real> realCurveOf(const Mixture& mixture, const FlowTable& table,
                                              const Layout& layout, double reflux, Report& report);

}  // namespace minreflux
