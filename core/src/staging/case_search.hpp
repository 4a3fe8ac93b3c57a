// A case's search over its stage-by-stage column, of whichever kind.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "optimize/direct.hpp"
#include "optimize/products.hpp"
#include "staging/staged_case.hpp"

namespace minreflux {

// For a search that met nothing: the `fault` under this code, and the `remedy`.
struct Miss {
  const char* code;
  std::string fault;
  std::string remedy;
  const char* field;
};

class CaseSearch {
 public:
  // Settles the case. Once `report` has an error, nothing else may be asked.
  CaseSearch(const Request& request, double trace, Report& report);

  // By the paper's method. For a real mixture it may have no analysis.
  [[nodiscard]] const Products& settled() const { return settled_; }
  [[nodiscard]] bool isReal() const { return request_.mixture.isReal(); }
  // Whether it is held to the very products that the paper's Rmin is for.
  [[nodiscard]] bool hasPapersProducts() const { return !isReal() && !settled_.settlement; }
  [[nodiscard]] const Case& column() const { return request_.column(); }
  [[nodiscard]] const ColumnModel& model() const { return staged_->model(); }
  [[nodiscard]] const DirectSearch& direct() const { return *direct_; }
  [[nodiscard]] const Deadline& deadline() const { return deadline_; }
  [[nodiscard]] double trace() const { return trace_; }

  // The column of least vapor, which does not meet the goal once an error has been reported.
  // `withLongSections` receives the best such column on the way to a shorter one.
  Tuned least(SectionLengths sections, Report& report,
              std::optional<Simulation>* withLongSections = nullptr) const;

  void describe(const Tuned& found, Simulation& simulation, Report& report) const {
    staged_->describe(*found.run, simulation, report);
  }

  // Says that it gave up, or what in the mixture is to blame, or else how near it came.
  void reportMiss(const Tuned& nearest, const Miss& miss, Report& report) const;

 private:
  [[nodiscard]] FlowTable balance(Report& report);
  [[nodiscard]] std::optional<Setting> knownColumn() const;

  const Request& request_;
  double trace_;
  Deadline deadline_;
  Products settled_;
  std::unique_ptr<StagedCase> staged_;
  std::optional<DirectSearch> direct_;
};

// Hits the exact values of the case too if the column can, and says so if it cannot.
void finishExactly(const Problem& problem, Tuned& found,
                   const std::function<Tuned(const Problem&)>& search, Report& report);

void warnOfExactValues(Report& report);

// The paper's method for the products that a column makes.
std::optional<Analysis> analysisOf(const Case& column, const Simulation& run);

}  // namespace minreflux
