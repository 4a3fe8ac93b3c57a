// What an answer's equilibrium rests on, and where that is too little.
#pragma once

#include <vector>

#include "minreflux/types/simulation.hpp"
#include "properties/mixture.hpp"

namespace minreflux {

// By component: whether it is a fair share of these flows, or is in them and named in a spec.
std::vector<bool> whichMatter(const Case& column, const PerComponent& flows);

// Warns of pairs without data or with a poor fit, of typed data that the model passes over or does
// not follow, and of compounds with only a boiling point.
void warnOfData(const Mixture& mixture, const ModelKind& model, const PerComponent& flows,
                Report& report);

// Warns of pairs that meet on these stages well outside the temperatures of their data.
void warnOfRanges(const Mixture& mixture, const Fluid& fluid, const std::vector<Stage>& stages,
                  Report& report);

}  // namespace minreflux
