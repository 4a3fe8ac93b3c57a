// What the studies share.
#pragma once

#include <cstddef>

#include "settling/settle.hpp"
#include "studies/studies.hpp"

namespace minreflux {

inline constexpr double studySeconds = 30;

// The case as it is gets a third of the caller's limit, and its variants the rest.
inline Products settleOriginal(const Case& column, const Effort& effort, Outcome& outcome) {
  Report report(column, outcome);
  Effort share;
  if (effort.timeLimit) share.timeLimit = *effort.timeLimit / 3;
  return settleProducts(column, report, share);
}

// Solves one of `remaining` variants in its share of the time that is left.
inline Products solveVariant(const Case& column, const Deadline& deadline, std::size_t remaining,
                             Variant& variant) {
  Outcome outcome;
  Report report(column, outcome);
  Products settled = settleProducts(
      column, report, {.timeLimit = deadline.secondsLeft() / static_cast<double>(remaining)});
  variant.status = outcome.status;
  variant.proved =
      settled.settlement ? settled.settlement->proved : outcome.status != Status::failed;
  if (settled.analysis) {
    variant.rmin = settled.analysis->rmin;
    variant.vrebMin = settled.analysis->reboilerVapor();
  }
  return settled;
}

inline void warnOfUnprovedVariants(Report& report) {
  report.warn("unproved",
              "The search for the free flows of some variants stopped at its time limit, so their "
              "figures are missing or may be too high. Allow more time, or give more flows.");
}

}  // namespace minreflux
