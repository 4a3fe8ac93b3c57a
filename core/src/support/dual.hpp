// Dual numbers: a value that carries its slopes through any arithmetic. Nesting two gives a second
// derivative.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>

namespace minreflux {

using std::exp;
using std::log;
using std::sqrt;

inline double valueOf(double number) { return number; }

template <typename Part, std::size_t Directions>
struct Dual {
  Dual() = default;
  Dual(double constant) : value(constant) { slopes.fill(0.0); }

  // Of a function that has this result and this slope at `value`.
  [[nodiscard]] Dual chained(const Part& result, const Part& slope) const {
    Dual out;
    out.value = result;
    for (std::size_t n = 0; n < Directions; ++n) out.slopes[n] = slope * slopes[n];
    return out;
  }

  friend double valueOf(const Dual& a) { return valueOf(a.value); }

  friend Dual operator+(Dual a, const Dual& b) {
    a.value = a.value + b.value;
    for (std::size_t n = 0; n < Directions; ++n) a.slopes[n] = a.slopes[n] + b.slopes[n];
    return a;
  }
  friend Dual operator-(Dual a, const Dual& b) {
    a.value = a.value - b.value;
    for (std::size_t n = 0; n < Directions; ++n) a.slopes[n] = a.slopes[n] - b.slopes[n];
    return a;
  }
  friend Dual operator*(Dual a, const Dual& b) {
    for (std::size_t n = 0; n < Directions; ++n)
      a.slopes[n] = a.slopes[n] * b.value + a.value * b.slopes[n];
    a.value = a.value * b.value;
    return a;
  }
  friend Dual operator+(Dual a, double b) {
    a.value = a.value + b;
    return a;
  }
  friend Dual operator*(Dual a, double b) {
    a.value = a.value * b;
    for (Part& slope : a.slopes) slope = slope * b;
    return a;
  }
  friend Dual operator/(double a, const Dual& b) {
    const Part inverse = 1 / b.value;
    return b.chained(a * inverse, -a * (inverse * inverse));
  }

  friend Dual operator-(const Dual& a) { return a * -1.0; }
  friend Dual operator+(double a, const Dual& b) { return b + a; }
  friend Dual operator-(const Dual& a, double b) { return a + -b; }
  friend Dual operator-(double a, const Dual& b) { return -b + a; }
  friend Dual operator*(double a, const Dual& b) { return b * a; }
  friend Dual operator/(const Dual& a, const Dual& b) { return a * (1 / b); }
  friend Dual operator/(const Dual& a, double b) { return a * (1 / b); }
  template <typename Other>
  Dual& operator+=(const Other& other) {
    return *this = *this + other;
  }

  friend Dual exp(const Dual& a) {
    const Part result = exp(a.value);
    return a.chained(result, result);
  }
  friend Dual log(const Dual& a) { return a.chained(log(a.value), 1 / a.value); }
  friend Dual sqrt(const Dual& a) {
    const Part root = sqrt(a.value);
    return a.chained(root, 0.5 / root);
  }

  Part value;
  std::array<Part, Directions> slopes;
};

// How many times a number has been differentiated.
template <typename Number>
inline constexpr int orderOf = 0;
template <typename Part, std::size_t Directions>
// NOLINTNEXTLINE(bugprone-dynamic-static-initializers): it is constexpr
inline constexpr int orderOf<Dual<Part, Directions>> = 1 + orderOf<Part>;

// A function of one variable, with its first two derivatives.
using Curve = Dual<Dual<double, 1>, 1>;

inline Curve variable(double value) {
  Curve curve(value);
  curve.value.slopes[0] = curve.slopes[0].value = 1;
  return curve;
}

// The derivative. Its own second derivative is not known, and is given as 0.
inline Curve slopeOf(const Curve& curve) {
  Curve slope(0);
  slope.value = curve.slopes[0];
  slope.slopes[0].value = curve.slopes[0].slopes[0];
  return slope;
}

// Gives a root of `miss`, found in plain numbers, its slopes. `steepness` is that of `miss` there.
// Each of Newton's steps makes one more derivative exact.
template <typename Number, typename Miss>
Number withSlopes(double root, double steepness, const Miss& miss) {
  Number refined(root);
  for (int step = 0; step < orderOf<Number>; ++step) {
    const Number off = miss(refined);
    refined = refined - (off - valueOf(off)) / steepness;
  }
  return refined;
}

// c[0] + c[1] x + c[2] x² + …
template <typename Number, std::size_t Count>
Number polynomial(const std::array<double, Count>& c, const Number& x) {
  Number total(c.back());
  for (std::size_t n = Count - 1; n-- > 0;) total = total * x + c[n];
  return total;
}

}  // namespace minreflux
