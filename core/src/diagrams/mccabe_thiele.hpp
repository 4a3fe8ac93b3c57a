// The lines of the McCabe–Thiele diagram, for a mixture of two volatilities.
#pragma once

#include "diagrams/binary.hpp"

namespace minreflux {

// The diagram at constant α. It reports a column that is not fed two volatilities.
void drawMcCabeThiele(const Case& column, const Layout& layout, double reflux,
                      McCabeThiele& diagram, Report& report);

// By `real` if that is given, and else at constant α and constant flows.
void traceMcCabeThiele(const Layout& layout, double reflux, McCabeThiele& diagram,
                       const RealBinary* real = nullptr);

McCabeThiele::Staircase stepOff(const Layout& layout, double reflux, double murphree,
                                const RealBinary* real = nullptr);

}  // namespace minreflux
