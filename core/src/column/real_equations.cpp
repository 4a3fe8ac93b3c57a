#include "column/real_equations.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "column/real_blocks.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double exactTolerance = 1e-11;
constexpr double overallTolerance = 2e-10;
constexpr double traceTolerance = 1e-12;
constexpr double roughTolerance = 1e-6;
// Each takes a trace down tenfold at most. Past them, what is left is rounding.
constexpr int mostTraceSteps = 14;
constexpr double dryFlow = 1e-13;

}  // namespace

RealEquations::RealEquations(const RealPlan& plan, const Deadline& deadline)
    : plan_(plan),
      deadline_(deadline),
      equilibrium_(plan),
      first_(plan.drawnFrom(0)),
      last_(plan.last()),
      width_(plan.layout.width()),
      size_(equilibrium_.leaders() + 2),
      mend_(last_ + 1, width_, plan.hasMurphree()),
      followers_(mend_.followers()),
      slopes_(slopesAt(last_ + 1, 0)),
      residual_((last_ + 1) * size_),
      heats_(last_ + 1),
      system_(last_ + 1, size_) {}

bool RealEquations::startAt(Profile profile) {
  profile_ = std::move(profile);
  polished_ = false;
  traceSteps_ = 0;
  return linearize(profile_);
}

Convergence RealEquations::relaxFrom(Profile profile, StepControl control) {
  return startAt(std::move(profile)) ? relax(*this, control, deadline_) : Convergence::nearCritical;
}

std::optional<Convergence> RealEquations::verdict(bool exact) {
  if (!exact && error_ < roughTolerance) return Convergence::converged;
  if (exact && error_ < exactTolerance && (holdsTraces() || ++traceSteps_ > mostTraceSteps)) {
    const double overall = overallError();
    // What the balances miss ends up in the traces, which one more step makes exact.
    if (overall < traceTolerance ||
        ((overall < overallTolerance || error_ < 1e-14) && std::exchange(polished_, true)))
      return Convergence::converged;
  }
  if (profile_.leastFlow() < dryFlow) return Convergence::dry;
  return std::nullopt;
}

double RealEquations::findStep(double timeStep) {
  factor(timeStep);
  step_ = responseTo(residual_);
  step_.add(mend_, 1);
  return step_.sizeFrom(profile_);
}

bool RealEquations::takeStep(double share) {
  Profile next = profile_;
  next.advance(step_, share);
  if (!linearize(next)) {
    linearize(profile_);
    return false;
  }
  profile_ = std::move(next);
  return true;
}

bool RealEquations::linearize(Profile& profile) {
  for (std::size_t s = first_; s <= last_; ++s) {
    if (!equilibrium_.linearize(s, profile, &slopes_[slopesAt(s, 0)], mend_.liquid(s) + width_))
      return false;
  }
  error_ = mend_.sizeFrom(profile);
  mended_ = profile;
  mended_.add(mend_, 1);
  for (std::size_t s = first_; s <= last_; ++s) balanceStage(s);
  return std::isfinite(error_);
}

RealEquations::Outflows RealEquations::outflowsOf(std::size_t s) const {
  const double asLiquid = s == 0 ? condensedShare(plan_.layout, mended_) * mended_.up(0) : 0;
  return {mended_.down(s) + plan_.liquidDrawn[s] + asLiquid,
          mended_.up(s) + plan_.vaporDrawn[s] - asLiquid};
}

RealEquations::Held RealEquations::heldIn(std::size_t s) const {
  if (plan_.layout.ends.reboiler) return {1, 0, s == 0 ? plan_.refluxFlow() : plan_.totals.back()};
  if (plan_.holdsRatio) return {1, -plan_.refluxFlow() / plan_.totals.front(), 0};
  return {0, 1, plan_.totals.front()};
}

double RealEquations::entering(std::size_t s) const {
  return (s < last_ ? mended_.up(s + 1) : 0) + plan_.vaporFed[s * (width_ + 1) + width_];
}

