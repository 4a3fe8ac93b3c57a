#include "optimize/polish.hpp"

#include <utility>

#include "optimize/tuning.hpp"

namespace minreflux {
namespace {

// If a root falls where it cannot, adds rows that hold it halfway, and returns true.
bool stopFallingRoot(const FlowModel& model, const Eigen::VectorXd& x, Rows& rows) {
  const Layout layout(model.column, model.tableAt(x, lpNoise), model.groups);
  if (layout.ports.size() != model.ports.size()) return false;
  const Window window = findWindow(layout);
  if (!window.isShut() || !window.ceiling.passage) return false;
  const Passage passage = *window.ceiling.passage;
  const Theta halfway = between(layout.ports[passage.lowerPort].roots[passage.interval],
                                layout.ports[passage.upperPort].roots[passage.interval]);
  const auto [startsBeyond, stopsShort] = waysAround(model, passage, halfway, -1);
  rows.atLeastZero(startsBeyond);
  rows.atLeastZero(stopsShort);
  return true;
}

}  // namespace

Polished polish(const FlowModel& model, const Pattern& pattern, const RowIds& patternRows,
                DenseLp& lp, Eigen::VectorXd x, double radius) {
  const RowId firstOwnRow = lp.rowCount();
  const Eigen::Index shares = x.size() - 1;
  DenseLp::Vertex start = lp.corner();
  Polished result{.solves = 1};
  if (lp.solve(start, patternRows) != LpStatus::optimal) return result;

  Rows lasting(lp);
  lasting.append(patternRows);
  double lastStep = infinity;
  for (; result.solves <= tuning::polishSteps; ++result.solves) {
    const Point point(model, pattern, x);
    const bool met = isMet(point.worstBreach(), x);
    if (met && stopFallingRoot(model, x, lasting)) {
      radius = lastStep = infinity;
    } else if (met) {
      const bool better = !result.x || lp.costOf(x) < lp.costOf(*result.x) - 1e-12;
      if (better) result.x = x;
      if (!better || lastStep < tuning::convergedStep) break;
    }
    const RowId firstPassingRow = lp.rowCount();
    Rows rows(lp);
    rows.append(lasting.ids);
    point.linearize(rows);
    for (Eigen::Index j = 0; j < shares && radius < 1; ++j) {
      rows.ids.push_back(
          lp.addRow(Eigen::VectorXd::Unit(x.size(), j), x(j) - radius, x(j) + radius));
    }
    DenseLp::Vertex vertex = start;
    const LpStatus status = lp.solve(vertex, rows.ids);
    lp.dropRowsFrom(firstPassingRow);
    if (status != LpStatus::optimal) break;

    // An optimum that lies on a curve, not at a corner, makes the steps swing about it.
    const double step = (vertex.x - x).head(shares).cwiseAbs().maxCoeff();
    if (step > tuning::swingRatio * lastStep && result.solves > 3) radius = step / 3;
    lastStep = step;
    x = std::move(vertex.x);
  }
  lp.dropRowsFrom(firstOwnRow);
  return result;
}

}  // namespace minreflux
