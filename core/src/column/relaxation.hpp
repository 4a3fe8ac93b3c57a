// Pseudo-transient continuation: implicit time steps that grow into Newton's method. Newton's
// method on stage temperatures and Holland's θ method both stall on sharp splits.
#pragma once

#include <optional>

#include "support/deadline.hpp"

namespace minreflux {

// How the search for a steady state ended.
enum class Convergence { converged, unconverged, dry, nearCritical, lightGas, warmCondenser };

// What suits one start. Time steps are in stage residence times.
struct StepControl {
  double firstTimeStep = 10;
  int steps = 1000;
  double growth = 3;  // the most by which a time step exceeds the one before
  bool exact = true;  // false for a state that only starts a longer column
};

// What suits one kind of equations.
struct StepLimits {
  double largestSize;           // a larger step is tried again with a shorter time
  double aimedSize;             // fronts move in proportion to it
  double shortestTimeStep = 0;  // at this, it is cut to size instead
  double smallSize = 0;         // below this, the time step may grow four times faster
  int stepsPerClockReading = 1;
};

// A column's equations, at the state that they have reached.
class StageEquations {
 public:
  virtual ~StageEquations() = default;

  [[nodiscard]] virtual StepLimits stepLimits() const = 0;
  // The worst imbalance, as a share of its stage's outflow.
  [[nodiscard]] virtual double error() const = 0;
  // Unset while more steps are needed.
  virtual std::optional<Convergence> verdict(bool exact) = 0;
  // Each stage holds its own outflow, and the step lasts `timeStep`. Gives the step's size.
  virtual double findStep(double timeStep) = 0;
  // False, with the state as it was, if liquid and vapor would become one phase.
  virtual bool takeStep(double share) = 0;
};

Convergence relax(StageEquations& equations, StepControl control, const Deadline& deadline);

}  // namespace minreflux
