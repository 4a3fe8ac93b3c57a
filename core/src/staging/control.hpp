// What controls a column of least duty. The worth of heat steps from about 0 to about 1 down the
// column, since vapor helps only if it passes the pinch that controls; this names that place.
#pragma once

#include "staging/case_search.hpp"

namespace minreflux {

// Adds the pinches, the worth, what controls and the sensitivity to the description of `run`.
void explainMinimum(const CaseSearch& search, const ColumnRun& run, LeastVapor& result);

}  // namespace minreflux
