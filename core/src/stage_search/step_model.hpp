// The tuner's picture of its problem near one run, and the steps that follow from it.
#pragma once

#include <optional>

#include "stage_search/small_qp.hpp"
#include "stage_search/tuner.hpp"

namespace minreflux {

// The search aims this far inside each limit, in log odds, so that where it ends is truly inside.
inline constexpr double aim = 2e-5;

// A limit's tangent at another run. It is of the plain fraction, which is near linear between
// kinks.
struct Cut {
  RunPointer run;
  std::size_t limit;
  double value;
  Eigen::VectorXd slope;
  int age = 0;
};

// A run, held against the goal.
struct Probe {
  Probe(const Problem& problem, RunPointer ran);

  RunPointer run;
  double objective;
  std::vector<double> margins;  // less the aim
  double violation = 0;

  [[nodiscard]] bool meets() const { return violation <= 0.75 * aim; }
  [[nodiscard]] double merit(double weight) const { return objective + weight * violation; }
};

// The weights on the product flows whose sum changes as a limit's margin does.
Eigen::VectorXd marginWeights(const Limit& limit, const ColumnRun& run);
// Of a limit's margin, against the knobs.
Eigen::VectorXd marginSlope(const Limit& limit, const ColumnRun& run);

// The nearest values of the knobs that keep the goal's rows and leave no section dry.
std::optional<Eigen::VectorXd> nearestAllowed(const Problem& problem, const Setting& setting,
                                              const ColumnRun* nearby);

struct Step {
  Eigen::VectorXd values;  // where it leads
  double length;           // scaled
  double gain;             // in the objective, as predicted
  double violation;
  std::vector<double> limitPrices;
  std::vector<double> cutPrices;
};

class StepModel {
 public:
  StepModel(const Problem& problem, const Probe& at);

  // Drops the cuts that this run shows to be wrong.
  std::optional<Step> bestStep(std::vector<Cut>& cuts, double radius, double penalty);
  // The shortest step that mends the limits to within `violation`.
  [[nodiscard]] std::optional<Eigen::VectorXd> correction(double radius, double violation) const;
  [[nodiscard]] std::vector<double> stagePrices(const Step& step,
                                                const std::vector<Cut>& cuts) const;

 private:
  [[nodiscard]] SmallQp within(double radius, Eigen::Index unknowns) const;
  [[nodiscard]] Eigen::MatrixXd curvatureAlong(const Step& step) const;

  const Problem& problem_;
  const Probe& at_;
  Eigen::VectorXd scales_;
  Eigen::VectorXd objectiveSlope_;  // these are against the scaled knobs
  std::vector<Eigen::VectorXd> slopes_;
  std::optional<Eigen::MatrixXd> curvature_;
};

}  // namespace minreflux
