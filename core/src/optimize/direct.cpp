#include "optimize/direct.hpp"

#include <algorithm>

#include "column/constant_alpha.hpp"
#include "optimize/sharp_split.hpp"

namespace minreflux {
namespace {

// Of the estimated least vapor, since a start has few stages.
constexpr double firstVaporFactor = 1.5;
constexpr double realVaporFactor = 1.2;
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

}  // namespace

std::unique_ptr<DirectSearch> DirectSearch::of(const Case& column, const FlowTable& balanced,
                                               double trace, const Deadline& deadline,
                                               const ColumnModel* model) {
  const auto sharp = balanced.free.empty()
                         ? balanced
                         : sharpSplit(FlowModel(column, balanced), Deadline({}, infinity));
  if (!sharp || !sharp->isComplete()) return nullptr;
  return std::make_unique<DirectSearch>(column, balanced, *sharp, trace, deadline, model);
}

DirectSearch::DirectSearch(const Case& column, const FlowTable& balanced, const FlowTable& sharp,
                           double trace, const Deadline& deadline, const ColumnModel* model)
    : column_(column),
      balanced_(balanced),
      deadline_(deadline),
      ownModel_(model == nullptr ? std::make_unique<ConstantAlphaModel>(column, balanced)
                                 : nullptr),
      model_(model == nullptr ? *ownModel_ : *model),
      goal_(goalOf(column, balanced, sharp.totals(), trace)),
      sections_(model_.sectionFlows(nullptr).size()),
      starts_{{settingFlows(column, balanced, roughTopVapor(column, sharp), sharp.totals())}} {}

void DirectSearch::addStart(const FlowTable& products, const Analysis& analysis) {
  const double topVapor = analysis.topVapor() * analysis.layout.groups.unit;
  starts_.flows.push_back(settingFlows(column_, balanced_, 1.1 * topVapor, products.totals()));
  starts_.enough =
      objectiveOfLevel(Objective::vapor, 1.005 * analysis.reboilerVapor() / products.totalFeed);
}

void DirectSearch::addRealStarts() {
  const ConstantAlphaModel ideal(column_, balanced_);
  const Tuned estimate = tune({ideal, goal_, Objective::vapor, deadline_},
                              {starts_.flows.front(), StageCounts(sections_, 2 * trialLength)},
                              nullptr, {.radius = 0.3, .tolerance = 1e-3, .steps = 30});
  if (estimate.meets()) {
    starts_.flows.insert(starts_.flows.begin(), estimate.run->setting().flows)->x() *=
        realVaporFactor;
    starts_.enough = -infinity;
  }
  for (Eigen::VectorXd& flows : starts_.flows) flows = withEnoughVapor(flows);
}

// A hot feed can boil off a cold reflux, and then far more is needed than any estimate says.
Eigen::VectorXd DirectSearch::withEnoughVapor(const Eigen::VectorXd& flows) const {
  Setting trial{flows, StageCounts(sections_, trialLength)};
  for (int n = 0; n <= mostDoublings; ++n, trial.flows(0) *= 2) {
    if (model_.run(trial, nullptr, deadline_)) return trial.flows;
  }
  return flows;
}

}  // namespace minreflux
