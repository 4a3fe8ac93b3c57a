// All that a search knows of a stage-by-stage column: its layout and knobs, a steady state, its
// products, and their slopes. Flows are per unit of feed.
#pragma once

#include <Eigen/Core>
#include <memory>
#include <utility>
#include <vector>

#include "column/knobs.hpp"
#include "column/relaxation.hpp"
#include "minreflux/types/simulation.hpp"

namespace minreflux {

// For slopes: long enough to stand for the steady state, and finite for a front that can sit
// anywhere.
inline constexpr double slopeTimeStep = 1e12;
// A profile is predicted along its slopes by at most this change of a mole fraction.
inline constexpr double largestPrediction = 0.25;

// A weighted sum of what a run gives.
struct RunWeights {
  double cost = 0;
  Eigen::VectorXd products{};
  std::vector<SectionFlows<double>> sectionFlows{};
  double topVapor = 0;  // for a column with no reboiler, where no knob sets it
};

// The slopes of such a sum, while the knobs stay.
struct Influence {
  std::vector<double> heat{};        // put into each stage from 0, in the unit of the cost
  std::vector<double> volatility{};  // ln K of each fed component
  std::vector<double> freeFeed{};    // more of it, put into each stage from 0
};

class ColumnRun : public std::enable_shared_from_this<ColumnRun> {
 public:
  // Of a weighted sum of the product flows.
  struct Response {
    Eigen::MatrixXd curvature{};     // against the knobs; zero is slower, but will do
    std::vector<double> perStage{};  // by section, what one more stage adds
  };

  ColumnRun(Setting setting, StagePlan plan)
      : setting_(std::move(setting)), plan_(std::move(plan)) {}
  ColumnRun(const ColumnRun&) = delete;
  ColumnRun& operator=(const ColumnRun&) = delete;
  virtual ~ColumnRun() = default;

  [[nodiscard]] const Setting& setting() const { return setting_; }
  [[nodiscard]] const StagePlan& plan() const { return plan_; }
  // The flow of each fed component, product after product.
  [[nodiscard]] const Eigen::VectorXd& products() const { return products_; }
  // A column for each knob.
  [[nodiscard]] virtual const Eigen::MatrixXd& productSlopes() const = 0;
  [[nodiscard]] virtual Response response(const Eigen::VectorXd& weights) const = 0;
  // In the case's own order and unit.
  void describe(Simulation& simulation) const;

 protected:
  // The profile and the duties.
  virtual void describeStages(Simulation& simulation) const = 0;

  Setting setting_;
  StagePlan plan_;
  Eigen::VectorXd products_;
};

using RunPointer = std::shared_ptr<const ColumnRun>;

class ColumnModel {
 public:
  // The case must outlive the model, and the model its runs.
  ColumnModel(const Case& column, FlowTable table) : layout(column, std::move(table)) {}
  ColumnModel(const ColumnModel&) = delete;
  ColumnModel& operator=(const ColumnModel&) = delete;
  virtual ~ColumnModel() = default;

  // Null if it does not converge. `nearby` is a run of this model, or null.
  [[nodiscard]] virtual RunPointer run(const Setting& setting, const ColumnRun* nearby,
                                       const Deadline& deadline) const = 0;
  // With the layout's own totals, where knobs set them.
  [[nodiscard]] virtual RunPointer runAt(double reflux, StageCounts stages,
                                         const Deadline& deadline) const {
    return run(knobs.settingAt(reflux, std::move(stages)), nullptr, deadline);
  }
  // Of the last run that gave nothing.
  [[nodiscard]] virtual Convergence failure() const { return Convergence::unconverged; }

  // Whether its flows are those of constant molar overflow, and so known without a run. Otherwise
  // the next three are exact at `nearby`, and an estimate where that is null.
  [[nodiscard]] virtual bool knowsItsFlows() const { return true; }
  // What a search for least vapor makes least, as a flow.
  [[nodiscard]] virtual Affine cost(const ColumnRun* /*nearby*/) const {
    return knobs.sections.back().vapor;
  }
  [[nodiscard]] virtual Affine topVapor(const ColumnRun* /*nearby*/) const {
    return knobs.topVapor;
  }
  [[nodiscard]] virtual std::vector<SectionFlows<Affine>> sectionFlows(
      const ColumnRun* /*nearby*/) const {
    return knobs.sections;
  }
  // The cost of a run, in the case's unit.
  [[nodiscard]] double vaporOf(const ColumnRun& run) const {
    return layout.table.totalFeed * cost(&run).at(run.setting().values);
  }
  // What more reflux adds to that, by the column's heat balance, while its products stay.
  [[nodiscard]] virtual double costOfReflux(const ColumnRun& /*run*/) const { return 1; }
  [[nodiscard]] virtual std::vector<Influence> influencesOn(const ColumnRun& run,
                                                            const std::vector<RunWeights>& sums,
                                                            const Deadline& deadline) const = 0;

  const ColumnLayout layout;
  const Knobs knobs{layout};
};

}  // namespace minreflux
