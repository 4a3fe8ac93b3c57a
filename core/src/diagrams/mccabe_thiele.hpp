// The lines of the McCabe–Thiele diagram, for a mixture of two volatilities.
#pragma once

#include "method/layout.hpp"
#include "minreflux/types/diagram.hpp"

namespace minreflux {

// The diagram at constant α. It reports a column that is not fed two volatilities.
void drawMcCabeThiele(const Case& column, const Layout& layout, double reflux,
                      McCabeThiele& diagram, Report& report);

// Against `curve` if that is given, and else against the curve of the constant α.
void traceMcCabeThiele(const Layout& layout, double reflux, McCabeThiele& diagram,
                       const Polyline* curve = nullptr);

// Between its points, which ascend in x.
double heightOf(const Polyline& curve, double x);

McCabeThiele::Staircase stepOff(const Layout& layout, double reflux,
                                const Polyline* curve = nullptr);

}  // namespace minreflux
