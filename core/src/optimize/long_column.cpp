#include "optimize/long_column.hpp"

#include <array>
#include <utility>

#include "column/constant_alpha.hpp"
#include "optimize/conditions.hpp"
#include "optimize/direct.hpp"
#include "stage_search/exact_values.hpp"

namespace minreflux {
namespace {

// Products with clean zeros are preferred unless they need this much more vapor.
constexpr double worthTraces = 1e-5;
// Stages in each section, tried in turn; 0 stands for long sections.
constexpr std::array lengths{0, 12, 6, 3};

// The open table, with each component's free cells sharing it as the column does.
FlowTable sharedAs(FlowTable open, const std::vector<PerComponent>& made) {
  PerComponent shared(open.feed.size(), 1e-300);
  for (const auto [s, i] : open.free) shared[i] += made[s][i];
  for (const auto [s, i] : open.free) {
    const double flow = made[s][i] / shared[i] * open.unplaced[i];
    open.flows[s][i] = flow > smallestTrace * open.totalFeed ? flow : 0;
  }
  open.free.clear();
  return open;
}

// A point within `radius` of x, relative to each share, that meets exact specs and typed zeros to
// the last digit.
std::optional<Eigen::VectorXd> meetingSpecs(const FlowModel& model, const Eigen::VectorXd& x,
                                            double radius) {
  const Deadline unlimited({}, infinity);
  DenseLp lp(Eigen::VectorXd::Unit(x.size(), x.size() - 1), model.upperLimits(), unlimited);
  Rows rows(lp);
  addCaseRows(model, rows);
  addAbsentComponentRows(model, rows);
  for (Eigen::Index j = 0; j + 1 < x.size(); ++j) {
    const double room = radius * (x(j) * (1 - x(j)) + radius);
    rows.ids.push_back(lp.addRow(Eigen::VectorXd::Unit(x.size(), j), x(j) - room, x(j) + room));
  }
  DenseLp::Vertex vertex = lp.corner();
  if (lp.solve(vertex, rows.ids) != LpStatus::optimal) return std::nullopt;
  return vertex.x;
}

std::optional<Found> solvedAsGiven(const Case& column, const FlowTable& open,
                                   const FlowTable& made) {
  std::optional<Found> best;
  const auto consider = [&](FlowTable table) {
    Outcome outcome;
    Report report(column, outcome);
    auto analysis = analyze(column, table, report);
    if (!analysis ||
        (best && analysis->topVapor() >= best->analysis.topVapor() * (1 - worthTraces)))
      return;
    best.emplace(Found{std::move(table), std::move(*analysis)});
  };
  const FlowModel model(column, open);
  const Eigen::VectorXd x = model.unknownsOf(made, 0);
  consider(model.tableAt(x, 100 * lpNoise));
  consider(made);
  for (const double radius : {1e-4, 1e-3, 1e-2, 1e-1}) {
    if (best) break;
    if (const auto near = meetingSpecs(model, x, radius))
      consider(model.tableAt(*near, 100 * lpNoise));
  }
  return best;
}

}  // namespace

LongColumn* LongColumnSource::get() {
  if (!std::exchange(searched_, true)) {
    const ConstantAlphaModel model(column_, balanced_);
    const auto search = DirectSearch::of(model, defaultTrace, deadline_);
    if (!search) return nullptr;
    // With an exchanger nothing else sees to exact values, or to specs that only short sections
    // meet.
    const bool alone = open_.hasExchanger();
    for (const int count : lengths) {
      const auto least = [&](const Problem& problem) {
        return count == 0
                   ? leastWithLongSections(problem, search->starts())
                   : leastAtStages(problem, search->starts(), model.layout.equalSections(count));
      };
      Tuned tuned = least(search->problem());
      if (tuned.meets()) {
        if (alone) keepNearExactValues(search->problem(), tuned, least);
        meetExactly(search->problem(), tuned);
        Simulation run;
        tuned.run->describe(run);
        const FlowTable made = sharedAs(open_, run.flows);
        const Setting& setting = tuned.run->setting();
        found_.emplace(LongColumn{setting, model.knobs.topVapor.at(setting.values), made,
                                  solvedAsGiven(column_, open_, made)});
      }
      if (!alone || (found_ && found_->given)) break;
    }
  }
  return found_ ? &*found_ : nullptr;
}

}  // namespace minreflux
