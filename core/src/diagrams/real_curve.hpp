// The McCabe–Thiele diagram on the equilibrium curve of a real binary.
#pragma once

#include <optional>

#include "method/layout.hpp"
#include "minreflux/types/diagram.hpp"
#include "minreflux/types/simulation.hpp"
#include "settling/request.hpp"

namespace minreflux {

struct BinaryColumn {
  const Request& request;
  const FlowTable& table;
  const Layout& layout;
  const Simulation* minimum;  // may be null; it gives the pressure at each composition
};

// Gives nothing, and a warning, for a mixture that has no such curve.
std::optional<McCabeThiele::Real> realCurveOf(const BinaryColumn& column, double reflux,
                                              Report& report);

}  // namespace minreflux
