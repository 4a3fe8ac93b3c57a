// A flash as a user asks for it, in the case's own components.
#pragma once

#include "minreflux/types/equilibrium.hpp"
#include "properties/mixture.hpp"

namespace minreflux {

// For valid conditions.
void findEquilibrium(const Mixture& mixture, const FlashConditions& given, Equilibrium& result,
                     Report& report);

}  // namespace minreflux
