#include "optimize/descent.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "input/specs.hpp"
#include "optimize/polish.hpp"
#include "stagewise/cascade.hpp"

namespace minreflux {
namespace {

// The group that a product is meant for: that of its specs, or else by its place in the column.
double targetGroup(const FlowModel& model, std::size_t stream, double depth) {
  double named = 0;
  int count = 0;
  for (std::size_t n = 0; n < model.column.specs.size(); ++n) {
    const Place place = placeOfSpec(model.column, n);
    if (place.stream != stream || !place.component || !model.column.specs[n].min) continue;
    named += static_cast<double>(model.mixture.groupOf[*place.component].value_or(0));
    ++count;
  }
  return count > 0 ? named / count : (1 - depth) * static_cast<double>(model.mixture.size()) - 0.5;
}

// A cost that is convex in the distance from each product's own group is least for a split in
// order of volatility.
Form disorder(const FlowModel& model) {
  const auto products = static_cast<double>(std::count_if(
      model.ports.begin(), model.ports.end(), [](const Port& port) { return !port.isFeed(); }));
  Form cost = model.constant(0);
  double target = infinity;
  double above = 0;
  for (std::size_t port = 0; port < model.ports.size(); ++port) {
    if (model.ports[port].isFeed()) continue;
    target = std::min(target - 0.3,
                      targetGroup(model, model.ports[port].stream, (above++ + 0.5) / products));
    for (std::size_t g = 0; g < model.mixture.size(); ++g) {
      cost += std::pow(static_cast<double>(g) - target, 2) * model.portFlow(port, g);
    }
  }
  return cost;
}

std::optional<FlowTable> sharpSplit(const FlowModel& model, const Deadline& deadline) {
  DenseLp lp(disorder(model).head(model.unknowns()), model.upperLimits(), deadline);
  Rows rows(lp);
  addCaseRows(model, rows);
  DenseLp::Vertex vertex = lp.corner();
  if (lp.solve(vertex, rows.ids) != LpStatus::optimal) return std::nullopt;
  return model.tableAt(vertex.x, 1e-10);
}

}  // namespace

Descent::Descent(const FlowModel& model, Pattern start, PatternRows& patternRows, DenseLp& lp,
                 const Deadline& deadline, std::function<bool(const Eigen::VectorXd&)> onColumn)
    : model_(model),
      start_(std::move(start)),
      patternRows_(patternRows),
      lp_(lp),
      deadline_(deadline),
      onColumn_(std::move(onColumn)) {}

// The complete patterns whose conditions x comes nearest to meeting, the nearest first.
std::vector<Pattern> Descent::patternsNear(const Eigen::VectorXd& x, double tolerance) {
  std::vector<Pattern> found;
  std::multimap<double, Pattern> queue{{0, start_}};
  for (int visits = 0; !queue.empty() && visits < 3000 && found.size() < 24; ++visits) {
    Pattern pattern = std::move(queue.extract(queue.begin()).mapped());
    if (pattern.complete()) {
      found.push_back(std::move(pattern));
      continue;
    }
    for (Pattern& refined : pattern.refinements()) {
      double miss = lp_.totalBreach(patternRows_.of(refined), x);
      if (refined.complete()) miss += Point(model_, refined, x).worstBreach().amount;
      // Among equals the newest comes first, so that the search goes deep.
      if (miss <= tolerance) queue.emplace(miss - 1e-9 * visits, std::move(refined));
    }
  }
  return found;
}

bool Descent::stepFrom(Eigen::VectorXd& x, double tolerance, double costToBeat) {
  const std::vector<Pattern> patterns = patternsNear(x, tolerance);
  for (const double radius : {0.1, 0.005}) {
    for (const Pattern& pattern : patterns) {
      if (deadline_.passed()) return false;
      const Polished polished = polish(model_, pattern, patternRows_.of(pattern), lp_, x, radius);
      if (!polished.x || lp_.costOf(*polished.x) > costToBeat - 1e-6) continue;
      x = *polished.x;
      return onColumn_(x);
    }
  }
  return false;
}

// A pattern's optimum lies on its border, where it shares the point with its neighbors.
void Descent::fromColumn(Eigen::VectorXd x) {
  while (stepFrom(x, 1e-6, lp_.costOf(x))) {
  }
}

void Descent::fromSimulation(double spareVapor) {
  std::optional<FlowTable> table = sharpSplit(model_, deadline_);
  if (!table) return;
  const Cascade cascade(model_.column, *table);
  const StageCounts stages(cascade.sections(), 48);
  const double distillate = cascade.connections[0].total;
  const double reflux = cascade.leastReflux(stages) + spareVapor / distillate;
  const auto state = findSteadyState(cascade, reflux, stages, deadline_);
  if (!state) return;
  for (std::size_t n = 0; n < cascade.connections.size(); ++n) {
    if (cascade.connections[n].feed) continue;
    const std::vector<double> made = state->product(cascade, n);
    for (std::size_t i = 0; i < made.size(); ++i) {
      table->flows[cascade.connections[n].stream][cascade.components[i]] = made[i];
    }
  }
  Eigen::VectorXd x = model_.unknownsOf(*table, (reflux + 1) * distillate * model_.totalFeed());
  if (stepFrom(x, infinity, infinity)) fromColumn(std::move(x));
}

}  // namespace minreflux
