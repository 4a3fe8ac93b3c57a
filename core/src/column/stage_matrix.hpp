// The matrix (outflow / Δt − J) of the column of constant α, where J is the slope of every stage's
// component balances against the liquid mole fractions. In the terms of block_tridiagonal.hpp, A is
// the liquid flow from above, and C the vapor flow from below times dy/dx = diag(k) − y kᵀ. So only
// the inversion is cubic in the components.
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

  void factor(double timeStep, const Deadline& deadline) {
    deadline.spend(static_cast<double>(k_.size() * width_ * (width_ + 20)));
    timeStep_ = timeStep;
    system_.factor(*this);
  }
  // In place, on a list that runs stage by stage.
  void solve(double* values) const { system_.solve(*this, values); }
  void solveTransposed(double* values) const { system_.solveTransposed(*this, values); }

 private:
  friend BlockTridiagonal;
  // An S is a scaled positive definite matrix or near one, and a bad step is rejected.
  static constexpr bool pivots = false;
  static constexpr bool unrolls = true;

  template <typename Size>
  void eliminated(Size n, std::size_t s, const double* inverseAbove, double* block) const {
    if (s == 0) {
      for (std::size_t at = 0; at < n * n; ++at) block[at] = 0;
    } else {
      const double coupling = -flows_[s - 1].liquidDown * flows_[s].vaporUp;
      for (std::size_t at = 0; at < n * n; ++at) block[at] = coupling * inverseAbove[at];
    }
    const double vapor = flows_[s].vapor();
    const double diagonal = flows_[s].outflow() / timeStep_ + flows_[s].liquid();
    for (std::size_t j = 0; j < n; ++j) block[j * n + j] += vapor;
    BlockColumn alongY;
    multiplyBlock(n, block, &y_[s * n], alongY.data());
    for (std::size_t j = 0; j < n; ++j) {
      const double ratio = k_[s * n + j];
      double* column = block + j * n;
      for (std::size_t i = 0; i < n; ++i) column[i] = (column[i] - alongY[i]) * ratio;
      column[j] += diagonal;
    }
  }

  template <typename Size>
  void addFromAbove(Size n, std::size_t s, const double* x, double* r) const {
    const double liquid = flows_[s - 1].liquidDown;
    for (std::size_t i = 0; i < n; ++i) r[i] += liquid * x[i];
  }

  template <typename Size>
  double fromBelow(Size n, std::size_t s, const double* x, double* r) const {
    const std::size_t at = (s + 1) * n;
    double total = 0;
    for (std::size_t i = 0; i < n; ++i) total += r[i] = k_[at + i] * x[i];
    for (std::size_t i = 0; i < n; ++i) r[i] -= total * y_[at + i];
    return flows_[s + 1].vaporUp;
  }

  void addToBelow(std::size_t s, const double* x, double* r) const {
    const std::size_t at = (s + 1) * width_;
    const double mean = dot(&y_[at], x, width_);
    for (std::size_t i = 0; i < width_; ++i)
      r[i] += flows_[s + 1].vaporUp * k_[at + i] * (x[i] - mean);
  }

  void addToAbove(std::size_t s, const double* x, double* r) const {
    addFromAbove(width_, s, x, r);
  }

  const std::vector<StageFlows>& flows_;
  const std::vector<double>& k_;
  const std::vector<double>& y_;
  std::size_t width_;
  double timeStep_ = 0;
  BlockTridiagonal system_;
};

}  // namespace minreflux
