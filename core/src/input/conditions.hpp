// A case's pressures, with their defaults.
#pragma once

#include "input/stream_kind.hpp"

namespace minreflux {

inline constexpr double mostColumnPressure = 1e4;  // kPa

inline double topPressure(const Case& column) { return column.pressure.value_or(atmosphere); }
inline double bottomPressure(const Case& column) {
  return column.bottomPressure.value_or(topPressure(column));
}
// A feed's stage is not known until the stages are counted, so its q is for this pressure.
inline double meanPressure(const Case& column) {
  return (topPressure(column) + bottomPressure(column)) / 2;
}

// With the same pressure drop.
inline Case atPressure(Case column, double top) {
  if (column.bottomPressure) *column.bottomPressure += top - topPressure(column);
  column.pressure = top;
  return column;
}

// Whether a feed's q has still to be found.
inline bool needsFlash(const Stream& stream) {
  return isFeed(stream.kind) && (stream.temperature || stream.vaporFraction);
}

// Whether liquid and vapor pass each other in a sidedraw, so that one of them enters the column.
inline bool isTwoWayDraw(const Stream& stream) {
  return isProduct(stream.kind) && !isEnd(stream.kind) && (stream.q < 0 || stream.q > 1);
}
inline bool isCoupledEnd(const Stream& stream) { return stream.coupled && isEnd(stream.kind); }

}  // namespace minreflux
