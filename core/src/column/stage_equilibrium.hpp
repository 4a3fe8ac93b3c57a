// The equilibrium of one stage, y = K(x, y, T) x, made linear. It gives the changes of the rest of
// the stage from those of its leading unknowns, which are
//
//   δx   always;
//   δT   where gases dissolve. Elsewhere Σ y = 1 gives T from x, but a gas whose K falls with T can
//        leave a liquid no bubble point. At a set temperature, the condenser's saturation leads;
//   δy   on Murphree trays, whose vapor also depends on the stage below.
#pragma once

#include <vector>

#include "column/real_stages.hpp"

namespace minreflux {

class StageEquilibrium {
 public:
  // The plan must outlive it.
  explicit StageEquilibrium(const RealPlan& plan);

  [[nodiscard]] bool leadsByTemperature() const { return byTemperature_; }
  [[nodiscard]] std::size_t leaders() const {
    return width_ + (byTemperature_ ? 1 : 0) + (plan_.hasMurphree() ? width_ : 0);
  }

  // Writes the stage's enthalpies; `slopes` of its followers, leader after leader; and the `mend`
  // of them that restores equilibrium at the same leaders. False if liquid and vapor are one fluid.
  bool linearize(std::size_t s, Profile& profile, double* slopes, double* mend);
  // `weights` are on the followers, and `slopes` against ln K of each component.
  void addVolatilitySlopes(std::size_t s, Profile& profile, const double* weights,
                           std::vector<double>& slopes);

 private:
  bool write(std::size_t s, Profile& profile);
  // Right-hand side j of the solved rows, as the changes of the followers.
  void read(std::size_t j, double liquidHeat, double* changes) const;

  const RealPlan& plan_;
  std::size_t width_;
  bool byTemperature_;
  bool atSetTemperature_ = false;  // the stage that was written last
  PhaseState liquid_;
  PhaseState vapor_;    // in equilibrium
  PhaseState leaving_;  // from a Murphree tray
  // Of δy and δT; then right-hand sides for each δx, for the miss itself, and for a leading δT.
  std::size_t columns_;
  std::vector<double> rows_;
};

}  // namespace minreflux
