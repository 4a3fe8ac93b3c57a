// What controls a column of least duty. The worth of heat steps from about 0 to about 1 down the
// column, since vapor helps only if it passes the pinch that controls; this names that place.
//
// A stream's share is the rise between the flattest runs of the sections beside it. A tangent pinch
// or a double root has the rise around a level stage inside a section, if that is over a third. A
// dry section has its part in holding the duty.
#pragma once

#include "staging/case_search.hpp"

namespace minreflux {

// Adds the pinches, the worth, what controls and the sensitivity to the description of `run`.
void explainMinimum(const CaseSearch& search, const ColumnRun& run, LeastVapor& result);

}  // namespace minreflux
