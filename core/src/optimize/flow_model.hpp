// Every flow of a column as a linear form in the unknowns: the shares of each component that its
// free cells take (all but the last, which takes the rest), and then the top vapor.
#pragma once

#include <Eigen/Core>
#include <cstddef>
#include <vector>

#include "input/flow_table.hpp"
#include "input/section_balance.hpp"
#include "method/layout.hpp"

namespace minreflux {

// The coefficients of the unknowns, and last a constant. Values are in the method's unit.
using Form = Eigen::VectorXd;

class FlowModel {
 public:
  FlowModel(const Case& stated, const FlowTable& settled);

  const Case& column;
  const FlowTable& table;
  Groups groups;
  std::vector<Port> ports;  // with the given flows alone

  [[nodiscard]] Eigen::Index unknowns() const { return unknowns_; }
  [[nodiscard]] std::size_t sections() const { return ports.size() - 1; }
  [[nodiscard]] double totalFeed() const { return table.totalFeed / groups.unit; }
  [[nodiscard]] bool isFree(std::size_t group) const { return freeGroups_[group]; }

  [[nodiscard]] Form constant(double value) const;
  [[nodiscard]] Form cell(Cell place) const;
  [[nodiscard]] Form total(std::size_t stream) const;
  [[nodiscard]] Form netFlow(std::size_t section, std::size_t group) const;
  [[nodiscard]] Form portFlow(std::size_t port, std::size_t group) const;
  [[nodiscard]] const Form& vapor(std::size_t section) const { return flows_[section].vapor; }
  [[nodiscard]] const Form& liquid(std::size_t section) const { return flows_[section].liquid; }
  // Σ factor_g d_g in a section.
  [[nodiscard]] Form weighted(std::size_t section, const PerGroup& factors) const;

  // In these three, a group whose α is θ itself is left out.
  [[nodiscard]] Form excess(std::size_t section, Theta theta) const;  // ψ(θ) − top vapor
  [[nodiscard]] Form slope(std::size_t section, Theta theta) const;
  // Rises through zero at the root of the product's liquid.
  [[nodiscard]] Form rootEquation(std::size_t port, Theta theta) const;

  // From 0 for the sharpest products to at most 1.
  [[nodiscard]] Form bluntness() const;

  // The least and greatest net flow that the free cells allow.
  [[nodiscard]] std::pair<double, double> netFlowRange(std::size_t section,
                                                       std::size_t group) const;

  [[nodiscard]] double valueOf(const Form& form, const Eigen::VectorXd& x) const {
    return form.head(unknowns_).dot(x) + form(unknowns_);
  }
  [[nodiscard]] PerGroup portFlowsAt(std::size_t port, const Eigen::VectorXd& x) const;
  [[nodiscard]] PerGroup netFlowsAt(std::size_t section, const Eigen::VectorXd& x) const;

  // The full table, in which flows and net flows below `noise` of a component's feed are zero.
  [[nodiscard]] FlowTable tableAt(const Eigen::VectorXd& x, double noise) const;
  // The unknowns that share each component among its free cells as this table does.
  [[nodiscard]] Eigen::VectorXd unknownsOf(const FlowTable& full, double topVapor) const;
  [[nodiscard]] Eigen::VectorXd upperLimits() const;

 private:
  [[nodiscard]] PerGroup poleFactors(Theta theta, int order) const;
  [[nodiscard]] PerGroup valuesAt(const Eigen::MatrixXd& forms, const Eigen::VectorXd& x) const;

  Eigen::Index unknowns_ = 1;
  std::vector<bool> freeGroups_;
  PerGroup groupFeed_;
  // A column for each group.
  std::vector<Eigen::MatrixXd> portFlows_;
  std::vector<Eigen::MatrixXd> netFlows_;
  std::vector<SectionFlows<Form>> flows_;
};

}  // namespace minreflux