double RealEquations::enteringFraction(std::size_t s, std::size_t i) const {
  const double fromBelow = s < last_ ? mended_.up(s + 1) * mended_.vapor(s + 1)[i] : 0;
  return (fromBelow + plan_.vaporFed[s * (width_ + 1) + i]) / entering(s);
}

void RealEquations::balanceStage(std::size_t s) {
  const std::size_t c = width_;
  const bool last = s == last_;
  const Outflows out = outflowsOf(s);
  const double* own = mended_.liquid(s);
  const double* rising = mended_.vapor(s);
  const double fromAbove = s > 0 ? mended_.down(s - 1) : 0;
  const double fromBelow = last ? 0 : mended_.up(s + 1);
  const double* above = mended_.liquid(s > 0 ? s - 1 : s);
  const double* below = mended_.vapor(last ? s : s + 1);
  double* residual = &residual_[rowOf(s)];
  for (std::size_t i = 0; i <= c; ++i) {
    residual[i] = plan_.inflows[s * (c + 1) + i] + fromAbove * above[i] + fromBelow * below[i] -
                  out.liquid * own[i] - out.vapor * rising[i];
  }
  residual[c] += plan_.boiled[s] * (rising[c] - own[c]);
  heats_[s] = residual[c];
  if (!balancesHeat(s)) {
    const Held held = heldIn(s);
    residual[c] = held.flow - held.liquid * mended_.down(s) - held.vapor * mended_.up(s);
  }
  error_ = std::max(error_, largestOf(residual, c + 1) / (out.liquid + out.vapor));

  const double* equilibrium = mended_.equilibrium(s);
  if (equilibrium_.leadsByTemperature())
    residual[c + 2] = 1 - std::accumulate(equilibrium, equilibrium + c, 0.0);
  const double efficiency = plan_.efficiencyOf(s);
  for (std::size_t i = 0; i < c && plan_.hasMurphree(); ++i) {
    const double passed = efficiency < 1 ? (1 - efficiency) * enteringFraction(s, i) : 0;
    residual[size_ - c + i] = efficiency * equilibrium[i] + passed - rising[i];
    error_ = std::max(error_, std::abs(residual[size_ - c + i]));
  }
}

bool RealEquations::holdsTraces() const {
  const FlowTable& table = plan_.layout.table;
  // The quick plain column leaves the far ends of a profile to the test of the whole.
  const double ofFeed = (size_ == width_ + 2 ? 1e-8 : 1e-12) / table.totalFeed;
  for (std::size_t s = first_; s <= last_; ++s) {
    const Outflows out = outflowsOf(s);
    for (std::size_t i = 0; i < width_; ++i) {
      const double ofTray = plan_.hasMurphree() ? residual_[rowOf(s) + size_ - width_ + i] : 0;
      const double miss = std::abs(residual_[rowOf(s) + i]) +
                          out.vapor * (std::abs(mend_.equilibrium(s)[i]) + std::abs(ofTray));
      const double flow = out.liquid * mended_.liquid(s)[i] + out.vapor * mended_.vapor(s)[i];
      if (miss > 1e-7 * flow + ofFeed * table.feed[plan_.layout.components[i]]) return false;
    }
  }
  return true;
}

double RealEquations::overallError() const {
  std::vector<double> sums(size_);
  for (std::size_t at = 0; at < residual_.size(); ++at) sums[at % size_] += residual_[at];
  return largestOf(sums.data(), width_ + 1);
}

void RealEquations::factor(double timeStep) {
  timeStep_ = timeStep;
  withBlocks([&](const auto& blocks) { system_.factor(blocks); });
  deadline_.spend(static_cast<double>(residual_.size() * (2 * size_ - 1) * (2 * size_ + 20)));
}

void RealEquations::addFeed(std::size_t connection, std::size_t s, double* rows) const {
  const ColumnLayout::Connection& feed = plan_.layout.connections[connection];
  for (std::size_t i = 0; i < width_; ++i) rows[i] += feed.flows[i] / feed.total;
  if (balancesHeat(s)) rows[width_] += plan_.inputs.heats[connection] / feed.total;
  if (plan_.efficiencyOf(s) == 1) return;
  std::vector<double> change = plan_.inputs.vapors[connection];
  const double vapor = sum(change);
  for (std::size_t i = 0; i < width_; ++i)
    change[i] = (change[i] - vapor * enteringFraction(s, i)) / (feed.total * entering(s));
  addEntering(s, change.data(), rows);
}

