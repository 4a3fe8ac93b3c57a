#include "minreflux/solve.hpp"

#include <algorithm>
#include <cmath>

#include "input/validate.hpp"
#include "method/geometry.hpp"
#include "solved_column.hpp"

namespace minreflux {
namespace {

// The condenser condenses vapor of the distillate's composition. The reboiler boils vapor in
// equilibrium with the bottoms. The feeds' q enters through the two vapor flows.
std::optional<Duties> dutiesOf(const Case& column, const FlowTable& table,
                               const Solution& solution) {
  if (!column.molPerSecond) return std::nullopt;
  double topHeat = 0;
  double bottomHeat = 0;
  double bottomVolatility = 0;
  for (std::size_t i = 0; i < column.components.size(); ++i) {
    const Component& component = column.components[i];
    if (table.feed[i] == 0) continue;
    if (!component.latentHeat) return std::nullopt;
    const double boiled = component.alpha * solution.streams.back().composition[i];
    topHeat += solution.streams.front().composition[i] * *component.latentHeat;
    bottomHeat += boiled * *component.latentHeat;
    bottomVolatility += boiled;
  }
  return Duties{
      .condenser = *column.molPerSecond * solution.sections.front().vapor * topHeat,
      .reboiler = *column.molPerSecond * solution.vrebMin * (bottomHeat / bottomVolatility)};
}

}  // namespace

Solution solve(const Case& column, const Effort& effort) {
  Solution solution;
  Report report(column, solution);
  SolvedColumn solved = solveColumn(column, report, effort);
  if (!solved.analysis) return solution;

  Analysis& analysis = *solved.analysis;
  const Layout& layout = analysis.layout;
  addCaveats(column, analysis, report);
  solution.rmin = analysis.rmin;
  solution.vrebMin = analysis.reboilerVapor();
  solution.floor = analysis.bounds.back().reflux;
  const double ceiling = layout.refluxAt(analysis.window.ceiling.topVapor);
  if (std::isfinite(ceiling)) solution.ceiling = ceiling;
  solution.controlling = analysis.controlling();
  solution.bounds = std::move(analysis.bounds);
  solution.streams = describeStreams(solved.table, layout);
  solution.sections = describeSections(column, solved.table, layout, solution.rmin);
  solution.groups.reserve(layout.mixture.size());
  for (std::size_t g = 0; g < layout.mixture.size(); ++g)
    solution.groups.push_back(layout.mixture.members(g));
  solution.duties = dutiesOf(column, solved.table, solution);
  solution.gap = solved.gap;
  solution.proved = solved.proved;
  return solution;
}

Operation sectionsAt(const Case& column, double reflux) {
  Operation operation;
  Report report(column, operation);
  validateReflux(reflux, report);
  const SolvedColumn solved = solveColumn(column, report);
  if (!solved.analysis) return operation;

  operation.sections = describeSections(column, solved.table, solved.analysis->layout, reflux);
  for (const Bound& bound : solved.analysis->bounds) {
    const bool unmet = bound.reflux > reflux + 1e-9 * (reflux + 1);
    if (unmet && bound.kind != BoundKind::floor) operation.unmet.push_back(bound);
  }
  std::stable_sort(operation.unmet.begin(), operation.unmet.end(),
                   [](const Bound& a, const Bound& b) { return a.reflux > b.reflux; });
  const Bound first = solved.analysis->controlling().front();
  if (first.kind == BoundKind::floor && first.reflux > reflux + 1e-9 * (reflux + 1)) {
    operation.unmet.insert(operation.unmet.begin(), first);
  }
  return operation;
}

}  // namespace minreflux
