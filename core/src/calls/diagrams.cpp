#include "minreflux/diagrams.hpp"

#include <algorithm>

#include "calls/complete.hpp"
#include "calls/settle.hpp"
#include "input/conditions.hpp"
#include "input/validate.hpp"
#include "method/curves.hpp"
#include "method/mccabe_thiele.hpp"
#include "method/real_curve.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

RootDiagram rootsOf(const Case& column, const Effort& effort) {
  RootDiagram diagram;
  Report report(column, diagram);
  const Products settled = settleProducts(column, report, effort);
  if (settled.analysis) traceRoots(settled.analysis->layout, diagram);
  return diagram;
}

RootLanes lanesAt(const Case& column, double reflux, const std::vector<PerComponent>& liquids,
                  const Effort& effort) {
  RootLanes lanes;
  Report report(column, lanes);
  validateReflux(reflux, report);
  const auto isLiquid = [&](const PerComponent& x) {
    return x.size() == column.components.size() && std::abs(sum(x) - 1) < 1e-3 &&
           std::none_of(x.begin(), x.end(), [](double fraction) { return fraction < 0; });
  };
  if (!std::all_of(liquids.begin(), liquids.end(), isLiquid)) {
    report.invalid("bad-liquid",
                   "A liquid is not one of this case. Give a mole fraction for each component, "
                   "with a sum of 1.",
                   {.field = "liquids"});
    return lanes;
  }
  const Products settled = settleProducts(column, report, effort);
  if (settled.analysis) traceLanes(settled.analysis->layout, reflux, liquids, lanes);
  return lanes;
}

McCabeThiele linesAt(const Case& column, double reflux, const Effort& effort) {
  McCabeThiele diagram;
  Report report(column, diagram);
  validateReflux(reflux, report);
  const Products settled = settleProducts(column, report, effort);
  if (!settled.analysis) return diagram;
  const Layout& layout = settled.analysis->layout;
  if (layout.groups.size() == 2) {
    traceMcCabeThiele(layout, reflux, diagram);
    Outcome stepping;
    Report steppingReport(column, stepping);
    validateUncoupled(column, steppingReport);
    if (stepping.ok()) diagram.staircase = stepOff(layout, reflux);
    report.adoptAsWarnings(stepping);
    if (isReal(column)) diagram.real = realCurveOf(column, settled.table, layout, reflux, report);
  } else {
    report.invalid("not-binary",
                   "The McCabe–Thiele diagram needs two volatilities, and the feeds hold " +
                       showCount(layout.groups.size()) + ". Use the pinch diagram.",
                   {.field = "components"});
  }
  return diagram;
}

}  // namespace

RootDiagram rootDiagram(const Case& column, const Effort& effort) {
  return onComplete(column, effort, [&](const Case& complete, const Effort& left) {
    return rootsOf(complete, left);
  });
}

RootLanes rootLanes(const Case& column, double reflux, const std::vector<PerComponent>& liquids,
                    const Effort& effort) {
  return onComplete(column, effort, [&](const Case& complete, const Effort& left) {
    return lanesAt(complete, reflux, liquids, left);
  });
}

McCabeThiele mcCabeThiele(const Case& column, double reflux, const Effort& effort) {
  return onComplete(column, effort, [&](const Case& complete, const Effort& left) {
    return linesAt(complete, reflux, left);
  });
}

}  // namespace minreflux
