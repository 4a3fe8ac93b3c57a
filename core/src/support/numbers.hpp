#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>
#include <numeric>
#include <vector>

namespace minreflux {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double epsilon = std::numeric_limits<double>::epsilon();

// As Eigen counts.
inline std::ptrdiff_t indexOf(std::size_t value) { return static_cast<std::ptrdiff_t>(value); }

// False for NaN.
inline bool within(double value, double low, double high) { return value >= low && value <= high; }

inline double sum(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

inline double dot(const double* a, const double* b, std::size_t count) {
  return std::inner_product(a, a + count, b, 0.0);
}

inline double largestOf(const double* values, std::size_t count) {
  double largest = 0;
  for (std::size_t n = 0; n < count; ++n) largest = std::max(largest, std::abs(values[n]));
  return largest;
}

// Scales values that are not all zero to a sum of 1, and gives the sum that they had.
inline double normalize(double* values, std::size_t count) {
  const double total = std::accumulate(values, values + count, 0.0);
  for (std::size_t n = 0; n < count; ++n) values[n] /= total;
  return total;
}

inline std::vector<double> fractionsOf(std::vector<double> values) {
  normalize(values.data(), values.size());
  return values;
}

// From 0 to 1, closer together at the ends, where curves bend most.
inline double spaced(std::size_t n, std::size_t count) {
  return (1 - std::cos(std::numbers::pi * static_cast<double>(n) / static_cast<double>(count))) / 2;
}

// Where a function that rises from `low` to `high` passes 0, by bisection.
template <typename Function>
double whereRising(const Function& function, double low, double high, int halvings = 45) {
  for (int n = 0; n < halvings; ++n) {
    const double middle = (low + high) / 2;
    (function(middle) < 0 ? low : high) = middle;
  }
  return high;
}

}  // namespace minreflux
