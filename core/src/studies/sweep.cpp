#include <algorithm>
#include <cmath>
#include <utility>

#include "input/feed_change.hpp"
#include "input/specs.hpp"
#include "input/validate.hpp"
#include "studies/variant.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

Case varied(Case column, const FlowTable& table, SweptInput input, std::size_t index,
            double value) {
  switch (input) {
    case SweptInput::alpha:
      column.components[index].alpha = value;
      break;
    case SweptInput::q:
      column.streams[index].q = value;
      break;
    case SweptInput::flow:
      PerComponent flows = fractionsOf(table.flows[index]);
      for (double& flow : flows) flow *= value;
      return withFeedFlows(std::move(column), table, index, flows);
  }
  return column;
}

std::optional<std::size_t> findInput(const Case& column, const FlowTable& table,
                                     const SweepRange& range, Report& report) {
  const bool alpha = range.input == SweptInput::alpha;
  const auto index =
      alpha ? indexOfName(column.components, range.name) : indexOfName(column.streams, range.name);
  if (!index || (!alpha && (!isFeed(column.streams[*index].kind) || !table.carriesFlow(*index)))) {
    report.invalid("bad-sweep",
                   range.name + " is no " + (alpha ? "component" : "flowing feed") +
                       " of the case. Name one to vary.",
                   {.field = "name"});
  }
  if (!std::isfinite(range.to - range.from)) {
    report.invalid("bad-sweep", "Give two numbers to vary the input between.", {.field = "from"});
  }
  if (range.points < 2 || range.points > limits::sweepPoints) {
    report.invalid("bad-sweep", "Ask for 2 to " + show(limits::sweepPoints) + " points.",
                   {.field = "points"});
  }
  return report.ok() ? index : std::nullopt;
}

}  // namespace

void sweepInput(const Case& column, const SweepRange& range, const Effort& effort, Sweep& result,
                Report& report) {
  Outcome checked;
  Report checking(column, checked);
  validate(column, checking);
  const FlowTable table = checking.ok() ? closeBalances(column, checking) : FlowTable{};
  const auto index = checking.ok() ? findInput(column, table, range, checking) : std::nullopt;
  if (!index) {
    report.adopt(checked);
    return;
  }

  Deadline deadline(effort, studySeconds);
  Outcome asGiven;
  settleOriginal(column, effort, asGiven);
  // Other values of the input may have an answer where the case's own has none.
  report.adoptAsWarnings(asGiven);
  for (int n = 0; n < range.points; ++n) {
    Sweep::Point& point = result.points.emplace_back();
    const double done = static_cast<double>(n) / (range.points - 1);
    point.value = range.from + (range.to - range.from) * done;
    const Products settled =
        solveVariant(varied(column, table, range.input, *index, point.value), deadline,
                     static_cast<std::size_t>(range.points - n), point);
    if (settled.analysis) point.controlling = settled.analysis->controlling().front();
    deadline.progress(done);
  }
  if (std::any_of(result.points.begin(), result.points.end(),
                  [](const Variant& point) { return !point.proved; })) {
    warnOfUnprovedVariants(report);
  }
}

}  // namespace minreflux
