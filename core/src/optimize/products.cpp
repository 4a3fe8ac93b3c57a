#include "optimize/products.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "column/alpha_equations.hpp"
#include "optimize/clash.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Long sections are this many stages, and make products that they miss by this share of the feed.
constexpr int longStages = 80;
constexpr double largestMiss = 0.002;

const char* remedyFor(SearchStop stop) {
  return stop == SearchStop::timeLimit || stop == SearchStop::noProgress
             ? "Allow more time, or give more flows."
             : "More time will not help; give more flows.";
}

std::string limitOf(SearchStop stop, const Deadline& deadline) {
  switch (stop) {
    case SearchStop::noBound:
      return "the reach of the stage-by-stage search, which alone serves a column with an "
             "exchanger";
    case SearchStop::noProgress:
    case SearchStop::timeLimit:
      return "its limit of " + show(deadline.seconds(), 3) + " s";
    case SearchStop::memoryLimit:
      return "its limit of memory";
    case SearchStop::workLimit:
      return "its limit of work";
    case SearchStop::precisionLimit:
    case SearchStop::finished:
      break;
  }
  return "the precision of its arithmetic";
}

// Only roots beside a free component are pinned, and long sections may not honor the others.
bool allRootsArePinned(const FlowTable& open, const Analysis& analysis) {
  const Layout& layout = analysis.layout;
  std::vector<bool> free(layout.groups.size());
  for (const Cell& cell : open.free) free[layout.groups.groupOf[cell.component].value_or(0)] = true;
  for (std::size_t j = 0; j < layout.groups.intervals(); ++j) {
    if (free[j] || free[j + 1]) continue;
    if (layout.ports.size() > 3) return false;
    // With one feed, the pin is Underwood's equation between components that both distribute.
    if (layout.ports[0].flows[j] == 0 || layout.ports[2].flows[j + 1] == 0) continue;
    const double needed = layout.psiAtRoot(1, layout.ports[1].roots[j]);
    if (needed < analysis.topVapor() * (1 - 1e-6)) return false;
  }
  return true;
}

bool longSectionsMake(const Case& column, const Found& found, const Deadline& deadline) {
  const ColumnLayout layout(column, found.table);
  const StagePlan plan(layout, found.analysis.rmin, layout.equalSections(longStages));
  const auto profile = findSteadyState(plan, deadline);
  if (!profile) return false;
  const Eigen::VectorXd made = profile->products(plan);
  Eigen::Index at = 0;
  for (const std::size_t n : layout.products) {
    for (const double flow : layout.connections[n].flows) {
      if (std::abs(made(at++) - flow) > largestMiss) return false;
    }
  }
  return true;
}

void warnOfLooseSpecs(const Case& column, const FlowTable& open, const Found& found,
                      Report& report) {
  const Layout& layout = found.analysis.layout;
  bool loose = found.analysis.controlling().back().kind == BoundKind::dry;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    const bool free = std::any_of(open.free.begin(), open.free.end(),
                                  [s](const Cell& cell) { return cell.stream == s; });
    if (!free || sum(found.table.flows[s]) > 1.001 * leastProductShare * open.totalFeed) continue;
    loose = loose || isEnd(column.streams[s].kind);
    report.warn("product-at-limit",
                column.streams[s].name + " ended at the least flow allowed, " +
                    showPercent(leastProductShare) +
                    " of the feed. Add a spec for its flow, or for a recovery in it.",
                {.stream = s, .field = "flows"});
  }
  if (!loose) return;
  report.warn("loose-specs",
              "The specs are so loose that next to nothing need be separated. Add a recovery or "
              "purity for a light component in " +
                  column.streams.front().name + ", such as " +
                  column.components[layout.groups.leader.back()].name +
                  ", and for a heavy one in " + column.streams.back().name + ", such as " +
                  column.components[layout.groups.leader.front()].name + ".",
              {.field = "specs"});
}

