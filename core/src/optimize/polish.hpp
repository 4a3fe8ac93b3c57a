// Newton's method with a linear program for each step. It finds the local optimum of one pattern
// to full accuracy long before bisection would.
#pragma once

#include <optional>

#include "optimize/point.hpp"

namespace minreflux {

// A breach below this, per unit of feed and top vapor, is none.
inline constexpr double breachTolerance = 1e-9;

inline bool isMet(const Breach& breach, const Eigen::VectorXd& x) {
  return breach.amount <= breachTolerance * (1 + x(x.size() - 1));
}

struct Polished {
  std::optional<Eigen::VectorXd> x{};
  int solves = 0;
};

// No step changes a share by more than `radius`.
Polished polish(const FlowModel& model, const Pattern& pattern, const RowIds& patternRows,
                DenseLp& lp, Eigen::VectorXd x, double radius = infinity);

}  // namespace minreflux