void RealEquations::addEntering(std::size_t s, const double* change, double* rows) const {
  const double passed = 1 - plan_.efficiencyOf(s);
  for (std::size_t i = 0; i < width_ && passed > 0; ++i)
    rows[size_ - width_ + i] += passed * change[i];
}

Profile RealEquations::responseTo(std::vector<double> inflows) const {
  withBlocks([&](const auto& blocks) { system_.solve(blocks, inflows.data()); });
  Profile change = mend_.zeros();
  for (std::size_t s = first_; s <= last_; ++s) {
    const double* own = &inflows[rowOf(s)];
    double* follows = std::copy_n(own, width_, change.liquid(s));
    for (std::size_t j = 0; j + 2 < size_; ++j) {
      const double* slopes = &slopes_[slopesAt(s, j)];
      for (std::size_t i = 0; i < followers_; ++i) follows[i] += slopes[i] * own[j];
    }
    change.down(s) = own[size_ - 2];
    change.up(s) = own[size_ - 1];
  }
  return change;
}

Influence RealEquations::influenceOn(const Profile& weights) {
  const std::size_t c = width_;
  std::vector<double> adjoint = noInflows();
  for (std::size_t s = first_; s <= last_; ++s) {
    double* own = &adjoint[rowOf(s)];
    for (std::size_t j = 0; j + 2 < size_; ++j) {
      own[j] = (j < c ? weights.liquid(s)[j] : 0) +
               dot(&slopes_[slopesAt(s, j)], weights.liquid(s) + c, followers_);
    }
    own[size_ - 2] = weights.down(s);
    own[size_ - 1] = weights.up(s);
  }
  withBlocks([&](const auto& blocks) { system_.solveTransposed(blocks, adjoint.data()); });
  std::fill_n(adjoint.begin(), rowOf(first_), 0.0);
  for (const std::size_t s : {std::size_t{0}, last_}) {
    if (!balancesHeat(s)) adjoint[rowOf(s) + c] = 0;
  }

  Influence influence{std::vector<double>(last_ + 1), std::vector<double>(c),
                      std::vector<double>(last_ + 1)};
  // A change of a stage's equilibrium counts itself, and by what it does to the other equations.
  Profile whole = weights;
  for (std::size_t s = first_; s <= last_; ++s) {
    const double* own = &adjoint[rowOf(s)];
    const Outflows out = outflowsOf(s);
    influence.heat[s] = own[c];
    if (const auto n = plan_.layout.freeFeed) {
      BlockColumn rows{};
      addFeed(*n, s, rows.data());
      influence.freeFeed[s] = dot(rows.data(), own, size_);
    }
    whole.liquid(s)[c] -= (out.liquid + plan_.boiled[s]) * own[c];
    if (s < last_) whole.liquid(s)[c] += profile_.down(s) * adjoint[rowOf(s + 1) + c];
    whole.vapor(s)[c] += plan_.boiled[s] * own[c];
    for (std::size_t i = 0; i <= c; ++i) {
      whole.vapor(s)[i] -= out.vapor * own[i];
      if (s > 0) whole.vapor(s)[i] += profile_.up(s) * adjoint[rowOf(s - 1) + i];
    }
    for (std::size_t i = 0; i < c; ++i) {
      if (equilibrium_.leadsByTemperature()) whole.equilibrium(s)[i] -= own[c + 2];
      if (plan_.hasMurphree())
        whole.equilibrium(s)[i] += plan_.efficiencyOf(s) * own[size_ - c + i];
    }
    equilibrium_.addVolatilitySlopes(s, profile_, whole.liquid(s) + c, influence.volatility);
  }
  return influence;
}

}  // namespace minreflux
