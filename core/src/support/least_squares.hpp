// Fits a few unknowns by damped Gauss–Newton steps (Levenberg and Marquardt).
#pragma once

#include <functional>
#include <vector>

namespace minreflux {

// Appends the misses of these unknowns, always as many.
using Misses = std::function<void(const std::vector<double>& unknowns, std::vector<double>& out)>;

// Moves unknowns of about unit size to the nearest least sum of squared misses, and gives that sum.
double fitLeastSquares(const Misses& missesOf, std::vector<double>& unknowns);

}  // namespace minreflux
