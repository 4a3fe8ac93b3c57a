#pragma once

#include "support/report.hpp"

namespace minreflux::costing {

// The case's, or else the usual ones.
const Economics& pricesOf(const Case& column);

void validatePrices(const Economics& prices, Report& report);

}  // namespace minreflux::costing
