// Finds compounds by the names that people and simulators give them.
#pragma once

#include <optional>
#include <string_view>

#include "compounds/species.hpp"

namespace minreflux {

// Unset unless the name is exactly that of a compound. Far quicker than matchName() on a miss.
std::optional<Species> speciesNamed(std::string_view name);

CompoundMatch matchName(std::string_view name);

}  // namespace minreflux