void warnOfSearch(const Case& column, const FlowTable& open, const Attempt& attempt,
                  const Found& found, bool simulated, const Deadline& deadline, Report& report) {
  const std::string remedy = remedyFor(attempt.search.record.stop);
  const double gap = gapOf(found, attempt.search.leastVapor);
  if (attempt.search.record.stop == SearchStop::noBound) {
    report.warn("unproved",
                "With an exchanger, the free flows are those of the best column that a local "
                "search found. Another may need less vapor.");
  } else if (attempt.stricterRulesUnsettled) {
    report.warn("unproved",
                "The search stopped before it found products that long sections make. These meet "
                "the specs, but a real column may need more vapor. " +
                    remedy);
  } else if (gap > provedGap) {
    report.warn("unproved",
                "The search stopped before it proved this column the best: another may "
                "need up to " +
                    show(100 * gap, 2) + "% less vapor. " + remedy);
  }
  const bool made =
      simulated ||
      (attempt.rules == Rules::longSections &&
       (allRootsArePinned(open, found.analysis) || longSectionsMake(column, found, deadline)));
  if (!made && attempt.rules == Rules::longSections && deadline.passed()) {
    report.warn("unproved",
                "No time was left to check that long sections make exactly these products. Allow "
                "more time.");
  } else if (!made && !attempt.stricterRulesUnsettled) {
    report.warn("over-specified",
                "Long sections will not make exactly these products, because more is given than "
                "such a column can honor. Free more flows, or check the result with the "
                "stage-by-stage column.");
  }
  warnOfLooseSpecs(column, open, found, report);
}

bool isProved(const Attempt& attempt) {
  const SearchResult& search = attempt.search;
  return search.best && search.record.stop != SearchStop::noBound &&
         !attempt.stricterRulesUnsettled && gapOf(*search.best, search.leastVapor) <= provedGap;
}

// Without a proof, the answer is never poorer than the stage-by-stage search's column. Gives
// whether that column is the answer.
bool fallBack(Attempt& attempt, LongColumnSource& source) {
  const LongColumn* simulated = isProved(attempt) ? nullptr : source.get();
  std::optional<Found>& best = attempt.search.best;
  if (simulated == nullptr || !simulated->given) return false;
  if (best && best->analysis.reboilerVapor() <= simulated->given->analysis.reboilerVapor())
    return false;
  best.emplace(*simulated->given);
  // A bound under looser rules holds for long sections too.
  attempt.stricterRulesUnsettled = false;
  return true;
}

}  // namespace

Products findProducts(const Case& column, FlowTable table, Report& report, Deadline& deadline,
                      Settling settling) {
  const FlowTable balanced = table;
  LongColumnSource source(column, balanced, table, deadline);
  const bool simulates = settling.simulates || table.hasExchanger();
  Attempt attempt = attemptProducts(
      column, table, {.patience = settling.patience, .longColumn = simulates ? &source : nullptr},
      deadline);
  const SearchRecord& record = attempt.search.record;
  if (attempt.provedInfeasible()) {
    reportClash(column, balanced, attempt, deadline, report);
    return {.table = std::move(table)};
  }
  const bool simulated = simulates && attempt.optimized && fallBack(attempt, source);
  if (!attempt.search.best) {
    report.failed("no-column-found",
                  "The search found no products that meet the specs, and could not prove that "
                  "there are none, within " +
                      limitOf(record.stop, deadline) + ". " + remedyFor(record.stop) +
                      " Easier specs may also do.");
    return {.table = std::move(table)};
  }
  Found& found = *attempt.search.best;
  Outcome caveats;
  Report caveatReport(column, caveats);
  if (attempt.optimized)
    warnOfSearch(column, table, attempt, found, simulated, deadline, caveatReport);
  Settlement settlement{.flows = found.table.flows,
                        .warnings = std::move(caveats.diagnostics),
                        .gap = attempt.optimized ? gapOf(found, attempt.search.leastVapor) : 0,
                        .proved = !attempt.optimized || isProved(attempt),
                        .search = record};
  if (const auto& known = source.known()) {
    settlement.longColumn.assign(known->setting.values.begin(), known->setting.values.end());
    settlement.longStages = known->setting.stages;
  }
  return {std::move(found.table), std::move(found.analysis), std::move(settlement), balanced};
}

}  // namespace minreflux
