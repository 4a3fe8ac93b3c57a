#include <cmath>
#include <utility>

#include "calls/answer.hpp"
#include "calls/real_case.hpp"
#include "calls/stage_request.hpp"
#include "column/description.hpp"
#include "input/conditions.hpp"
#include "input/specs.hpp"
#include "input/validate.hpp"
#include "minreflux/stages.hpp"
#include "settling/settle.hpp"
#include "stage_search/goal.hpp"

namespace minreflux {
namespace {

void runRealColumn(const Request& request, const FlowTable& table, double reflux,
                   const StageCounts& stages, const Deadline& deadline, Simulation& simulation) {
  const Case& column = request.column();
  Report report(column, simulation);
  const auto real = RealCase::of(request, table, report);
  if (!real) return;
  const std::vector<double> totals = table.totals();
  const Setting setting{settingFlows(column, table, (reflux + 1) * totals[0], totals), stages};
  if (const RunPointer run = real->model().run(setting, nullptr, deadline)) {
    real->describe(*run, simulation, report);
    simulation.reflux = reflux;
  } else if (real->model().failure() == Convergence::dry) {
    report.infeasible("reflux-too-low",
                      "At a reflux ratio of " + show(reflux) +
                          " some stage runs out of liquid or vapor. Raise the reflux.",
                      {.field = "reflux"});
  } else if (deadline.passed() || !real->explainFailure(nullptr, report)) {
    reportGaveUp(deadline, report);
  }
}

void runColumn(const Request& request, const FlowTable& table, double reflux,
               const std::vector<int>& stages, const Deadline& deadline, Simulation& simulation) {
  const Case& column = request.column();
  Report report(column, simulation);
  const Cascade cascade(column, table);
  const StageCounts counts = readStages(column, cascade, stages, report);
  if (!report.ok()) return;
  if (request.mixture.isReal()) {
    runRealColumn(request, table, reflux, counts, deadline, simulation);
    return;
  }
  if (runsDry(cascade, reflux, counts)) {
    report.infeasible("reflux-too-low",
                      "At a reflux ratio of " + show(reflux) +
                          " a section runs dry. These flows need at least " +
                          show(cascade.leastReflux(counts)) + ".",
                      {.field = "reflux"});
    return;
  }

  if (const auto state = findSteadyState(cascade, reflux, counts, deadline)) {
    describeState(column, table, cascade, *state, simulation);
  } else {
    reportGaveUp(deadline, report);
  }
}

// Only the totals count, so each product is given the mixed feed's composition.
FlowTable withTotals(const Case& column, FlowTable table, const std::vector<ProductTotal>& totals,
                     Report& report) {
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

void simulationOf(const Request& request, double reflux, const std::vector<int>& stages,
                  Simulation& simulation, Report& report) {
  const Case& column = request.column();
  validateReflux(reflux, report);
  validateUncoupled(column, report);
  if (!report.ok()) return;

  const Deadline deadline(request.effort, stagewiseSeconds);
  Outcome solving;
  Report solvingReport(column, solving);
  const FlowTable table = settleFirst(column, solvingReport, request.effort).table;
  // Only the totals are needed, and products that no reflux makes still have those.
  if (solving.status == Status::infeasible && table.isComplete()) {
    report.adoptAsWarnings(solving);
  } else {
    report.adopt(solving);
  }
  if (!report.ok()) return;

  runColumn(request, table, reflux, stages, deadline, simulation);
}

// For a case without products or specs.
void ratingOf(const Request& request, double reflux, const std::vector<int>& stages,
              const std::vector<ProductTotal>& totals, Simulation& simulation, Report& report) {
  const Case& open = request.column();
  const Deadline deadline(request.effort, stagewiseSeconds);
  validateReflux(reflux, report);
  validateUncoupled(open, report);
  validate(open, report);
  FlowTable table = report.ok() ? closeBalances(open, report) : FlowTable{};
  if (report.ok()) table = withTotals(open, std::move(table), totals, report);
  if (report.ok()) runColumn(request, table, reflux, stages, deadline, simulation);
}

}  // namespace

Simulation simulate(const Case& column, double reflux, const std::vector<int>& stages,
                    const Effort& effort) {
  const Request request(column, effort);
  return answer<Simulation>(request, [&](Simulation& result, Report& report) {
    simulationOf(request, reflux, stages, result, report);
  });
}

Simulation rate(const Case& column, double reflux, const std::vector<int>& stages,
                const std::vector<ProductTotal>& totals, const Effort& effort) {
  Case open = column;
  open.specs.clear();
  for (Stream& stream : open.streams) {
    if (isProduct(stream.kind)) stream.flows.clear();
  }
  const Request request(open, effort, Alphas::unused);
  return answer<Simulation>(request, [&](Simulation& result, Report& report) {
    ratingOf(request, reflux, stages, totals, result, report);
  });
}

}  // namespace minreflux
