// Cases for fuzzing: ordinary columns with a few things pushed to, or past, their limits.
#pragma once

#include "minreflux/case.hpp"
#include "support/random.hpp"

namespace minreflux::test {

double extremeNumber(Random& random);
Case extremeCase(Random& random);

}  // namespace minreflux::test
