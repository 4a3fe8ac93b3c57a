#include "optimize/products.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "numbers.hpp"
#include "optimize/clash.hpp"
#include "stagewise/cascade.hpp"

namespace minreflux {
namespace {

// Only roots beside a free component are pinned, and long sections may not honor the others.
bool allRootsArePinned(const FlowTable& open, const Analysis& analysis) {
  const Layout& layout = analysis.layout;
  std::vector<bool> free(layout.mixture.size());
  for (const Cell& cell : open.free)
    free[layout.mixture.groupOf[cell.component].value_or(0)] = true;
  for (std::size_t j = 0; j < layout.mixture.intervals(); ++j) {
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
  const Cascade cascade(column, found.table);
  const auto state =
      findSteadyState(cascade, found.analysis.rmin, StageCounts(cascade.sections(), 80), deadline);
  for (std::size_t n = 0; state && n < cascade.connections.size(); ++n) {
    if (cascade.connections[n].feed) continue;
    const std::vector<double> made = state->product(cascade, n);
    for (std::size_t i = 0; i < made.size(); ++i) {
      if (std::abs(made[i] - cascade.connections[n].flows[i]) > 0.002) return false;
    }
  }
  return state.has_value();
}

void warnOfLooseSpecs(const Case& column, const FlowTable& open, const Found& found,
                      Report& report) {
  const Layout& layout = found.analysis.layout;
  bool loose = found.analysis.controlling().back().kind == BoundKind::dry;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    const bool free = std::any_of(open.free.begin(), open.free.end(),
                                  [s](const Cell& cell) { return cell.stream == s; });
    if (!free || sum(found.table.flows[s]) > 1.001 * leastProductShare * open.totalFeed) continue;
    loose = loose || column.streams[s].kind != StreamKind::sidedraw;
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
                  column.components[layout.mixture.leader.back()].name +
                  ", and for a heavy one in " + column.streams.back().name + ", such as " +
                  column.components[layout.mixture.leader.front()].name + ".",
              {.field = "specs"});
}

void warnOfSearch(const Case& column, const FlowTable& open, const Attempt& attempt,
                  const Found& found, const Deadline& deadline, Report& report) {
  if (attempt.stricterRulesUnsettled) {
    report.warn("unproved",
                "The search stopped before it found products that long sections make. These meet "
                "the specs, but a real column may need more vapor. Allow more time, or give more "
                "flows.");
  } else if (attempt.search.gap > provedGap) {
    report.warn("unproved",
                "The search stopped before it proved this column the best: another may "
                "need up to " +
                    show(100 * attempt.search.gap, 2) +
                    "% less vapor. Allow more time, or give more flows.");
  }
  const bool made =
      attempt.rules == Rules::longSections &&
      (allRootsArePinned(open, found.analysis) || longSectionsMake(column, found, deadline));
  if (!made && !attempt.stricterRulesUnsettled) {
    report.warn("over-specified",
                "Long sections will not make exactly these products, because more is given than "
                "such a column can honor. Free more flows, or check the result with the "
                "stage-by-stage column.");
  }
  warnOfLooseSpecs(column, open, found, report);
}

}  // namespace

void findProducts(const Case& column, SolvedColumn& solved, Report& report, const Effort& effort) {
  if (solved.table.free.empty()) {
    solved.analysis = analyze(column, solved.table, report);
    return;
  }
  Deadline deadline(effort, searchSeconds);
  const FlowTable balanced = solved.table;
  Attempt attempt = attemptProducts(column, solved.table, {}, deadline);
  if (attempt.provedInfeasible()) {
    reportClash(column, balanced, attempt, deadline, report);
    return;
  }
  if (!attempt.search.best) {
    report.failed("no-column-found",
                  "The search found no products that meet the specs, and could not prove that "
                  "there are none, within its limit of " +
                      show(deadline.seconds()) +
                      " s. Allow more time, ease the specs, or give more flows.");
    return;
  }
  Found& found = *attempt.search.best;
  if (attempt.optimized) warnOfSearch(column, solved.table, attempt, found, deadline, report);
  solved.gap = attempt.search.gap;
  solved.proved = attempt.search.gap <= provedGap && !attempt.stricterRulesUnsettled;
  solved.table = std::move(found.table);
  solved.analysis = std::move(found.analysis);
}

}  // namespace minreflux
