// The matrix (outflow / Δt − J) of the column of constant α, where J is the slope of every stage's
// component balances against the liquid mole fractions.
#pragma once

#include <vector>

#include "column/alpha_stages.hpp"
#include "column/block_tridiagonal.hpp"
#include "support/deadline.hpp"

namespace minreflux {

class StageMatrix {
 public:
  // `k` is y / x. The lists are not copied, and each factor() reads them as they then are.
  StageMatrix(const std::vector<StageFlows>& flows, const std::vector<double>& k,
              const std::vector<double>& y)
      : flows_(flows),
        k_(k),
        y_(y),
        width_(k.size() / flows.size()),
        system_(flows.size(), width_) {}

  void factor(double timeStep, const Deadline& deadline);
  // In place, on a list that runs stage by stage.
  void solve(double* values) const;
  void solveTransposed(double* values) const;

 private:
  struct Blocks;

  const std::vector<StageFlows>& flows_;
  const std::vector<double>& k_;
  const std::vector<double>& y_;
  std::size_t width_;
  BlockTridiagonal system_;
};

}  // namespace minreflux
