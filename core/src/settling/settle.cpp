#include "settling/settle.hpp"

#include <algorithm>
#include <utility>

#include "input/conditions.hpp"
#include "input/ends.hpp"
#include "input/fingerprint.hpp"
#include "input/validate.hpp"

namespace minreflux {
namespace {

constexpr double searchSeconds = 5;
constexpr double patienceBeforeLongWork = 0.5;

bool settlementHolds(const Case& column) {
  if (!column.settled) return false;
  const auto& flows = column.settled->flows;
  const auto fits = [&](const PerComponent& row) { return row.size() == column.components.size(); };
  return flows.size() == column.streams.size() && std::all_of(flows.begin(), flows.end(), fits) &&
         column.settled->fingerprint == fingerprintOf(column, *column.settled);
}

}  // namespace

Products settleProducts(const Case& column, Report& report, Deadline& deadline, Settling settling) {
  validate(column, report);
  if (report.ok()) validateOrdinary(column, report);
  if (!report.ok()) return {};
  Products products{.table = closeBalances(column, report)};
  if (!report.ok()) return products;

  if (products.table.free.empty()) {
    products.analysis = analyze(column, products.table, report);
  } else if (const auto draw =
                 std::find_if(column.streams.begin(), column.streams.end(), isTwoWayDraw);
             draw != column.streams.end()) {
    report.invalid(
        "coupled",
        "Free flows cannot be chosen beside " + draw->name +
            ", whose q makes it a thermal coupling. Give every product flow, or a q from 0 to 1.",
        {.stream = static_cast<std::size_t>(draw - column.streams.begin()), .field = "q"});
  } else if (settlementHolds(column)) {
    products.settlement = column.settled;
    products.balanced = products.table;
    products.table.flows = column.settled->flows;
    products.table.free.clear();
    products.analysis = analyze(column, products.table, report);
  } else {
    products = findProducts(column, std::move(products.table), report, deadline, settling);
    auto& found = products.settlement;
    if (found) found->fingerprint = fingerprintOf(column, *found);
  }
  if (products.settlement) report.adopt({.diagnostics = products.settlement->warnings});
  if (products.analysis) addCaveats(column, *products.analysis, report);
  return products;
}

Products settleProducts(const Case& column, Report& report, const Effort& effort) {
  Deadline deadline(effort, searchSeconds);
  return settleProducts(column, report, deadline);
}

Products settleFirst(const Case& column, Report& report, const Effort& effort) {
  Deadline deadline({.timeLimit = effort.timeLimit}, searchSeconds);
  return settleProducts(column, report, deadline,
                        {.patience = effort.timeLimit ? patienceBeforeLongWork : 1});
}

}  // namespace minreflux
