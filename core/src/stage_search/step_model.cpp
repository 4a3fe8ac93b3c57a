#include "stage_search/step_model.hpp"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>

namespace minreflux {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

// In every section with stages, of the liquid and of the vapor.
constexpr double leastFlow = 1e-7;
// Curvature that is added, over the radius, or totals that nothing holds would drift.
constexpr double damping = 0.003;
// An old cut is loosened by this times its slope and the square of its distance.
constexpr double cutLoosening = 0.1;

double scaleOfTotal(double total) { return (std::clamp(total, 0.0, 0.3) + 0.02) / 2; }

// Added to a cost before its logarithm is taken, since a reboiler may need no heat. A little
// stripping gas or steam can do for a large feed.
double floorOfCost(const ColumnModel& model) {
  const Ends& ends = model.layout.ends;
  return ends.freeFeed ? leastFreeShare / 10 : ends.areFitted() ? 0.05 : 0.005;
}

VectorXd scalesAt(const Problem& problem, const VectorXd& values, const ColumnRun* nearby) {
  const ColumnModel& model = problem.model;
  VectorXd scales = values.unaryExpr(&scaleOfTotal);
  if (!model.knobs.isProductTotal(0)) scales(0) = values(0);
  scales(model.knobs.costly()) = std::max(0.0, model.cost(nearby).at(values)) + floorOfCost(model);
  return scales;
}

void addAllowedRows(const Problem& problem, const Setting& setting, const ColumnRun* nearby,
                    const VectorXd& scales, double radius, SmallQp& program) {
  const auto add = [&](const Affine& row, double least) {
    const VectorXd slope = row.slope.cwiseProduct(scales);
    const double lacking = least - row.at(setting.values);
    if (-lacking <= radius * slope.lpNorm<1>()) program.addRow(slope, lacking);
  };
  for (const Affine& row : problem.goal.rows) add(row, 0);
  const auto sections = problem.model.sectionFlows(nearby);
  for (std::size_t k = 0; k < sections.size(); ++k) {
    if (setting.stages[k] == 0) continue;
    add(sections[k].vapor, leastFlow);
    // A stripper's top stage has the feed's liquid, and needs no reflux.
    if (k > 0 || setting.stages[k] > 1) add(sections[k].liquid, leastFlow);
  }
  const Ends& ends = problem.model.layout.ends;
  if (!ends.condenser || (!ends.reboiler && nearby == nullptr)) return;
  const Affine topVapor = problem.model.topVapor(nearby);
  add(topVapor - problem.model.knobs.totals.front(), setting.stages[0] > 1 ? leastFlow : 0);
  add(-1 * (topVapor - problem.mostTopVapor), 0);
}

// A margin as a plain fraction: 1 less the ratio of the unwanted flow to what is allowed.
double plain(double margin) { return -std::expm1(-margin); }

// Log odds promise too little room to a limit that is far from binding.
double roomOf(double margin) { return margin > 0 ? 2 * std::expm1(margin / 2) : margin; }

}  // namespace

double objectiveOfReflux(double reflux) { return std::log(reflux + 1); }

double objectiveOfCost(const ColumnModel& model, double cost) {
  return std::log(cost + floorOfCost(model));
}

Probe::Probe(const Problem& problem, RunPointer ran) : run(std::move(ran)) {
  objective = objectiveOfReflux(run->plan().reflux);
  if (problem.objective == Objective::vapor) {
    const double vapor = problem.model.cost(run.get()).at(run->setting().values);
    objective = objectiveOfCost(problem.model, vapor) + problem.refluxWeight * objective;
  }
  for (const Limit& limit : problem.goal.limits) {
    margins.push_back(limit.margin(run->products()) - aim);
    violation = std::max(violation, -margins.back());
  }
}

VectorXd marginWeights(const Limit& limit, const ColumnRun& run) {
  return limit.wanted / limit.wantedIn(run.products()) -
         limit.unwanted / limit.unwantedIn(run.products());
}

VectorXd marginSlope(const Limit& limit, const ColumnRun& run) {
  return run.productSlopes().transpose().lazyProduct(marginWeights(limit, run));
}

std::optional<VectorXd> nearestAllowed(const Problem& problem, const Setting& setting,
                                       const ColumnRun* nearby) {
  const Index count = setting.values.size();
  VectorXd scales = scalesAt(problem, setting.values, nearby);
  // More vapor disturbs a start less than other totals do.
  scales(problem.model.layout.ends.reboiler ? 0 : problem.model.knobs.costly()) *= 10;
  SmallQp program(count);
  addAllowedRows(problem, setting, nearby, scales, 1e9, program);
  const auto solution = program.solve(MatrixXd::Identity(count, count), VectorXd::Zero(count));
  if (!solution) return std::nullopt;
  return setting.values + solution->x.cwiseProduct(scales);
}

