// Sets up the stage-by-stage search for a case.
#pragma once

#include <optional>

#include "method/analysis.hpp"
#include "stage_search/lengths.hpp"

namespace minreflux {

class DirectSearch {
 public:
  // The model's table is that from before any spec settled a cell, and the model must outlive the
  // search. Gives nothing if the balances and specs have no solution.
  static std::optional<DirectSearch> of(const ColumnModel& model, double trace,
                                        const Deadline& deadline);

  // A sharp split comes first, at a generous vapor.
  [[nodiscard]] const Starts& starts() const { return starts_; }
  // The totals of a minimum tell better than a sharp split's which side of an exact value costs.
  void takeSidesFrom(const FlowTable& products) {
    goal_ = goalOf(*model_, products.totals(), trace_);
  }
  // The search goes on to these products unless it has matched their vapor.
  void addStart(const FlowTable& products, const Analysis& analysis);
  // For a real column, whose duty has kinks that one start can end on. It starts from the optimum
  // at constant α, and again from the sharp split.
  void addRealStarts();
  // For a column that is not ordinary. `freeFeed` is the total that was typed for one.
  void addStartsForEnds(double freeFeed);

  [[nodiscard]] Problem problem(Objective objective = Objective::vapor) const {
    return {*model_, goal_, objective, *deadline_};
  }

 private:
  DirectSearch(const ColumnModel& model, const FlowTable& sharp, double trace,
               const Deadline& deadline);

  [[nodiscard]] Eigen::VectorXd withEnoughVapor(const Eigen::VectorXd& values) const;

  const ColumnModel* model_;
  const Deadline* deadline_;
  double trace_;
  Goal goal_;
  Starts starts_;
};

}  // namespace minreflux
