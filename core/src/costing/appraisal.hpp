// The cost of a design, with what a user must know of it.
#pragma once

#include "costing/plant.hpp"
#include "minreflux/types/cost.hpp"

namespace minreflux::costing {

struct Appraisal : Outcome {
  Cost cost{};
  std::optional<HeatPump> heatPump{};
};

// These are for a case that is costable.
Appraisal appraise(const Mixture& mixture, const Simulation& run, const RoughSize& size);

// Sizes the design, and costs it.
void appraise(const Mixture& mixture, const Trays& trays, CostedDesign& design, Report& report);

}  // namespace minreflux::costing
