// Divides a petroleum fraction into cuts of equal boiling range and one Watson K.
#pragma once

#include "minreflux/types/mixture.hpp"
#include "support/report.hpp"

namespace minreflux {

void cutCurve(const BoilingCurve& curve, Cuts& result, Report& report);

}  // namespace minreflux
