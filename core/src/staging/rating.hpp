// The column at a given reflux and given stages.
#pragma once

#include <vector>

#include "input/flow_table.hpp"
#include "minreflux/types/simulation.hpp"
#include "settling/request.hpp"
#include "support/deadline.hpp"

namespace minreflux {

struct Rating {
  const Case& asked;  // whose specs and typed flows the products are judged by
  std::optional<double> reflux;
  const std::vector<int>& stages;
  double trace;
};

// With the totals of the table.
void runColumn(const Request& request, const FlowTable& table, const Rating& rating,
               const Deadline& deadline, Simulation& simulation, Report& report);

// That a reflux ratio is given where it is a knob, and only there.
void validateRatedReflux(const Case& column, const Settings& settings, Report& report);

// Of the fully typed products whose totals are knobs.
std::vector<ProductTotal> typedTotalsOf(const Case& column);

// The table of the case's own products.
FlowTable tableOfProducts(const Request& request, Report& report);

// A table with these totals, for a case without products or specs.
FlowTable tableOfTotals(const Case& column, std::vector<ProductTotal> totals, bool hasReflux,
                        Report& report);

}  // namespace minreflux
