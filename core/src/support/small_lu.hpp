// Gaussian elimination with row pivoting. Eigen's costs several times as much at these sizes, which
// are known only at run time.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace minreflux {

// Eliminates in the first n columns of n rows of `width` numbers, and solves for the other columns
// in place.
inline void eliminate(double* rows, std::size_t n, std::size_t width) {
  for (std::size_t k = 0; k < n; ++k) {
    std::size_t pivot = k;
    for (std::size_t i = k + 1; i < n; ++i) {
      if (std::abs(rows[i * width + k]) > std::abs(rows[pivot * width + k])) pivot = i;
    }
    double* own = rows + k * width;
    if (pivot != k) std::swap_ranges(own + k, own + width, rows + pivot * width + k);
    const double scale = 1 / own[k];
    for (std::size_t j = k + 1; j < width; ++j) own[j] *= scale;
    for (std::size_t i = 0; i < n; ++i) {
      double* __restrict row = rows + i * width;
      const double factor = row[k];
      if (i == k || factor == 0) continue;
      for (std::size_t j = k + 1; j < width; ++j) row[j] -= factor * own[j];
    }
  }
}

}  // namespace minreflux
