// What can be asked of the stage-by-stage column. Each writes its result, or reports why there is
// none.
#pragma once

#include <optional>
#include <vector>

#include "minreflux/types/trays.hpp"
#include "staging/case_search.hpp"

namespace minreflux {

// It keeps the `totals` that are given, of any of the products.
void checkStages(const CaseSearch& search, const std::vector<int>& stages, Check& result,
                 Report& report, const std::vector<ProductTotal>& totals = {});

// At a `multiple` of Rmin, or else at the reflux.
void designColumn(const CaseSearch& search, std::optional<double> multiple, double reflux,
                  Design& result, Report& report);
// The same design, from a minimum that has been found. It has no run after an error.
Tuned designAbove(const CaseSearch& search, const Tuned& least, double multiple, Design& result,
                  Report& report);
// Whole stages leave a design some room. This is the multiple at which it has none.
std::optional<double> multipleNeededBy(const CaseSearch& search, const Tuned& least,
                                       const Tuned& design);
void traceStages(const CaseSearch& search, StageCurve& curve, Report& report);

void findLeastVapor(const CaseSearch& search, SectionLengths sections, LeastVapor& result,
                    Report& report);

// These two are for a valid case and valid trays. The shell may be null.
void sizeColumn(const Mixture& mixture, const std::vector<Stage>& profile, Trays trays,
                const Shell* shell, RoughSize& size, Report& report);
void countStages(const Case& column, int trays, const std::vector<int>& streamTrays,
                 double efficiency, StagesOfTrays& result, Report& report);

}  // namespace minreflux
