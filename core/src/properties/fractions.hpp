// A phase's mole fractions, as a model's equations take them: plain, or with slopes.
#pragma once

#include <algorithm>
#include <cstddef>

#include "support/dual.hpp"

namespace minreflux {

struct Fractions {
  double operator[](std::size_t i) const { return values[i]; }

  // Σ x_i a_i
  template <typename Number>
  Number mean(const Number* a) const {
    Number total = a[0] * values[0];
    for (std::size_t i = 1; i < width; ++i) total += a[i] * values[i];
    return total;
  }

  const double* values;
  std::size_t width;
};

// Each slope is for more of one compound, from `first` on, in place of the last. Nearly all of them
// are 0, which makes a mean far quicker than one of dual numbers.
template <std::size_t Directions>
struct SlopedFractions {
  using Sloped = Dual<double, Directions>;

  SlopedFractions(Fractions fractions, std::size_t firstSloped)
      : plain(fractions),
        width(fractions.width),
        first(firstSloped),
        count(std::min(Directions, width - 1 - first)) {}

  Sloped operator[](std::size_t i) const {
    Sloped x = plain[i];
    for (std::size_t n = 0; n < count; ++n)
      x.slopes[n] = i == first + n ? 1 : i + 1 == width ? -1 : 0;
    return x;
  }

  template <typename Number>
  Sloped mean(const Number* a) const {
    Sloped total = plain.mean(a);
    for (std::size_t n = 0; n < Directions; ++n)
      total.slopes[n] += valueOf(a[std::min(first + n, width - 1)]) - valueOf(a[width - 1]);
    return total;
  }

  Fractions plain;
  std::size_t width;
  std::size_t first;
  std::size_t count;
};

}  // namespace minreflux
