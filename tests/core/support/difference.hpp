#pragma once

#include <cmath>

namespace minreflux::test {

inline double relativeError(double value, double exact) { return std::abs(value / exact - 1); }

// On the scale of the top vapor, so that it has meaning at a reflux of zero.
inline double refluxError(double reflux, double exact) {
  return relativeError(reflux + 1, exact + 1);
}

}  // namespace minreflux::test
