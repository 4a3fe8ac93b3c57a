// One answer of the linear program, held against the conditions that are not linear.
#pragma once

#include <cstddef>
#include <vector>

#include "optimize/conditions.hpp"

namespace minreflux {

struct Breach {
  enum class Kind { none, feed, sidedraw, doubleRoot };

  Kind kind = Kind::none;
  double amount = 0;    // about the change of flow that would mend it
  Junction junction{};  // for a double root, the port is the one above the section
  Theta theta{};        // of a double root
};

class Point {
 public:
  // The pattern must be complete.
  Point(const FlowModel& model, const Pattern& pattern, const Eigen::VectorXd& x);

  [[nodiscard]] Breach worstBreach() const;

  // Rows that stand for those conditions near this point, as in Newton's method.
  void linearize(Rows& rows) const;

 private:
  struct Lowest {
    std::size_t section = 0;
    Theta theta{};
    double excess = 0;
  };
  struct DrawRoot {
    Junction junction;
    Theta theta;
    double slope;  // of the draw's root equation
  };

  void readFeed(std::size_t port);
  void readSidedraw(std::size_t port);
  [[nodiscard]] Lowest lowest(std::size_t section, Range range) const;
  [[nodiscard]] double drawBreach(const DrawRoot& root) const;
  void linearizeDraw(const DrawRoot& root, Rows& rows) const;
  // The section that pins a sidedraw's root, and +1 on a rising branch or −1 on a falling one.
  [[nodiscard]] std::pair<std::size_t, double> pinOf(Junction junction) const;

  const FlowModel& model_;
  const Pattern& pattern_;
  const Eigen::VectorXd& x_;
  std::vector<PerGroup> netFlows_;
  std::vector<PoleSum> excess_;  // ψ − top vapor, by section
  std::vector<std::pair<Junction, Lowest>> feedBounds_;
  std::vector<std::pair<Junction, Lowest>> doubleRoots_;
  std::vector<DrawRoot> drawRoots_;
};

}  // namespace minreflux
