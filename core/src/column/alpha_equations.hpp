// The steady state of the column of constant α: each stage's component balances, in its liquid.
#pragma once

#include <optional>

#include "column/alpha_stages.hpp"
#include "column/relaxation.hpp"

namespace minreflux {

// From the liquid of `profile`. False if it did not get there.
bool relax(const StagePlan& plan, AlphaProfile& profile, StepControl control,
           const Deadline& deadline);

// From a cold start. Gives nothing if it does not converge in time.
std::optional<AlphaProfile> findSteadyState(const StagePlan& plan, const Deadline& deadline);

}  // namespace minreflux
