// Checks each input on its own, before any balance is drawn.
#pragma once

#include "minreflux/case.hpp"
#include "minreflux/types/equilibrium.hpp"
#include "support/report.hpp"

namespace minreflux {

void validate(const Case& column, Report& report);
// All of that but the α, for a case that has yet to find some.
void validateBesidesAlpha(const Case& column, Report& report);
// Only for a call that uses them.
void validatePressures(const Case& column, Report& report);
void validateTemperature(double kelvin, const Place& place, Report& report);
// For the stage-by-stage column, which would need to know what returns through a coupling.
void validateUncoupled(const Case& column, Report& report);

void validateReflux(double reflux, Report& report);
// For a call that needs only the components and their pairs.
void validateMixture(const Case& column, Report& report);
void validateFlash(const Case& column, const FlashConditions& given, Report& report);
// Gives whether each is a composition of the case's components.
bool validateLiquids(const Case& column, const std::vector<std::vector<double>>& liquids,
                     Report& report);

}  // namespace minreflux
