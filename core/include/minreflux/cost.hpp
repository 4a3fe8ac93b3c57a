// What a design costs. These calls need a real mixture and a known flow unit, and give up after
// 120 s unless `effort` says otherwise.
#pragma once

#include "minreflux/types/cost.hpp"

namespace minreflux {

CostedDesign cost(const Case& column, const CostOptions& options = {}, const Effort& effort = {});

// The design of least total annual cost. As the pressure varies, the pressure drop stays.
Cheapest cheapest(const Case& column, const CheapestOptions& options = {},
                  const Effort& effort = {});

}  // namespace minreflux