StepModel::StepModel(const Problem& problem, const Probe& at)
    : problem_(problem),
      at_(at),
      scales_(scalesAt(problem, at.run->setting().values, at.run.get())) {
  const VectorXd& values = at.run->setting().values;
  const Affine vapor = problem.model.topVapor(at.run.get());
  const Affine& distillate = problem.model.knobs.totals.front();
  objectiveSlope_ = VectorXd::Zero(values.size());
  if (problem.model.layout.ends.condenser)
    objectiveSlope_ = vapor.slope / vapor.at(values) - distillate.slope / distillate.at(values);
  if (problem.objective == Objective::vapor) {
    objectiveSlope_ =
        problem.model.cost(at.run.get()).slope / scales_(problem.model.knobs.costly()) +
        problem.refluxWeight * objectiveSlope_;
  }
  objectiveSlope_.array() *= scales_.array();
  for (const Limit& limit : problem.goal.limits) {
    slopes_.emplace_back(marginSlope(limit, *at.run).cwiseProduct(scales_));
  }
}

SmallQp StepModel::within(double radius, Index unknowns) const {
  SmallQp program(unknowns);
  const Setting& setting = at_.run->setting();
  for (Index j = 0; j < scales_.size(); ++j) program.addBounds(j, -radius, radius);
  // The bottoms has no knob of its own, and needs a box too, unless a feed moves it or the
  // distillate alone does.
  const Affine& bottoms = problem_.model.knobs.totals.back();
  const VectorXd moved =
      bottoms.slope.cwiseProduct(scales_) / scaleOfTotal(bottoms.at(setting.values));
  if (problem_.model.layout.ends.areOrdinary()) {
    program.addRow(-moved, -2 * radius);
    program.addRow(moved, -2 * radius);
  }
  addAllowedRows(problem_, setting, at_.run.get(), scales_, radius, program);
  return program;
}

// That of the Lagrangian, along the limits that bind, with any negative curvature turned over.
MatrixXd StepModel::curvatureAlong(const Step& step) const {
  const ColumnRun& run = *at_.run;
  const Index count = scales_.size();
  VectorXd weights = VectorXd::Zero(run.products().size());
  MatrixXd curvature = MatrixXd::Zero(count, count);
  MatrixXd along = MatrixXd::Identity(count, count);
  for (std::size_t j = 0; j < slopes_.size(); ++j) {
    const double price = step.limitPrices[j];
    if (price <= 0) continue;
    const Limit& limit = problem_.goal.limits[j];
    weights -= price * marginWeights(limit, run);
    const VectorXd wanted =
        run.productSlopes().transpose().lazyProduct(limit.wanted) / limit.wantedIn(run.products());
    const VectorXd unwanted = run.productSlopes().transpose().lazyProduct(limit.unwanted) /
                              limit.unwantedIn(run.products());
    curvature += price * (wanted.lazyProduct(wanted.transpose()) -
                          unwanted.lazyProduct(unwanted.transpose()));
    const VectorXd across = along.lazyProduct(slopes_[j]);
    if (across.norm() > 1e-6 * slopes_[j].norm())
      along -= across.lazyProduct(across.transpose()) / across.squaredNorm();
  }
  if (weights.isZero(0) || along.trace() < 0.5) return MatrixXd::Zero(count, count);
  curvature =
      scales_.asDiagonal() * (curvature + run.response(weights).curvature) * scales_.asDiagonal();
  const MatrixXd projected = along.lazyProduct(MatrixXd(curvature.lazyProduct(along)));
  if (!std::isfinite(projected.sum())) return MatrixXd::Zero(count, count);
  const Eigen::SelfAdjointEigenSolver<MatrixXd> modes(projected);
  const MatrixXd stretched = modes.eigenvectors() * modes.eigenvalues().cwiseAbs().asDiagonal();
  return stretched.lazyProduct(modes.eigenvectors().transpose());
}

