#include <algorithm>
#include <cmath>

#include "input/specs.hpp"
#include "input/validate.hpp"
#include "minreflux/compare.hpp"
#include "numbers.hpp"
#include "studies/variant.hpp"

namespace minreflux {
namespace {

void setFeedFlow(Case& column, const FlowTable& table, std::size_t feed, double total) {
  const double factor = total / sum(table.flows[feed]);
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    Stream& stream = column.streams[s];
    if (stream.kind == StreamKind::feed && s != feed) continue;
    for (std::size_t i = 0; i < stream.flows.size(); ++i) {
      std::optional<double>& flow = stream.flows[i];
      if (!flow || table.feed[i] == 0) continue;
      const double share = s == feed ? 1 : table.flows[feed][i] / table.feed[i];
      flow = table.flows[s][i] * (1 + (factor - 1) * share);
    }
  }
}

std::optional<std::size_t> findInput(const Case& column, const FlowTable& table,
                                     const SweepRange& range, Report& report) {
  const bool alpha = range.input == SweptInput::alpha;
  const auto index =
      alpha ? indexOfName(column.components, range.name) : indexOfName(column.streams, range.name);
  if (!index ||
      (!alpha && (column.streams[*index].kind != StreamKind::feed || !table.carriesFlow(*index)))) {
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

Sweep sweep(const Case& column, const SweepRange& range, const Effort& effort) {
  Sweep result;
  Report report(column, result);
  validate(column, report);
  if (!report.ok()) return result;
  const FlowTable table = closeBalances(column, report);
  if (!report.ok()) return result;
  const auto index = findInput(column, table, range, report);
  if (!index) return result;

  Deadline deadline(effort, studySeconds);
  for (int n = 0; n < range.points; ++n) {
    Sweep::Point& point = result.points.emplace_back();
    const double done = static_cast<double>(n) / (range.points - 1);
    point.value = range.from + (range.to - range.from) * done;
    Case varied = column;
    if (range.input == SweptInput::alpha) varied.components[*index].alpha = point.value;
    if (range.input == SweptInput::q) varied.streams[*index].q = point.value;
    if (range.input == SweptInput::flow) setFeedFlow(varied, table, *index, point.value);
    const SolvedColumn solved =
        solveVariant(varied, deadline, static_cast<std::size_t>(range.points - n), point);
    if (solved.analysis) point.controlling = solved.analysis->controlling().front();
    deadline.progress(done);
  }
  if (std::any_of(result.points.begin(), result.points.end(),
                  [](const Variant& point) { return !point.proved; })) {
    warnOfUnprovedVariants(report);
  }
  return result;
}

}  // namespace minreflux
