#include "minreflux/diagrams.hpp"

#include "column/given_run.hpp"
#include "diagrams/curves.hpp"
#include "diagrams/mccabe_thiele.hpp"
#include "diagrams/real_curve.hpp"
#include "input/conditions.hpp"
#include "input/validate.hpp"
#include "pinch_map/pinch_map.hpp"
#include "pinch_map/residue_map.hpp"
#include "settling/answer.hpp"
#include "settling/settle.hpp"
#include "staging/case_search.hpp"

namespace minreflux {
namespace {

McCabeThiele binaryDiagram(const Case& column, const Simulation* minimum, double reflux,
                           const Effort& effort) {
  const Request request(column, effort);
  return answer<McCabeThiele>(request, [&](McCabeThiele& diagram, Report& report) {
    validateReflux(reflux, report);
    const FlowTable table = minimum != nullptr
                                ? tableOfRun(request.column(), *minimum, report)
                                : settleProducts(request.column(), report, request.effort).table;
    if (!report.ok()) return;
    const Layout layout(request.column(), table, Groups(request.column(), table));
    drawMcCabeThiele(column, layout, reflux, diagram, report);
    if (report.ok() && request.mixture.isReal())
      diagram.real = realCurveOf({request, table, layout, minimum}, reflux, report);
  });
}

}  // namespace

RootDiagram rootDiagram(const Case& column, const Effort& effort) {
  const Request request(column, effort);
  return answer<RootDiagram>(request, [&](RootDiagram& diagram, Report& report) {
    const Products settled = settleProducts(request.column(), report, request.effort);
    if (settled.analysis) traceRoots(settled.analysis->layout, diagram);
  });
}

RootLanes rootLanes(const Case& column, double reflux, const std::vector<PerComponent>& liquids,
                    const Effort& effort) {
  const Request request(column, effort);
  return answer<RootLanes>(request, [&](RootLanes& lanes, Report& report) {
    validateReflux(reflux, report);
    if (!validateLiquids(column, liquids, report)) return;
    const Products settled = settleProducts(request.column(), report, request.effort);
    if (settled.analysis) traceLanes(settled.analysis->layout, reflux, liquids, lanes);
  });
}

McCabeThiele mcCabeThiele(const Case& column, double reflux, const Effort& effort) {
  return binaryDiagram(column, nullptr, reflux, effort);
}

McCabeThiele mcCabeThieleOf(const Case& column, const Simulation& minimum, double reflux,
                            const Effort& effort) {
  return binaryDiagram(column, &minimum, reflux, effort);
}

PinchMap pinchMap(const Case& column, std::optional<double> reflux, const Effort& effort) {
  const Request request(column, effort, Alphas::ifPapersIsQuick);
  return answer<PinchMap>(request, [&](PinchMap& map, Report& report) {
    validateReflux(reflux.value_or(0), report);
    const CaseSearch search(request, defaultTrace, report);
    if (report.ok()) validateTernary(column, report);
    const Tuned found = report.ok() ? search.least(SectionLengths::longOnly, report) : Tuned{};
    Simulation minimum;
    if (report.ok()) search.describe(found, minimum, report);
    if (!report.ok()) return;
    // At constant α the paper's method has the minimum and its products exactly.
    const Products& papers = search.settled();
    const bool exact = !search.hasOwnMinimum() && papers.analysis;
    map.rmin = exact ? papers.analysis->rmin : minimum.reflux;
    map.reflux = reflux.value_or(map.rmin);
    const FlowTable table = exact ? papers.table : tableOfRun(request.column(), minimum, report);
    if (report.ok()) drawPinchMap(request, {request.column(), table}, minimum, map, report);
  });
}

ResidueMap residueMap(const Case& column) {
  ResidueMap map;
  Report report(column, map);
  const Mixture mixture(column);
  validateBesidesAlpha(mixture.column(), report);
  validatePressures(column, report);
  if (report.ok()) validateTernary(column, report);
  const auto fluid =
      report.ok() ? mixture.fluidOf(mixedFeed(column), "define it", report) : std::nullopt;
  if (fluid)
    drawResidueMap(mixture, *fluid, {*fluid->properties, topPressure(column)}, map, report);
  return map;
}

PinchMap pinchMapOf(const Case& column, const Simulation& minimum, std::optional<double> reflux) {
  const Request request(column, {}, Alphas::unused);
  return answer<PinchMap>(request, [&](PinchMap& map, Report& report) {
    map.rmin = minimum.reflux;
    map.reflux = reflux.value_or(map.rmin);
    validateReflux(reflux.value_or(0), report);
    validateUncoupled(column, report);
    const FlowTable table = tableOfRun(request.column(), minimum, report);
    if (report.ok()) validateTernary(column, report);
    if (report.ok()) drawPinchMap(request, {request.column(), table}, minimum, map, report);
  });
}

}  // namespace minreflux
