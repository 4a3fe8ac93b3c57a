// The floor and ceiling on the top vapor that hold for sections of any length.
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
};

struct Window {
  WindowEdge floor;
  WindowEdge ceiling;
};

Window findWindow(const Layout& layout);

}  // namespace minreflux
