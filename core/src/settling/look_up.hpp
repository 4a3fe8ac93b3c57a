// α from the compounds, at the temperatures of the column's own products.
#pragma once

#include <optional>

#include "properties/mixture.hpp"

namespace minreflux {

// For each component that is marked `alphaFromTable`. With a temperature, α is the ratio of the
// vapor pressures there.
Volatilities lookUp(const Case& column, const Mixture& mixture, std::optional<double> temperature,
                    const Effort& effort);

}  // namespace minreflux
