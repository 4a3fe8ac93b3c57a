#pragma once

#include <algorithm>
#include <cstddef>

#include "deadline.hpp"
#include "minreflux/compare.hpp"
#include "solved_column.hpp"

namespace minreflux {

inline constexpr double studySeconds = 30;

// Solves one of `remaining` variants in its share of the time that is left.
inline SolvedColumn solveVariant(const Case& column, const Deadline& deadline,
                                 std::size_t remaining, Variant& variant) {
  const double left = deadline.seconds() * std::max(0.0, 1 - deadline.used());
  Outcome outcome;
  Report report(column, outcome);
  SolvedColumn solved =
      solveColumn(column, report,
                  {.timeLimit = std::min(searchSeconds, left / static_cast<double>(remaining))});
  variant.status = outcome.status;
  variant.proved = solved.proved && outcome.status != Status::failed;
  if (solved.analysis) {
    variant.rmin = solved.analysis->rmin;
    variant.vrebMin = solved.analysis->reboilerVapor();
  }
  return solved;
}

inline void warnOfUnprovedVariants(Report& report) {
  report.warn("unproved",
              "The search for the free flows of some variants stopped at its time limit, so their "
              "figures are missing or may be too high. Allow more time, or give more flows.");
}

}  // namespace minreflux
