// The columns that the tests and the benchmark share. Components ascend in volatility.
#pragma once

#include <cstddef>
#include <vector>

#include "minreflux/case.hpp"
#include "support/random.hpp"

namespace minreflux::test {

Case makeColumn(const std::vector<double>& alphas, std::vector<Stream> streams);

// From Jiang, Tawarmalani and Agrawal, arXiv:2503.20917.
Case example1();
Case example1Swapped();
Case example2();
Case example3Table2();
Case example3Free();

// 10 components, 3 feeds and 3 sidedraws.
Case largeColumn();

struct Shape {
  std::size_t components = 3;
  std::size_t sideStreams = 1;
  double leastRatio = 1.1;  // of neighboring α
  double mostRatio = 3;
  double trace = 1e-3;  // about the least share of a component that a product takes
};

// All flows are given and positive, and each product is heavier than the one above it.
Case randomColumn(Random& random, const Shape& shape);

}  // namespace minreflux::test
