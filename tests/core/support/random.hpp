// Seeded numbers that, unlike the standard distributions, are the same with every library.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <random>

namespace minreflux::test {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  double uniform(double low, double high) {
    return low + (high - low) * std::ldexp(static_cast<double>(engine_() >> 11), -53);
  }
  double logUniform(double low, double high) { return low * std::pow(high / low, uniform(0, 1)); }
  bool chance(double share) { return uniform(0, 1) < share; }
  std::size_t below(std::size_t count) { return engine_() % count; }
  // Both ends included.
  std::size_t between(std::size_t low, std::size_t high) { return low + below(high - low + 1); }

  template <typename Value>
  Value oneOf(std::initializer_list<Value> values) {
    return values.begin()[below(values.size())];
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace minreflux::test