std::optional<Step> StepModel::bestStep(std::vector<Cut>& cuts, double radius, double penalty) {
  const VectorXd& values = at_.run->setting().values;
  const Index count = scales_.size();
  // One more unknown is the violation that the step leaves.
  SmallQp program = within(radius, count + 1);
  program.addBounds(count, 0, infinity);
  VectorXd row = VectorXd::Ones(count + 1);
  const auto addLimit = [&](const VectorXd& slope, double room) -> std::optional<std::size_t> {
    if (!(room <= radius * slope.lpNorm<1>())) return std::nullopt;
    row.head(count) = slope;
    return program.addRow(row, -room);
  };
  std::vector<std::optional<std::size_t>> limitRows;
  for (std::size_t j = 0; j < slopes_.size(); ++j)
    limitRows.push_back(addLimit(slopes_[j], roomOf(at_.margins[j])));

  const auto valueHere = [&](const Cut& cut) {
    const VectorXd away = values - cut.run->setting().values;
    return cut.value + cut.slope.dot(away) +
           cutLoosening * away.cwiseQuotient(scales_).squaredNorm() *
               cut.slope.cwiseProduct(scales_).norm();
  };
  std::erase_if(cuts, [&](const Cut& cut) {
    return cut.run != at_.run && valueHere(cut) < plain(at_.margins[cut.limit]) - 1e-9;
  });
  std::vector<std::pair<std::optional<std::size_t>, double>> cutRows;
  for (const Cut& cut : cuts) {
    // A violated limit counts in log odds, and so must its cuts.
    const double margin = at_.margins[cut.limit];
    const double unit = margin < 0 ? margin / plain(margin) : 1;
    cutRows.emplace_back(cut.run == at_.run ? std::nullopt
                                            : addLimit(unit * cut.slope.cwiseProduct(scales_),
                                                       unit * valueHere(cut)),
                         unit);
  }

  VectorXd slope(count + 1);
  slope << objectiveSlope_, penalty;
  const auto solve = [&](const MatrixXd& own) -> std::optional<Step> {
    MatrixXd curvature = MatrixXd::Zero(count + 1, count + 1);
    curvature.topLeftCorner(count, count) = own;
    curvature.diagonal().array() += damping / radius + 1e-10 * own.trace();
    curvature(count, count) = 0.05 * penalty;
    const auto solution = program.solve(curvature, slope);
    if (!solution) return std::nullopt;
    const VectorXd z = solution->x.head(count);
    Step step{values + z.cwiseProduct(scales_),
              z.cwiseAbs().maxCoeff(),
              -objectiveSlope_.dot(z) - z.dot(own.lazyProduct(z)) / 2,
              std::max(0.0, solution->x(count)),
              {},
              {}};
    for (const auto& at : limitRows)
      step.limitPrices.push_back(at ? solution->multipliers[*at] : 0);
    for (const auto& [at, unit] : cutRows)
      step.cutPrices.push_back(at ? unit * solution->multipliers[*at] : 0);
    return step;
  };
  if (!curvature_) {
    auto linear = solve(MatrixXd::Zero(count, count));
    if (!linear) return std::nullopt;
    curvature_ = curvatureAlong(*linear);
    if (curvature_->isZero(0)) return linear;
  }
  return solve(*curvature_);
}

std::optional<VectorXd> StepModel::correction(double radius, double violation) const {
  const Index count = scales_.size();
  SmallQp program = within(radius, count);
  for (std::size_t j = 0; j < slopes_.size(); ++j)
    program.addRow(slopes_[j], -roomOf(at_.margins[j]) - violation);
  const auto solution = program.solve(MatrixXd::Identity(count, count), VectorXd::Zero(count));
  if (!solution) return std::nullopt;
  return at_.run->setting().values + solution->x.cwiseProduct(scales_);
}

std::vector<double> StepModel::stagePrices(const Step& step, const std::vector<Cut>& cuts) const {
  std::vector<double> prices(at_.run->setting().stages.size());
  const auto add = [&](const ColumnRun& run, const VectorXd& weights) {
    const std::vector<double> perStage = run.response(weights).perStage;
    for (std::size_t k = 0; k < prices.size(); ++k) prices[k] -= perStage[k];
  };
  VectorXd weights = VectorXd::Zero(at_.run->products().size());
  for (std::size_t j = 0; j < slopes_.size(); ++j) {
    if (step.limitPrices[j] > 0)
      weights += step.limitPrices[j] * marginWeights(problem_.goal.limits[j], *at_.run);
  }
  add(*at_.run, weights);
  for (std::size_t n = 0; n < step.cutPrices.size(); ++n) {
    if (step.cutPrices[n] <= 0) continue;
    const Cut& cut = cuts[n];
    add(*cut.run, step.cutPrices[n] * (1 - cut.value) *
                      marginWeights(problem_.goal.limits[cut.limit], *cut.run));
  }
  return prices;
}

}  // namespace minreflux
