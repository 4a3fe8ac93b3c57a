#include "staging/knob_count.hpp"

#include <algorithm>

#include "input/specs.hpp"

namespace minreflux {
namespace {

// In log odds: a limit with more room than this does not hold the search.
constexpr double slackMargin = 0.02;
// A flow under this many times its lower limit has run out.
constexpr double nearItsLimit = 3;

const char* const exampleOfSpec = "such as the recovery of the component that it is to move";

// Whether some stage has next to no flow, beside that of the free feed.
bool runsDry(const ColumnRun& run, double freeFeed) {
  Simulation made;
  run.describe(made);
  const double little = (2e-3 * freeFeed + 10 * leastFreeShare) * run.plan().layout.table.totalFeed;
  return std::any_of(made.profile.begin(), made.profile.end(), [&](const Stage& stage) {
    return std::min(stage.liquidFlow, stage.vaporFlow) < little;
  });
}

}  // namespace

Case asSearched(Case column) {
  for (Stream& stream : column.streams) {
    if (!isProduct(stream.kind)) continue;
    for (std::size_t i = 0; i < stream.flows.size(); ++i) {
      const std::optional<double> flow = stream.flows[i];
      if (flow)
        column.specs.push_back({stream.name, column.components[i].name, Measure::flow, flow, flow});
    }
    stream.flows.clear();
  }
  const auto free = Ends(column).freeFeed;
  if (!free) return column;
  const double others = totalOfGivenFeeds(column);
  column = withFeedHeldAt(std::move(column), others);
  column.streams[*free].free = true;
  return column;
}

std::string knobsOf(const ColumnLayout& layout) {
  const auto flowOf = [&](std::size_t n) {
    return "the flow of " + layout.column.streams[layout.connections[n].stream].name;
  };
  std::vector<std::string> knobs;
  if (layout.freeFeed) knobs.push_back(flowOf(*layout.freeFeed));
  if (layout.ends.condenser) knobs.emplace_back("the reflux");
  if (layout.ends.reboiler) knobs.emplace_back("the boil-up");
  for (std::size_t p = 1; p + 1 < layout.products.size(); ++p)
    knobs.push_back(flowOf(layout.products[p]));
  return showList(knobs);
}

std::string settingOf(const Case& column, const Simulation& run) {
  const Ends ends(column);
  if (const auto s = ends.freeFeed)
    return "with " + show(sum(run.flows[*s]), 4) + " of " + column.streams[*s].name;
  if (ends.condenser) return "at a reflux ratio of " + show(run.reflux, 4);
  if (ends.reboiler) return "at a boil-up of " + show(run.vreb, 4);
  return "with " + show(totalOf(run.stages)) + " stages";
}

void checkSpecCount(const ColumnModel& model, Report& report) {
  const std::vector<Spec>& specs = model.layout.column.specs;
  const auto knobs = static_cast<std::size_t>(model.knobs.size());
  const auto exact = static_cast<std::size_t>(std::count_if(
      specs.begin(), specs.end(), [](const Spec& it) { return it.min == it.max && it.min > 0; }));
  if (specs.empty()) {
    report.invalid("too-few-specs",
                   std::string("Nothing is asked of this column's products. Add a spec, ") +
                       exampleOfSpec + ".",
                   {.field = "specs"});
  } else if (exact > std::max<std::size_t>(knobs, 1)) {
    report.invalid("too-many-exact",
                   "The case has " + showCount(exact) +
                       " exact specs and typed product flows, and this column can turn only " +
                       (knobs == 0 ? "its count of stages" : knobsOf(model.layout)) + ". Drop " +
                       showCount(exact - std::max<std::size_t>(knobs, 1)) +
                       " of them, or make them limits: at least, or at most.",
                   {.field = "specs"});
  }
}

void checkHasCost(const ColumnLayout& layout, Report& report) {
  if (layout.ends.least() != Least::nothing) return;
  report.invalid("nothing-free",
                 "With no condenser, no reboiler and every feed given, this column has nothing to "
                 "make least. Mark the oil, water or gas that does the work as free, to find its "
                 "least flow. Or design the column for these flows, or rate it.",
                 {.field = "streams"});
}

void checkIsHeldBySpec(const Problem& problem, const ColumnRun& least, Report& report) {
  const ColumnLayout& layout = problem.model.layout;
  const std::vector<double>& totals = least.plan().totals;
  const auto nameOf = [&](std::size_t n) {
    return layout.column.streams[layout.connections[n].stream].name;
  };
  const auto n = layout.freeFeed;
  if (n && (totals[*n] < nearItsLimit * leastFreeShare ||
            (runsDry(least, totals[*n]) && problem.goal.margin(least.products()) > slackMargin))) {
    report.invalid("too-few-specs",
                   "The specs are met with next to no " + nameOf(*n) +
                       ", so none of them sets its least flow. Add one that needs it, " +
                       exampleOfSpec + "; or remove " + nameOf(*n) + ".",
                   {.field = "specs"});
    return;
  }
  for (const std::size_t end : {std::size_t{0}, totals.size() - 1}) {
    if (!layout.ends.condenser || totals[end] > nearItsLimit * leastProductShare) continue;
    report.invalid("too-few-specs",
                   "The specs are met by taking next to no " + nameOf(end) +
                       ". Add one that says how much it must take, such as a recovery.",
                   {.field = "specs"});
  }
}

}  // namespace minreflux
