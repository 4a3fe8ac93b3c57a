#include "solved_column.hpp"

#include <algorithm>

#include "input/validate.hpp"
#include "optimize/products.hpp"

namespace minreflux {

SolvedColumn solveColumn(const Case& column, Report& report, const Effort& effort) {
  SolvedColumn solved;
  validate(column, report);
  if (!report.ok()) return solved;
  solved.table = closeBalances(column, report);
  if (!report.ok()) return solved;
  findProducts(column, solved, report, effort);
  return solved;
}

SolvedColumn solveColumnFirst(const Case& column, Report& report, const Deadline& deadline) {
  return solveColumn(column, report,
                     {.timeLimit = std::min(deadline.seconds() / 3, searchSeconds)});
}

}  // namespace minreflux
