// A settled case as the paper's answer.
#pragma once

#include "optimize/products.hpp"

namespace minreflux {

// Both are for products with an analysis.
void describeMinimum(const Case& column, Products settled, Solution& solution);
void describeOperation(const Case& column, const Products& settled, double reflux,
                       Operation& operation);

}  // namespace minreflux
