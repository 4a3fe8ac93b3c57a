// Which of a section's simplices its column uses.
#pragma once

#include "pinch_map/section_map.hpp"

namespace minreflux {

// The one that holds the profile best. None if all are far from it.
std::optional<SectionMap::Simplex> simplexAround(const SectionMap& section, const Path& profile);

// At another reflux, where the profile may lie anywhere: the one that `known` has become.
std::optional<SectionMap::Simplex> simplexLike(const SectionMap& section,
                                               const SectionMap::Simplex& known);

}  // namespace minreflux
