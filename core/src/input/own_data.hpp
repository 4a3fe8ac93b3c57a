// Checks the user's own constants and pairs, each on its own.
#pragma once

#include "support/report.hpp"

namespace minreflux {

// For a case within the limit of components.
void validateOwnData(const Case& column, Report& report);

// "ethanol and water"
std::string describe(const PairData& pair);

// Whether there are not too many, and each is possible.
bool hasValidPoints(const PairData& pair);

}  // namespace minreflux
