#include "column/given_run.hpp"

#include <algorithm>
#include <cmath>

#include "column/column_layout.hpp"
#include "input/validate.hpp"

namespace minreflux {
namespace {

// Of the feed.
constexpr double balancedWithin = 1e-6;

bool fitsCase(const Stage& stage, const PerComponent& feed) {
  const auto isComposition = [&](const PerComponent& fractions) {
    double total = 0;
    for (std::size_t i = 0; i < feed.size() && fractions.size() == feed.size(); ++i)
      total += fractions[i] < 0 ? NAN : feed[i] > 0 ? fractions[i] : 0;
    return std::abs(total - 1) < 1e-3;
  };
  return isComposition(stage.liquid) && isComposition(stage.vapor) && stage.liquidFlow >= 0 &&
         stage.vaporFlow >= 0 && stage.temperature.value_or(1) > 0 &&
         stage.pressure.value_or(1) > 0;
}

// Gives whether they have the table's shape and close its balances.
bool takeProducts(const Case& column, const std::vector<PerComponent>& flows, FlowTable& table) {
  if (flows.size() != table.flows.size()) return false;
  const auto fits = [&](const PerComponent& own) { return own.size() == table.feed.size(); };
  if (!std::all_of(flows.begin(), flows.end(), fits)) return false;
  if (const auto s = Ends(column).freeFeed) {
    const double factor = sum(flows[*s]) / sum(table.flows[*s]);
    if (!(factor > 0)) return false;
    for (double& flow : table.flows[*s]) flow *= factor;
    table.feed = fedIn(column, table.flows);
    table.totalFeed = sum(table.feed);
  }
  PerComponent left = table.feed;
  for (std::size_t s = 0; s < flows.size(); ++s) {
    if (!isProduct(column.streams[s].kind)) continue;
    for (std::size_t i = 0; i < left.size(); ++i) left[i] -= flows[s][i] < 0 ? NAN : flows[s][i];
    table.flows[s] = flows[s];
  }
  table.free.clear();
  return table.isComplete() && std::all_of(left.begin(), left.end(), [&](double flow) {
           return std::abs(flow) <= balancedWithin * table.totalFeed;
         });
}

bool hasStagesOf(const ColumnLayout& layout, const Simulation& run) {
  const auto isCount = [](int count) { return count >= 0 && count <= limits::stages; };
  return run.stages.size() == layout.sections() &&
         std::all_of(run.stages.begin(), run.stages.end(), isCount) && layout.admits(run.stages) &&
         totalOf(run.stages) == static_cast<int>(run.profile.size());
}

}  // namespace

bool validateProfile(const std::vector<Stage>& profile, const PerComponent& feed, const char* field,
                     Report& report) {
  if (!profile.empty() && std::all_of(profile.begin(), profile.end(),
                                      [&](const Stage& stage) { return fitsCase(stage, feed); }))
    return true;
  report.invalid("bad-profile",
                 "The profile is not one of this case. Give that of a stage-by-stage result.",
                 {.field = field});
  return false;
}

FlowTable tableOfRun(const Case& column, const Simulation& run, Report& report) {
  validate(column, report);
  validateReflux(run.reflux, report);
  if (report.ok() && !Ends(column).areFitted()) {
    report.invalid("no-diagram",
                   "This diagram follows the reflux of a column with a condenser and a reboiler. "
                   "Draw the profile of this one.",
                   {.field = "streams"});
  }
  FlowTable table =
      report.ok() ? closeBalances(Ends(column).freeFeed ? withoutProducts(column) : column, report)
                  : FlowTable{};
  if (!report.ok() || !validateProfile(run.profile, table.feed, "minimum", report)) return table;
  if (!takeProducts(column, run.flows, table) || !hasStagesOf({column, table}, run)) {
    report.invalid("bad-minimum",
                   "The minimum is not one of this case. Give what leastVapor found for it.",
                   {.field = "minimum"});
  }
  return table;
}

}  // namespace minreflux
