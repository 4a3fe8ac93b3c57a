// Starts a column from the profile of one with other stage counts.
#pragma once

#include "column/column_layout.hpp"

namespace minreflux {

// For each new stage, the old one to copy. Each section is stretched or shortened at its flattest
// stage, where that disturbs the profile least. A stage's `width` mole fractions start every
// `stride` numbers.
std::vector<std::size_t> restaging(const double* liquid, std::size_t width, std::size_t stride,
                                   const StageCounts& before, const StageCounts& after);

}  // namespace minreflux
