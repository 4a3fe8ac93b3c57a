// A case's search over its stage-by-stage column, of whichever kind.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "optimize/direct.hpp"
#include "optimize/products.hpp"
#include "staging/staged_case.hpp"

namespace minreflux {

// What to say of a search that met nothing.
struct Miss {
  // Whether it is known that there is no such column. Otherwise the search only gave up.
  bool shown;
  const char* code;    // if it is shown
  std::string sought;  // as in "no … meets the case"
  std::string remedy;
  const char* field;
};

class CaseSearch {
 public:
  // Settles the case. Once `report` has an error, nothing else may be asked. Only leastNear()
  // does without starts of its own.
  CaseSearch(const Request& request, double trace, Report& report, bool withStarts = true);

  // By the paper's method. For a real mixture it may have no analysis.
  [[nodiscard]] const Products& settled() const { return settled_; }
  [[nodiscard]] const Mixture& mixture() const { return request_.mixture; }
  [[nodiscard]] bool isReal() const { return request_.mixture.isReal(); }
  // Whether its minimum is that of the stage-by-stage column, and not the paper's.
  [[nodiscard]] bool hasOwnMinimum() const { return isReal() || !ends_.areOrdinary(); }
  // Whether it is held to the very products that the paper's Rmin is for.
  [[nodiscard]] bool hasPapersProducts() const { return !hasOwnMinimum() && !settled_.settlement; }
  [[nodiscard]] const Case& column() const { return searched_ ? *searched_ : request_.column(); }
  [[nodiscard]] const Ends& ends() const { return ends_; }
  [[nodiscard]] const StagedCase& staged() const { return *staged_; }
  [[nodiscard]] const ColumnModel& model() const { return staged_->model(); }
  [[nodiscard]] const DirectSearch& direct() const { return *direct_; }
  [[nodiscard]] const Deadline& deadline() const { return deadline_; }
  [[nodiscard]] double trace() const { return trace_; }

  // For the least vapor. A real column's steps are dear, so it leans toward less reflux from the
  // first, while it is still short.
  [[nodiscard]] Problem problem() const {
    Problem problem = direct_->problem();
    if (hasOwnMinimum()) problem.refluxWeight = tieWeight;
    return problem;
  }

  // The column of least vapor, which does not meet the goal once an error has been reported.
  // `withLongSections` receives the best such column on the way to a shorter one.
  Tuned least(SectionLengths sections, Report& report,
              std::optional<Simulation>* withLongSections = nullptr) const;

  // With long sections, from the minimum of a case that differs only in its numbers. It does not
  // meet the goal if the search does not get there in one go.
  Tuned leastNear(const Tuned& nearby, Report& report) const;

  // That of long sections; nothing where the paper's method has the minimum.
  Tuned ownMinimum(Report& report) const {
    return hasOwnMinimum() ? least(SectionLengths::longOnly, report) : Tuned{};
  }

  void describe(const Tuned& found, Simulation& simulation, Report& report) const {
    staged_->describe(*found.run, simulation, report);
  }

  // Says that there is no such column or that none was found, and how near it came.
  void reportMiss(const Tuned& nearest, const Miss& miss, Report& report) const;

 private:
  [[nodiscard]] FlowTable balance(Report& report);
  [[nodiscard]] std::optional<Setting> knownColumn() const;
  void reportNoColumn(const Tuned& nearest, Report& report) const;
  [[nodiscard]] std::string howNear(const Tuned& nearest) const;
  void judgeLeast(const Tuned& found, bool isLong, Report& report) const;

  const Request& request_;
  Ends ends_;
  std::optional<Case> searched_;  // of a column that is not ordinary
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
