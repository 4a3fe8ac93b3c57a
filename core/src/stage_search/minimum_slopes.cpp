#include "stage_search/minimum_slopes.hpp"

#include <algorithm>
#include <cmath>

#include "stage_search/step_model.hpp"
#include "support/small_lu.hpp"

namespace minreflux {
namespace {

using Eigen::VectorXd;

// What binds is what stops one more step. That goes as far as it can in the top vapor, but in a
// total only as far as the search may have stopped short.
constexpr double vaporStiffness = 1e-3;
constexpr double totalStiffness = 3;

// room + slope · step ≥ 0, as a weighted sum of what a run gives.
struct Restraint {
  VectorXd slope;
  double room;
  RunWeights weights;
};

std::vector<Restraint> restraintsOn(const Problem& problem, const ColumnRun& run,
                                    const RunWeights& none) {
  std::vector<Restraint> all;
  for (const Limit& limit : problem.goal.limits) {
    all.push_back({marginSlope(limit, run), std::expm1(limit.margin(run.products())), none});
    all.back().weights.products = marginWeights(limit, run);
  }
  const auto addRow = [&](const Affine& row) -> RunWeights& {
    return all.emplace_back(Restraint{row.slope, row.at(run.setting().values), none}).weights;
  };
  for (const Affine& row : problem.goal.rows) addRow(row);
  const auto flows = problem.model.sectionFlows(&run);
  for (std::size_t k = 0; k < flows.size(); ++k) {
    if (run.setting().stages[k] == 0) continue;
    addRow(flows[k].vapor).sectionFlows[k].vapor = 1;
    addRow(flows[k].liquid).sectionFlows[k].liquid = 1;
  }
  return all;
}

// The λ that leave the least of `slope`, by these weights on the knobs.
std::vector<double> multipliersOf(const std::vector<Restraint>& binding, const VectorXd& slope,
                                  const VectorXd& weights) {
  const std::size_t n = binding.size();
  std::vector<double> rows;
  for (const Restraint& one : binding) {
    const VectorXd weighted = one.slope.cwiseProduct(weights);
    for (const Restraint& other : binding) rows.push_back(weighted.dot(other.slope));
    rows.push_back(weighted.dot(slope));
  }
  eliminate(rows.data(), n, n + 1);
  std::vector<double> multipliers(n);
  for (std::size_t j = 0; j < n; ++j) multipliers[j] = rows[j * (n + 1) + n];
  return multipliers;
}

void subtract(RunWeights& from, double factor, const RunWeights& weights) {
  from.products -= factor * weights.products;
  for (std::size_t k = 0; k < from.sectionFlows.size(); ++k) {
    from.sectionFlows[k].vapor -= factor * weights.sectionFlows[k].vapor;
    from.sectionFlows[k].liquid -= factor * weights.sectionFlows[k].liquid;
  }
}

}  // namespace

std::optional<MinimumSlopes> slopesOfMinimum(const Problem& problem, const ColumnRun& run) {
  const ColumnModel& model = problem.model;
  const VectorXd& values = run.setting().values;
  const RunWeights none{0, VectorXd::Zero(run.products().size()),
                        std::vector<SectionFlows<double>>(run.setting().stages.size())};
  const std::vector<Restraint> all = restraintsOn(problem, run, none);
  const VectorXd costSlope = model.cost(&run).slope;

  // Each knob counts as a share of itself, and the cost as one of the knob that it follows.
  const Eigen::Index costly = model.knobs.costly();
  VectorXd stiffness = VectorXd::Constant(values.size(), totalStiffness);
  stiffness(costly) = vaporStiffness;
  stiffness.array() *= values(costly) / (values.array() + leastProductShare).square();
  SmallQp program(values.size());
  for (const Restraint& one : all) program.addRow(one.slope, -std::clamp(one.room, 0.0, 1e6));
  const auto step = program.solve(stiffness.asDiagonal(), costSlope);
  std::vector<Restraint> binding;
  for (std::size_t j = 0; step && j < all.size(); ++j) {
    if (step->multipliers[j] > 0) binding.push_back(all[j]);
  }
  if (binding.empty()) return std::nullopt;

  const auto lagrangian = [&](RunWeights weights, const VectorXd& slope) {
    const std::vector<double> multipliers = multipliersOf(binding, slope, stiffness.cwiseInverse());
    for (std::size_t j = 0; j < binding.size(); ++j)
      subtract(weights, multipliers[j], binding[j].weights);
    return weights;
  };
  RunWeights ofCost = none;
  ofCost.cost = 1;
  ofCost = lagrangian(ofCost, costSlope);
  RunWeights ofReflux = none;
  if (const Ends& ends = model.layout.ends; ends.condenser) {
    const Affine& distillate = model.knobs.totals.front();
    const double total = distillate.at(values);
    if (!ends.reboiler) ofReflux.topVapor = 1 / total;
    ofReflux = lagrangian(
        ofReflux,
        (model.topVapor(&run).slope - (run.plan().reflux + 1) * distillate.slope) / total);
  }
  const std::vector<Influence> influences =
      model.influencesOn(run, {ofCost, ofReflux}, problem.deadline);
  const double unit = -std::abs(costSlope(costly));
  MinimumSlopes slopes{influences[0], influences[1], {}};
  for (const auto& [vapor, liquid] : ofCost.sectionFlows)
    slopes.dryShares.push_back({vapor / unit, liquid / unit});
  if (!std::isfinite(sum(slopes.cost.heat) + sum(slopes.cost.volatility) + sum(slopes.reflux.heat) +
                     sum(slopes.reflux.volatility)))
    return std::nullopt;
  return slopes;
}

}  // namespace minreflux
