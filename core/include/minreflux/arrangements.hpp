// Arrangements of several columns that split a case's mixed feed into pure products, at constant α
// and with endless sections. The case's own products, specs and exchangers play no part.
#pragma once

#include "minreflux/types/arrangement.hpp"

namespace minreflux {

Arrangements arrangements(const Case& column, const ArrangementOptions& options = {},
                          const Effort& effort = {});

// The columns of an entry of arrangements(), of which only `name`, `liquid` and `point` are read.
Arrangement arrangement(const Case& column, const RankedArrangement& chosen,
                        const Grouping& groups = {}, const Effort& effort = {});

// The one column at a place in the Vmin diagram.
Arrangement splitAt(const Case& column, VminPlace place, const Grouping& groups = {},
                    const Effort& effort = {});

}  // namespace minreflux
