// The built-in compounds, from core/data/compounds.csv.
#pragma once

#include <span>

#include "compounds/species.hpp"

namespace minreflux {

// The two have the same order.
std::span<const Compound> compoundTable();
std::span<const Species> speciesTable();

}  // namespace minreflux
