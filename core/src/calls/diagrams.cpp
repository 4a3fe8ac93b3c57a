#include "minreflux/diagrams.hpp"

#include "calls/answer.hpp"
#include "diagrams/curves.hpp"
#include "diagrams/mccabe_thiele.hpp"
#include "diagrams/real_curve.hpp"
#include "input/validate.hpp"
#include "settling/settle.hpp"

namespace minreflux {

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
  const Request request(column, effort);
  return answer<McCabeThiele>(request, [&](McCabeThiele& diagram, Report& report) {
    validateReflux(reflux, report);
    const Products settled = settleProducts(request.column(), report, request.effort);
    if (!settled.analysis) return;
    const Layout& layout = settled.analysis->layout;
    drawMcCabeThiele(column, layout, reflux, diagram, report);
    if (report.ok() && request.mixture.isReal())
      diagram.real = realCurveOf(request.mixture, settled.table, layout, reflux, report);
  });
}

}  // namespace minreflux
