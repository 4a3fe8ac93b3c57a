// Common compounds, and their relative volatilities at a column's pressure.
#pragma once

#include "minreflux/types/compound.hpp"

namespace minreflux {

std::span<const Compound> compounds();

// Letter case, spaces, commas and hyphens do not matter.
CompoundMatch findCompound(std::string_view name);

// In kPa: a built-in compound's own curve, or else Ambrose and Walton's through the boiling point.
double vaporPressure(const Compound& compound, double kelvin);

// Finds α for each component marked `alphaFromTable`, by its name. The others keep theirs.
// It uses the case's model, or else chooses one from the compounds.
// The work is limited by a count, so α depends on the case alone. If the time runs out first, 60 s
// unless `effort` says otherwise, the call fails.
Volatilities volatilities(const Case& column, const Conditions& conditions = {},
                          const Effort& effort = {});

}  // namespace minreflux
