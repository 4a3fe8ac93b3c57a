// The step before all others: finds the α and q that a case leaves to its compounds.
#pragma once

#include <optional>

#include "minreflux/solve.hpp"
#include "properties/caveats.hpp"
#include "support/deadline.hpp"

namespace minreflux {

// For a valid case. Each feed then has a q and nothing in its place.
Case withFeedsFlashed(Case column, Report& report);

// For an exchanger's duty. Those that the case has are kept.
void fillInLatentHeats(Case& column);

bool lacksAlpha(const Case& column);

// For the real column, which has no use for α: any will do, and none is looked up.
Case withAnyAlpha(Case column);

// Gives nothing if the case is complete as it is, or after it has reported an error.
std::optional<Case> completed(const Case& given, const Effort& effort, Report& report);

// Runs `call` on the complete case, in the time that is left, and adds what is known of the
// mixture.
template <typename Call>
auto onComplete(const Case& given, const Effort& effort, const Call& call) {
  using Result = decltype(call(given, effort));
  Outcome completing;
  Report completingReport(given, completing);
  const std::optional<Deadline> clock =
      effort.timeLimit ? std::optional(Deadline(effort, 0)) : std::nullopt;
  const std::optional<Case> own = completed(given, effort, completingReport);
  std::optional<Effort> left;
  if (clock && lacksAlpha(given)) left = {clock->secondsLeft(), effort.onProgress};

  Result result = completing.ok() ? call(own ? *own : given, left ? *left : effort) : Result{};
  Report report(given, result);
  report.adoptNew(completing);
  if (result.status != Status::invalid) warnOfMixture(given, report);
  return result;
}

}  // namespace minreflux
