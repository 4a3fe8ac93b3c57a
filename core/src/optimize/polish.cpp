#include "optimize/polish.hpp"

#include <utility>

namespace minreflux {

Polished polish(const FlowModel& model, const Pattern& pattern, const RowIds& patternRows,
                DenseLp& lp, Eigen::VectorXd x) {
  const RowId firstOwnRow = lp.rowCount();
  const Eigen::Index shares = x.size() - 1;
  DenseLp::Vertex start = lp.corner();
  Polished result{.solves = 1};
  if (lp.solve(start, patternRows) != LpStatus::optimal) return result;

  double radius = infinity;
  double lastStep = infinity;
  for (; result.solves <= 30; ++result.solves) {
    const Point point(model, pattern, x);
    if (isMet(point.worstBreach(), x)) {
      const bool better = !result.x || lp.costOf(x) < lp.costOf(*result.x) - 1e-12;
      if (better) result.x = x;
      if (!better || lastStep < 1e-6) break;
    }
    Rows rows(lp);
    rows.append(patternRows);
    point.linearize(rows);
    for (Eigen::Index j = 0; j < shares && radius < 1; ++j) {
      rows.ids.push_back(
          lp.addRow(Eigen::VectorXd::Unit(x.size(), j), x(j) - radius, x(j) + radius));
    }
    DenseLp::Vertex vertex = start;
    const LpStatus status = lp.solve(vertex, rows.ids);
    lp.dropRowsFrom(firstOwnRow);
    if (status != LpStatus::optimal) break;

    // An optimum that lies on a curve, not at a corner, makes the steps swing about it.
    const double step = (vertex.x - x).head(shares).cwiseAbs().maxCoeff();
    if (step > 0.7 * lastStep && result.solves > 3) radius = step / 3;
    lastStep = step;
    x = std::move(vertex.x);
  }
  return result;
}

}  // namespace minreflux
