#include "optimize/direct.hpp"

#include <algorithm>

#include "column/constant_alpha.hpp"
#include "optimize/sharp_split.hpp"

namespace minreflux {
namespace {

// Of the estimated least vapor, since a start has few stages.
constexpr double firstVaporFactor = 1.5;
constexpr double realVaporFactor = 1.2;
constexpr double firstBoilUp = 0.1;  // of the liquid that is fed
constexpr int trialLength = 12;
constexpr int mostDoublings = 6;

// Underwood's top vapor for the hardest cut between two products, were all feeds mixed there.
double roughTopVapor(const Case& column, const FlowTable& sharp) {
  const Layout layout(column, sharp, Groups(column, sharp));
  const Groups& groups = layout.groups;
  double vapor = 0;
  for (const SectionCurve& section : layout.sections)
    vapor = std::max({vapor, section.vaporOffset, section.liquidOffset});
  const double dry = vapor;
  const PoleSum feed(groups.alpha, groups.gather(sharp.feed), 0);
  PerGroup above(groups.size());
  for (std::size_t port = 0; port < layout.sections.size(); ++port) {
    if (!layout.ports[port].isProduct()) continue;
    for (std::size_t g = 0; g < above.size(); ++g) above[g] += layout.ports[port].flows[g];
    const PoleSum upward(groups.alpha, above, 0);
    for (std::size_t j = 0; j < groups.intervals(); ++j) {
      vapor = std::max(vapor, upward(feed.zeroOrEnd(groups.start(j), groups.end(j))));
    }
  }
  return std::max(firstVaporFactor * vapor, dry + vapor / 2) * groups.unit;
}

// Each product has an equal share of the mixed feed.
FlowTable evenSplit(const ColumnLayout& layout) {
  FlowTable even = layout.table;
  even.free.clear();
  for (const std::size_t n : layout.products) {
    PerComponent& flows = even.flows[layout.connections[n].stream] = even.feed;
    for (double& flow : flows) flow /= static_cast<double>(layout.products.size());
  }
  return even;
}

}  // namespace

std::optional<DirectSearch> DirectSearch::of(const ColumnModel& model, double trace,
                                             const Deadline& deadline) {
  const FlowTable& balanced = model.layout.table;
  const auto sharp = balanced.free.empty() ? balanced
                                           : sharpSplit(FlowModel(model.layout.column, balanced),
                                                        Deadline({}, infinity));
  const bool found = sharp && sharp->isComplete();
  // At another flow of a free feed, the balances may have a solution.
  if (!found && !model.layout.freeFeed) return std::nullopt;
  return DirectSearch(model, found ? *sharp : evenSplit(model.layout), trace, deadline);
}

DirectSearch::DirectSearch(const ColumnModel& model, const FlowTable& sharp, double trace,
                           const Deadline& deadline)
    : model_(&model),
      deadline_(&deadline),
      trace_(trace),
      goal_(goalOf(model, sharp.totals(), trace)) {
  const double vapor =
      model.layout.ends.areFitted() ? roughTopVapor(model.layout.column, sharp) : 0;
  starts_.values = {model.knobs.valuesFor(vapor, sharp.totals())};
}

void DirectSearch::addStart(const FlowTable& products, const Analysis& analysis) {
  const double topVapor = analysis.topVapor() * analysis.layout.groups.unit;
  starts_.values.push_back(model_->knobs.valuesFor(1.1 * topVapor, products.totals()));
  starts_.rmin = analysis.rmin;
  starts_.enough = objectiveOfCost(*model_, 1.005 * analysis.reboilerVapor() / products.totalFeed);
}

void DirectSearch::addRealStarts() {
  const ConstantAlphaModel ideal(model_->layout.column, model_->layout.table);
  const Problem problem{ideal, goal_, Objective::vapor, *deadline_};
  Tuned estimate = longEnough(problem, starts_.values.front());
  if (estimate.run) {
    const int length = std::min(2 * longestOf(estimate.stages()), ideal.layout.longestSection());
    estimate = retune(problem, estimate, ideal.layout.equalSections(length),
                      {.radius = 0.3, .tolerance = 1e-3, .steps = 30});
  }
  if (estimate.meets()) {
    starts_.values.insert(starts_.values.begin(), estimate.run->setting().values)->x() *=
        realVaporFactor;
    // One feed and two products have a single optimum.
    if (model_->layout.sections() > 2) starts_.enough = -infinity;
  }
  for (Eigen::VectorXd& values : starts_.values) values = withEnoughVapor(values);
}

void DirectSearch::addStartsForEnds(double freeFeed) {
  const ColumnLayout& layout = model_->layout;
  const Knobs& knobs = model_->knobs;
  Eigen::VectorXd& values = starts_.values.front();
  if (layout.ends.reboiler && !layout.ends.condenser) {
    // What the feeds bring as vapor leaves at the top, whatever the specs.
    double flashed = 0;
    for (const ColumnLayout::Connection& stream : layout.connections)
      flashed += isFeed(stream.kind) ? std::clamp(1 - stream.q, 0.0, 1.0) * stream.total : 0;
    values(0) = std::max(values(0), flashed + firstBoilUp * (1 - flashed));
  }
  if (layout.freeFeed) {
    Eigen::VectorXd typed = values;
    typed(knobs.costly()) = std::clamp(freeFeed / layout.table.totalFeed, 1e-3, 1e2);
    if (knobs.totals.back().at(typed) > leastProductShare || !layout.ends.setTotals())
      starts_.values.insert(starts_.values.begin(), typed);
  }
  if (knobs.size() == 0) return;
  starts_.values.front() = withEnoughVapor(starts_.values.front());
}

// A hot feed can boil off a cold reflux, and then far more is needed than any estimate says.
Eigen::VectorXd DirectSearch::withEnoughVapor(const Eigen::VectorXd& values) const {
  const ColumnLayout& layout = model_->layout;
  const auto runs = [&](const Eigen::VectorXd& at) {
    return model_->run({at, layout.equalSections(trialLength)}, nullptr, *deadline_) != nullptr;
  };
  Eigen::VectorXd more = values;
  Eigen::VectorXd less = values;
  // With neither exchanger, too much of one feed leaves nothing of the other's phase.
  const bool bothWays = !layout.ends.setTotals();
  for (int n = 0; n <= mostDoublings; ++n) {
    if (runs(more)) return more;
    if (bothWays && n > 0 && runs(less)) return less;
    more = model_->knobs.harder(more, bothWays ? 4 : 2);
    less = model_->knobs.harder(less, 0.25);
  }
  return values;
}

}  // namespace minreflux
