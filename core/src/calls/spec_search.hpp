// What the calls that search over the stage-by-stage column share, for either kind of column.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "calls/real_case.hpp"
#include "optimize/direct.hpp"
#include "optimize/products.hpp"

namespace minreflux {

// For a search that met nothing: the `fault` under this code, and the `remedy`.
struct Miss {
  const char* code;
  std::string fault;
  std::string remedy;
  const char* field;
};

class SpecSearch {
 public:
  // Settles the case. Once `report` has an error, nothing else may be asked.
  SpecSearch(const Request& request, double trace, Report& report);

  // By the paper's method. For a real mixture it may have no analysis.
  [[nodiscard]] const Products& settled() const { return settled_; }
  [[nodiscard]] bool isReal() const { return real_ != nullptr; }
  // Typed products at constant α have a quicker search of their own.
  [[nodiscard]] bool isNeeded() const { return isReal() || settled_.settlement; }
  [[nodiscard]] const FlowTable& table() const { return table_; }
  [[nodiscard]] const DirectSearch& direct() const { return *direct_; }
  Deadline& deadline() { return deadline_; }

  // The column of least vapor, which does not meet the goal once an error has been reported.
  // `withLongSections` receives the best such column on the way to a shorter one.
  Tuned least(SectionLengths sections, Report& report,
              std::optional<Simulation>* withLongSections = nullptr);

  void describe(const Tuned& found, Simulation& simulation, Report& report) const;

  // Says that it gave up, or what in the mixture is to blame, or else how near it came.
  void reportMiss(const Tuned& nearest, const Miss& miss, Report& report) const;

 private:
  void settleReal(const Request& request, Report& report);
  [[nodiscard]] std::optional<Setting> knownColumn() const;

  const Case& column_;
  Deadline deadline_;
  Products settled_;
  FlowTable table_;  // before any spec or search settled a cell
  std::unique_ptr<RealCase> real_;
  std::unique_ptr<DirectSearch> direct_;
};

// Hits the exact values of the case too if the column can, and says so if it cannot.
void finishExactly(const Problem& problem, Tuned& found,
                   const std::function<Tuned(const Problem&)>& search, Report& report);

void warnOfExactValues(Report& report);

// Whether the paper's method asks more vapor for a column's products than the column uses.
bool leavesSimplices(const Case& column, const Simulation& run);

}  // namespace minreflux
