#pragma once

#include "properties/caveats.hpp"
#include "properties/free_water.hpp"
#include "settling/request.hpp"

namespace minreflux {

// Runs `steps(result, report)` if the case could be completed, and adds what is known of its
// mixture.
template <typename Result, typename Steps>
Result answer(const Request& request, const Steps& steps) {
  Result result;
  Report report(request.given(), result);
  if (request.completion.ok()) steps(result, report);
  report.adoptNew(request.completion);
  if (result.status != Status::invalid) warnOfMixture(request.mixture, report);
  if constexpr (requires { warnOfFreeWater(request.mixture, result, report); }) {
    if (result.ok()) warnOfFreeWater(request.mixture, result, report);
  }
  return result;
}

}  // namespace minreflux
