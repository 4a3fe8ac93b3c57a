// Finds the minimum of one variant of a case after another.
#pragma once

#include <cstddef>
#include <memory>

#include "minreflux/types/comparison.hpp"
#include "staging/case_search.hpp"

namespace minreflux {

class VariantSolver {
 public:
  // It goes stage by stage if `real` is asked of a real mixture, or the paper's method does not
  // cover the column. The request must outlive it.
  VariantSolver(const Request& request, bool real);
  VariantSolver(const VariantSolver&) = delete;
  VariantSolver& operator=(const VariantSolver&) = delete;
  ~VariantSolver();

  [[nodiscard]] bool isStagewise() const { return stagewise_; }
  [[nodiscard]] const Mixture& mixture() const { return request_.mixture; }
  // The case to vary. The stage-by-stage column takes its feeds as the user stated them.
  [[nodiscard]] const Case& original() const {
    return stagewise_ ? request_.given() : request_.column();
  }
  [[nodiscard]] Deadline& deadline() { return deadline_; }

  // By the paper's method. The case as it is gets a third of the caller's limit.
  Products settleOriginal(Outcome& outcome) const;
  // Solves one of `remaining` variants in its share of the time that is left. With `follows`, a
  // stage-by-stage search starts from the last minimum, which must be of a column like this one.
  Outcome solve(const Case& column, std::size_t remaining, Sweep::Point& variant,
                bool follows = false);
  // Of the variants so far.
  void warnIfUnproved(Report& report) const;

 private:
  struct Minimum;

  Outcome solveStagewise(const Case& column, double seconds, Sweep::Point& variant, bool follows);

  const Request& request_;
  bool stagewise_;
  Deadline deadline_;
  std::unique_ptr<Minimum> last_;
  bool allProved_ = true;
};

}  // namespace minreflux
