// What a stage-by-stage column is held to: the user's specs and typed flows, and nothing else.
#pragma once

#include <Eigen/Core>
#include <optional>
#include <vector>

#include "column/model.hpp"

namespace minreflux {

// Of the feed, which in a search is half the free one: the range in which that is looked for.
inline constexpr double leastFreeShare = 1e-6;
inline constexpr double mostFreeShare = 1e4;

// A limit on the product flows f, as log odds, which stay near linear however pure a product is:
//   margin = ln((wanted · f + constant) / (unwanted · f + floor)) − offset ≥ 0.
struct Limit {
  Eigen::VectorXd wanted{};
  Eigen::VectorXd unwanted{};
  double floor = 0;  // keeps the margin finite, and flat once far from binding
  double constant = 0;
  double offset = 0;
  // For an exact value that is so far held from one side only: the offset that closes the other.
  std::optional<double> farOffset{};
  // What the user gave.
  std::optional<std::size_t> spec{};
  std::optional<Cell> cell{};

  [[nodiscard]] double wantedIn(const Eigen::VectorXd& flows) const {
    return wanted.dot(flows) + constant;
  }
  [[nodiscard]] double unwantedIn(const Eigen::VectorXd& flows) const {
    return unwanted.dot(flows) + floor;
  }
  [[nodiscard]] double margin(const Eigen::VectorXd& flows) const {
    return std::log(wantedIn(flows) / unwantedIn(flows)) - offset;
  }
  [[nodiscard]] Limit farSide() const;
};

struct Goal {
  std::vector<Limit> limits{};
  std::vector<Affine> rows{};  // on the knobs; none may be negative

  // The smallest margin; infinite with no limits.
  [[nodiscard]] double margin(const Eigen::VectorXd& flows) const;
  void addEquation(const Affine& zero);
};

// The model's table is that from before any spec settled a cell. An exact value is held from the
// side that costs vapor, which is the side away from the mixed feed; `totals`, by stream, are rough
// totals that tell which that is. A flow of zero may be the `trace` fraction of its product.
Goal goalOf(const ColumnModel& model, const std::vector<double>& totals, double trace);

}  // namespace minreflux
