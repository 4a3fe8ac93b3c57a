#include "solved_column.hpp"

#include "input/validate.hpp"

namespace minreflux {

SolvedColumn solveColumn(const Case& column, Report& report, const Effort& /*effort*/) {
  SolvedColumn solved;
  validate(column, report);
  if (!report.ok()) return solved;
  solved.table = closeBalances(column, report);
  if (!report.ok()) return solved;
  settleExactSpecs(column, solved.table);
  if (!solved.table.free.empty()) {
    report.invalid("free-flows", "Give each component's flow in all products but one.");
    return solved;
  }
  solved.analysis = analyze(column, solved.table, report);
  return solved;
}

}  // namespace minreflux
