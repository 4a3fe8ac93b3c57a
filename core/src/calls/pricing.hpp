// For the page, which has a design and its size already, and costs them anew as a price is typed.
// This is not installed, and may change.
#pragma once

#include "costing/appraisal.hpp"

namespace minreflux {

costing::Appraisal costOfRun(const Case& column, const Simulation& run, const RoughSize& size);

}  // namespace minreflux
