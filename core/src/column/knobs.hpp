// The knobs of a column: what a user sets to rate it, and a search turns to meet its specs. Every
// flow is affine in their values, and the searches and both columns read it from here.
#pragma once

#include <Eigen/Core>
#include <optional>
#include <vector>

#include "column/column_layout.hpp"
#include "support/numbers.hpp"

namespace minreflux {

struct Setting {
  Eigen::VectorXd values{};  // of each knob, per unit of feed
  StageCounts stages{};
};

// slope · values + constant
struct Affine {
  Eigen::VectorXd slope{};
  double constant = 0;

  [[nodiscard]] double at(const Eigen::VectorXd& values) const {
    return slope.dot(values) + constant;
  }
  Affine operator+(const Affine& other) const {
    return {slope + other.slope, constant + other.constant};
  }
  Affine operator-(const Affine& other) const {
    return {slope - other.slope, constant - other.constant};
  }
  Affine operator-(double amount) const { return {slope, constant - amount}; }
  Affine& operator+=(const Affine& other) { return *this = *this + other; }
  Affine& operator-=(const Affine& other) { return *this = *this - other; }
  friend Affine operator*(double factor, const Affine& form) {
    return {factor * form.slope, factor * form.constant};
  }
};

// A condenser, a reboiler, a sidedraw and a free feed each add one knob. In order, they are:
//
//   the top vapor          with both ends
//   the distillate         with either end
//   each sidedraw's total
//   the free feed's total
class Knobs {
 public:
  // The layout must outlive them.
  explicit Knobs(const ColumnLayout& layout);

  [[nodiscard]] Eigen::Index size() const { return indexOf(list_.size()); }
  // The one that the cost follows: the free feed, or else the first.
  [[nodiscard]] Eigen::Index costly() const { return layout_.freeFeed ? size() - 1 : 0; }
  // Whether a knob is a product's total, and so of the size of the feed at most.
  [[nodiscard]] bool isProductTotal(Eigen::Index knob) const;
  // The same column run harder, with about this many times the vapor or liquid that drives it.
  [[nodiscard]] Eigen::VectorXd harder(Eigen::VectorXd values, double factor) const;
  // The top vapor and each stream's total are in the case's unit.
  [[nodiscard]] Eigen::VectorXd valuesFor(double vapor, const std::vector<double>& byStream) const;
  // With the layout's own totals.
  [[nodiscard]] Setting settingAt(double reflux, StageCounts stages) const;
  [[nodiscard]] StagePlan planOf(const Setting& setting) const;

  // What no knob sets is at constant molar overflow: the sections' flows, the top vapor of a column
  // with no reboiler, and the end products of one with neither exchanger.
  Affine topVapor;             // (R + 1) D
  std::vector<Affine> totals;  // by connection
  std::vector<SectionFlows<Affine>> sections;

 private:
  struct Knob {
    std::optional<std::size_t> connection{};  // whose total it is; unset for the top vapor
  };

  [[nodiscard]] Affine fixed(double flow) const { return {Eigen::VectorXd::Zero(size()), flow}; }
  // From the top vapor and the totals.
  void passSections();
  template <typename Total>
  [[nodiscard]] Eigen::VectorXd valuesOf(double vapor, const Total& total) const;

  const ColumnLayout& layout_;
  std::vector<Knob> list_;
};

}  // namespace minreflux
