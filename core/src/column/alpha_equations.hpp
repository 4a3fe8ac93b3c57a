// The equations of the column of constant α: each stage's component balances, in its liquid alone.
#pragma once

#include "column/cascade.hpp"
#include "column/relaxation.hpp"

namespace minreflux {

// Adds a step to mole fractions, keeping each positive and each stage's sum at 1.
void advance(std::vector<double>& liquid, const std::vector<double>& step, std::size_t width);

// Fills in the vapor in equilibrium with `state.liquid`, and y / x.
void equilibrate(const Cascade& cascade, SteadyState& state, std::vector<double>& k);

// Takes `state.liquid` to the steady state and fills in `state.vapor`. False if it did not get
// there.
bool relax(const Cascade& cascade, SteadyState& state, StepControl control,
           const Deadline& deadline);

}  // namespace minreflux
