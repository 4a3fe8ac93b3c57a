#include "optimize/descent.hpp"

#include <map>
#include <utility>

#include "column/alpha_equations.hpp"
#include "optimize/polish.hpp"
#include "optimize/sharp_split.hpp"
#include "optimize/tuning.hpp"

namespace minreflux {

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
  for (int visits = 0;
       !queue.empty() && visits < tuning::descentVisits && found.size() < tuning::descentPatterns;
       ++visits) {
    if (deadline_.passed()) break;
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
  for (const double radius : tuning::descentRadii) {
    for (const Pattern& pattern : patterns) {
      if (deadline_.passed()) return false;
      const Polished polished = polish(model_, pattern, patternRows_.of(pattern), lp_, x, radius);
      if (!polished.x || lp_.costOf(*polished.x) > costToBeat - tuning::leastGain) continue;
      x = *polished.x;
      return onColumn_(x);
    }
  }
  return false;
}

// A pattern's optimum lies on its border, where it shares the point with its neighbors.
void Descent::fromColumn(Eigen::VectorXd x) {
  constexpr double onBorder = 1e-6;
  while (stepFrom(x, onBorder, lp_.costOf(x))) {
  }
}

void Descent::fromSimulation(double spareVapor) {
  std::optional<FlowTable> table = sharpSplit(model_, deadline_);
  if (!table) return;
  const ColumnLayout layout(model_.column, *table);
  StagePlan plan(layout, 0, layout.equalSections(tuning::scoutStages));
  plan.reflux = plan.leastReflux() + spareVapor / plan.totals[0];
  const auto profile = findSteadyState(plan, deadline_);
  if (!profile) return;
  const Eigen::VectorXd made = profile->products(plan);
  for (std::size_t p = 0; p < layout.products.size(); ++p) {
    table->flows[layout.connections[layout.products[p]].stream] =
        layout.inCaseOrder(made.data() + p * layout.width());
  }
  fromProducts(*table, plan.flowsIn(0, plan.reflux).vapor);
}

void Descent::fromProducts(const FlowTable& made, double topVapor) {
  Eigen::VectorXd x = model_.unknownsOf(made, topVapor * model_.totalFeed());
  if (stepFrom(x, infinity, infinity)) fromColumn(std::move(x));
}

}  // namespace minreflux
