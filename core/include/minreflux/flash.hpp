// Properties of a case's compounds, without a column. The case needs only its components.
#pragma once

#include "minreflux/types/equilibrium.hpp"

namespace minreflux {

// By the case's real model, or else by one that suits the compounds.
Equilibrium flash(const Case& mixture, const FlashConditions& conditions);

// Of each pure compound, where it boils at the case's pressure.
LatentHeats latentHeats(const Case& mixture);

}  // namespace minreflux
