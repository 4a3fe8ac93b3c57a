#include "staging/rating.hpp"

#include <algorithm>
#include <cmath>

#include "input/specs.hpp"
#include "input/validate.hpp"
#include "settling/settle.hpp"
#include "staging/compliance.hpp"
#include "staging/stage_request.hpp"
#include "staging/staged_case.hpp"

namespace minreflux {

namespace {

void reportDry(const ColumnLayout& layout, std::optional<double> reflux, Report& report) {
  const Ends& ends = layout.ends;
  const std::string fault = "ome stage runs out of liquid or vapor. ";
  const std::string& top = layout.column.streams.front().name;
  if (ends.areFitted()) {
    report.infeasible(
        "reflux-too-low",
        "At a reflux ratio of " + show(reflux.value_or(0)) + " s" + fault + "Raise the reflux.",
        {.field = "reflux"});
  } else if (ends.reboiler) {
    report.infeasible("runs-dry",
                      "S" + fault + "With no condenser, " + top +
                          " takes at least the vapor that the feeds give off by themselves. Raise "
                          "its total.",
                      {.field = ("totals." + top).c_str()});
  } else {
    report.infeasible("runs-dry",
                      "S" + fault +
                          (ends.condenser ? "Feed more vapor at the bottom, or change the reflux."
                                          : "Either the liquid takes up all the gas, or the gas "
                                            "dries up the liquid. Change the flow of a feed."),
                      {.field = "streams"});
  }
}

}  // namespace

void runColumn(const Request& request, const FlowTable& table, const Rating& rating,
               const Deadline& deadline, Simulation& simulation, Report& report) {
  const auto staged = StagedCase::of(request.mixture, request.column(), table, report);
  if (!staged) return;
  const ColumnModel& model = staged->model();
  const StagePlan plan(model.layout, rating.reflux.value_or(0),
                       readStages(model.layout, rating.stages, report));
  if (!report.ok()) return;
  if (!request.mixture.isReal() && model.layout.ends.areFitted() && plan.runsDry()) {
    report.infeasible("reflux-too-low",
                      "At a reflux ratio of " + show(plan.reflux) +
                          " a section runs dry. These flows need at least " +
                          show(plan.leastReflux()) + ".",
                      {.field = "reflux"});
  } else if (const auto run = rating.reflux ? model.runAt(plan.reflux, plan.stages, deadline)
                                            : model.run(model.knobs.settingAt(0, plan.stages),
                                                        nullptr, deadline)) {
    staged->describe(*run, simulation, report);
    simulation.reflux = rating.reflux.value_or(simulation.reflux);
    simulation.compliance = complianceOf(rating.asked, model.layout, simulation, rating.trace);
  } else if (model.failure() == Convergence::dry) {
    reportDry(model.layout, rating.reflux, report);
  } else if (deadline.passed() || !staged->explainFailure(nullptr, report)) {
    reportGaveUp(deadline, report);
  }
}

void validateRatedReflux(const Case& column, const Settings& settings, Report& report) {
  const Ends ends(column);
  const std::optional<double> reflux = settings.reflux;
  const bool holdsDistillate = settings.totals && !column.streams.empty() &&
                               indexOfName(*settings.totals, column.streams.front().name);
  if (!ends.condenser && reflux.value_or(0) != 0) {
    report.invalid("bad-reflux",
                   "A column with no condenser has no reflux ratio. Leave it out, or give the "
                   "column a condenser.",
                   {.field = "reflux"});
  } else if (reflux) {
    validateReflux(*reflux, report);
  } else if (ends.condenser && (ends.reboiler || !holdsDistillate)) {
    report.invalid("bad-format", "reflux is missing. Add it: a column with a condenser needs one.",
                   {.field = "reflux"});
  }
}

std::vector<ProductTotal> typedTotalsOf(const Case& column) {
  std::vector<ProductTotal> totals;
  for (const Stream& stream : column.streams) {
    const bool needed = roleOf(stream.kind).top ? Ends(column).reboiler : !isEnd(stream.kind);
    const auto isTyped = [](const std::optional<double>& flow) { return flow.has_value(); };
    if (isProduct(stream.kind) && needed && !stream.flows.empty() &&
        std::all_of(stream.flows.begin(), stream.flows.end(), isTyped))
      totals.push_back({stream.name, typedTotal(stream)});
  }
  return totals;
}

FlowTable tableOfProducts(const Request& request, Report& report) {
  Outcome solving;
  Report solvingReport(request.column(), solving);
  FlowTable table = settleFirst(request.column(), solvingReport, request.effort).table;
  // Only the totals are needed, and products that no reflux makes still have those.
  if (solving.status == Status::infeasible && table.isComplete()) {
    report.adoptAsWarnings(solving);
  } else {
    report.adopt(solving);
  }
  return table;
}

// Only the totals count, so each product is given the mixed feed's composition.
FlowTable tableOfTotals(const Case& column, std::vector<ProductTotal> totals, bool hasReflux,
                        Report& report) {
  validate(column, report);
  FlowTable table = report.ok() ? closeBalances(column, report) : FlowTable{};
  if (!report.ok()) return table;
  const auto refuse = [&](const std::string& message, const std::string& name) {
    report.invalid("bad-totals", message, {.field = ("totals." + name).c_str()});
  };
  for (const ProductTotal& given : totals) {
    const auto s = indexOfName(column.streams, given.name);
    if (!s || !isProduct(column.streams[*s].kind))
      refuse("A total is given for " + given.name +
                 ", which is no product of the case. Remove it, or correct the name.",
             given.name);
  }
  if (const Ends ends(column); !ends.reboiler && (hasReflux || !ends.condenser)) {
    double left = table.totalFeed;
    for (const Stream& end : {column.streams.front(), column.streams.back()}) {
      if (!indexOfName(totals, end.name)) continue;
      refuse(std::string(ends.condenser ? "With no reboiler, the reflux ratio sets"
                                        : "With neither condenser nor reboiler, the feeds set") +
                 " the total of " + end.name + ". Remove that total" +
                 (ends.condenser ? ", or the reflux ratio." : "."),
             end.name);
    }
    if (!report.ok()) return table;
    // Any will do.
    for (const ProductTotal& given : totals) left -= given.total;
    totals.push_back({column.streams.front().name, std::max(left / 2, 1e-9 * table.totalFeed)});
  }
  double rest = table.totalFeed;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    const Stream& stream = column.streams[s];
    if (!isProduct(stream.kind)) continue;
    const auto given = indexOfName(totals, stream.name);
    const double total = roleOf(stream.kind).bottom ? rest : given ? totals[*given].total : 0;
    if (roleOf(stream.kind).bottom) {
      if (!report.ok()) break;
      if (!(rest > roundingShare * table.totalFeed)) {
        refuse("The totals take " + show(table.totalFeed - rest) + " of a feed of " +
                   show(table.totalFeed) + ", which leaves nothing for " + stream.name +
                   ". Lower one.",
               column.streams[0].name);
      } else if (given && !(std::abs(totals[*given].total - rest) <= 1e-6 * table.totalFeed)) {
        refuse(stream.name + " takes what is left, " + show(rest) + ". Remove its total.",
               stream.name);
      }
    } else if (!given) {
      refuse(
          "The total of " + stream.name + " is missing. Give one for each product but the bottoms.",
          stream.name);
    } else if (!(total >= 0 && total <= limits::largestFlow) ||
               (isEnd(stream.kind) && total <= roundingShare * table.totalFeed)) {
      refuse(
          "The total of " + stream.name + " is " + show(total) + ". Enter a positive molar flow.",
          stream.name);
    }
    rest -= total;
    for (std::size_t i = 0; i < table.feed.size(); ++i)
      table.flows[s][i] = total / table.totalFeed * table.feed[i];
  }
  table.free.clear();
  return table;
}

}  // namespace minreflux
