// Calls on the stage-by-stage column.
#pragma once

#include "minreflux/solve.hpp"
#include "minreflux/types/simulation.hpp"

namespace minreflux {

// In these calls `stages` has a count for each section, or one for all. Each gives up after 120 s
// unless `effort` says otherwise.

Simulation simulate(const Case& column, double reflux, const std::vector<int>& stages,
                    const Effort& effort = {}, double trace = defaultTrace);

// What an existing column makes. `totals` has each product but the bottoms, and the case's own
// products and specs are read only for the result's `compliance`.
Simulation rate(const Case& column, double reflux, const std::vector<int>& stages,
                const std::vector<ProductTotal>& totals, const Effort& effort = {},
                double trace = defaultTrace);

// The same for any kind of column.
Simulation simulateWith(const Case& column, const Settings& settings, const Effort& effort = {},
                        double trace = defaultTrace);

Check check(const Case& column, const std::vector<int>& stages, double trace = defaultTrace,
            const Effort& effort = {});

// The same, with these products or the free feed held to their totals.
Check checkAtTotals(const Case& column, const std::vector<int>& stages,
                    const std::vector<ProductTotal>& totals, double trace = defaultTrace,
                    const Effort& effort = {});

// The multiple is of the least free feed, if there is one, and else of Rmin. Where that is 0, it is
// of the least reboiler vapor.
Design design(const Case& column, double multiple = defaultMultiple, double trace = defaultTrace,
              const Effort& effort = {});

Design designAtReflux(const Case& column, double reflux, double trace = defaultTrace,
                      const Effort& effort = {});

LeastVapor leastVapor(const Case& column, SectionLengths sections = SectionLengths::longOnly,
                      double trace = defaultTrace, const Effort& effort = {});

StageCurve stageCurve(const Case& column, double trace = defaultTrace, const Effort& effort = {});

}  // namespace minreflux
