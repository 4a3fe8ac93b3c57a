// A steady state of the real column, with its slopes.
#pragma once

#include <array>

#include "column/real_equations.hpp"

namespace minreflux {

class RealRun final : public ColumnRun {
 public:
  // The equations are large, so all that is wanted of them is taken at once.
  RealRun(const Knobs& knobs, Setting setting, const RealPlan& plan, RealEquations& equations);

  [[nodiscard]] const Eigen::MatrixXd& productSlopes() const override { return productSlopes_; }
  [[nodiscard]] Response response(const Eigen::VectorXd& weights) const override {
    const Eigen::VectorXd perStage = stageSlopes_.transpose().lazyProduct(weights);
    return {Eigen::MatrixXd::Zero(setting_.values.size(), setting_.values.size()),
            {perStage.begin(), perStage.end()}};
  }
  [[nodiscard]] Affine reboilerDuty() const;
  [[nodiscard]] Affine refluxFlow() const {
    return tangent(profile_.down(0), [](const Profile& it) { return it.down(0); });
  }
  [[nodiscard]] Affine topVapor() const {
    return tangent(profile_.up(1), [](const Profile& it) { return it.up(1); });
  }
  [[nodiscard]] double heatOfReflux() const {
    return profile_.vapor(1)[profile_.width()] - profile_.liquid(0)[profile_.width()];
  }
  [[nodiscard]] SectionFlows<Affine> leastFlowsIn(std::size_t section) const;
  [[nodiscard]] Profile predicted(const Setting& other) const;
  [[nodiscard]] const Profile& profile() const { return profile_; }
  // The same sum, to first order, as weights on the entries of a profile.
  [[nodiscard]] Profile onProfile(const RunWeights& weights) const;

 private:
  // The stages that send the least vapor into a section, and the least liquid.
  [[nodiscard]] std::array<std::size_t, 2> leanestIn(std::size_t section) const;
  // Of a profile or of a change to one, at the setting's totals.
  [[nodiscard]] Eigen::VectorXd productsOf(const Profile& profile) const;
  // The whole change of the products, but for totals that knobs set.
  [[nodiscard]] Eigen::VectorXd productsChangedBy(const Profile& change) const;
  [[nodiscard]] double liquidShareOf(std::size_t product) const {
    return product == 0 ? condensedShare(plan_.layout, profile_)
                        : plan_.layout.connections[product].q;
  }
  // Component i of a product, or past the last its enthalpy.
  [[nodiscard]] double drawn(const Profile& profile, std::size_t connection, std::size_t i) const {
    const double q = liquidShareOf(connection);
    const std::size_t s = plan_.drawnFrom(connection);
    return q * profile.liquid(s)[i] + (1 - q) * profile.vapor(s)[i];
  }
  void describeStages(Simulation& simulation) const override;
  void findSlopes(const Knobs& knobs, const RealEquations& equations);
  void findStageSlopes(const RealEquations& equations);

  template <typename Slope>
  [[nodiscard]] Affine tangent(double value, const Slope& slopeAlong) const {
    Affine form{Eigen::VectorXd(setting_.values.size())};
    for (std::size_t a = 0; a < directions_.size(); ++a)
      form.slope(indexOf(a)) = slopeAlong(directions_[a]);
    form.constant = value - form.slope.dot(setting_.values);
    return form;
  }

  double heatUnit_;
  Profile profile_;
  double condenser_ = 0;
  double reboiler_ = 0;
  std::vector<Profile> directions_;  // the slopes against each knob
  Eigen::MatrixXd productSlopes_;
  Eigen::MatrixXd stageSlopes_;  // of the products, against each section's stages
};

}  // namespace minreflux
