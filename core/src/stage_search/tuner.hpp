// The best setting of the knobs for fixed stage counts. With u the knobs and g_j the
// margins of the goal's limits, it solves
//
//   minimize  objective(u) + penalty × max(0, −g_1(u), −g_2(u), …)
//   subject to the goal's rows, and liquid and vapor in every section that has stages,
//
// by sequential quadratic programming in a trust region. Long sections put the optimum on kinks
// that slopes cannot see from their flat side, so the limits' tangents at earlier points are kept
// as cuts. The search is local.
#pragma once

#include "stage_search/goal.hpp"
#include "support/numbers.hpp"

namespace minreflux {

// The first stands for the model's cost, whatever that is.
enum class Objective { vapor, reflux };

struct Tuned {
  RunPointer run{};
  double objective = infinity;        // a logarithm
  double violation = infinity;        // in log odds; 0 when the goal is met
  std::vector<double> stagePrices{};  // by section, what one more stage adds to the merit
  bool stalled = false;               // it ended because better columns would not converge
  bool converged = false;             // it ended because no step would gain
  bool abandoned = false;             // nothing follows from it, since a trial had no result

  [[nodiscard]] bool meets() const { return violation == 0; }
  [[nodiscard]] const StageCounts& stages() const { return run->setting().stages; }
  // A column that meets the goal beats any that does not.
  [[nodiscard]] bool beats(const Tuned& other, double gain = 0) const {
    return meets() && other.meets() ? objective < other.objective - gain
                                    : violation < other.violation * (1 - gain);
  }
};

struct TuneOptions {
  double radius = 0.1;      // of the first step, in scaled knobs
  double tolerance = 2e-5;  // a step that promises less is not taken
  int steps = 80;
  bool insist = true;          // on meeting the goal, at any cost in vapor
  bool keepsNearMiss = false;  // over a column that meets the goal at more cost
  double toBeat = infinity;    // gives up once this objective is out of reach
  double enough = -infinity;   // stops at a column that meets the goal with this objective
};

// Columns tie if 1% less of R + 1 costs under 0.01% of vapor.
inline constexpr double tieWeight = 0.01;

struct Problem {
  const ColumnModel& model;
  Goal goal;
  Objective objective;
  const Deadline& deadline;
  double mostTopVapor = 1e5;  // per unit of feed; as good as total reflux
  double refluxWeight = 0;    // adds this much of the reflux's objective to the vapor's
};

// The result has no run if the stages make no column, not even the start converged, or the rows
// have no solution.
Tuned tune(const Problem& problem, const Setting& start, const ColumnRun* nearby,
           const TuneOptions& options);

inline Tuned retune(const Problem& problem, const Tuned& from, StageCounts stages,
                    const TuneOptions& options) {
  return tune(problem, {from.run->setting().values, std::move(stages)}, from.run.get(), options);
}

// Where the same vapor serves at other reflux ratios, the column with the least of them.
Tuned withLeastReflux(const Problem& problem, Tuned found);

// What `Tuned::objective` is at a reflux ratio, or at a cost.
double objectiveOfReflux(double reflux);
double objectiveOfCost(const ColumnModel& model, double cost);

}  // namespace minreflux
