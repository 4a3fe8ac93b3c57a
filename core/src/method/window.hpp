// The floor and ceiling on the top vapor that hold for sections of any length. These are not in
// the paper; README.md derives them.
#pragma once

#include <cstddef>
#include <optional>

#include "method/layout.hpp"

namespace minreflux {

// The journey of one root from a product to the next product below it.
struct Passage {
  std::size_t upperPort = 0;
  std::size_t lowerPort = 0;
  std::size_t interval = 0;
};

struct WindowEdge {
  double topVapor = 0;
  std::optional<Passage> passage{};  // unset for a floor from a dry section, and for no ceiling
  // With a passage, the place on it that sets the edge.
  std::size_t section = 0;
  double theta = 0;
};

struct Window {
  WindowEdge floor;
  WindowEdge ceiling;

  // The margin is for rounding, which can put the ceiling of a real long column under its floor.
  [[nodiscard]] bool isShut() const { return ceiling.topVapor < 0.95 * floor.topVapor; }
};

Window findWindow(const Layout& layout);

}  // namespace minreflux
