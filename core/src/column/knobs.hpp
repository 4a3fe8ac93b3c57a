// The knobs of a column: what a user sets to rate it, and a search turns to meet its specs. Every
// flow is affine in their values, and the searches and both columns read it from here.
#pragma once

#include <Eigen/Core>
#include <optional>
#include <vector>

#include "column/column_layout.hpp"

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

// The first knob drives the column: more of it makes sharper products, at more cost. Each of the
// others is a flow, of the size of the feed at most.
class Knobs {
 public:
  // The layout must outlive them.
  explicit Knobs(const ColumnLayout& layout);

  [[nodiscard]] Eigen::Index size() const { return topVapor.slope.size(); }
  // The top vapor and each stream's total are in the case's unit.
  [[nodiscard]] Eigen::VectorXd valuesFor(double vapor, const std::vector<double>& byStream) const;
  // With the layout's own totals.
  [[nodiscard]] Setting settingAt(double reflux, StageCounts stages) const;
  [[nodiscard]] StagePlan planOf(const Setting& setting) const;

  Affine topVapor;                             // (R + 1) D
  std::vector<Affine> totals;                  // by connection
  std::vector<SectionFlows<Affine>> sections;  // at constant molar overflow

 private:
  struct Knob {
    std::optional<std::size_t> connection{};  // whose total it is; unset for the top vapor
  };

  template <typename Total>
  [[nodiscard]] Eigen::VectorXd valuesOf(double vapor, const Total& total) const;

  const ColumnLayout& layout_;
  std::vector<Knob> list_;
};

}  // namespace minreflux
