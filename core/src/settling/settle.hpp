// The steps that every call starts with: validate, balance, find the free flows, analyze. Each of
// these reports all that the user should know of the settled case.
#pragma once

#include "optimize/products.hpp"

namespace minreflux {

Products settleProducts(const Case& column, Report& report, Deadline& deadline,
                        Settling settling = {});

// For a call whose other steps take no time to speak of.
Products settleProducts(const Case& column, Report& report, const Effort& effort);

// For a call that goes on to long work under the same limit. Without a limit from the caller, the
// products are those of solve().
Products settleFirst(const Case& column, Report& report, const Effort& effort);

}  // namespace minreflux
