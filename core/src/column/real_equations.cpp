#include "column/real_equations.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/numbers.hpp"
#include "support/small_lu.hpp"

namespace minreflux {
namespace {

// A stage's heat balance sets the vapor from below. In a short time step that vapor lags by this
// much, or a start with a steep temperature front would drive it negative.
constexpr double vaporInertia = 10;
constexpr double exactTolerance = 1e-11;
constexpr double overallTolerance = 2e-10;
constexpr double traceTolerance = 1e-12;
constexpr double roughTolerance = 1e-6;
constexpr double dryFlow = 1e-13;

}  // namespace

RealEquations::RealEquations(const RealPlan& plan, const Deadline& deadline)
    : plan_(plan),
      deadline_(deadline),
      last_(plan.last()),
      width_(plan.layout.width()),
      size_(width_ + 2),
      liquid_(width_, Detail::compositionSlopes),
      vapor_(width_, Detail::compositionSlopes),
      local_((width_ + 1) * 2 * (width_ + 1)),
      slopes_((last_ + 1) * (width_ + 3) * width_),
      mend_(last_ + 1, width_),
      residual_((last_ + 1) * size_),
      heats_(last_ + 1),
      system_(last_ + 1, size_) {}

bool RealEquations::startAt(Profile profile) {
  profile_ = std::move(profile);
  polished_ = false;
  return linearize(profile_);
}

Convergence RealEquations::relaxFrom(Profile profile, StepControl control) {
  return startAt(std::move(profile)) ? relax(*this, control, deadline_) : Convergence::nearCritical;
}

std::optional<Convergence> RealEquations::verdict(bool exact) {
  if (!exact && error_ < roughTolerance) return Convergence::converged;
  if (exact && error_ < exactTolerance) {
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
  for (std::size_t s = 0; s <= last_; ++s) {
    if (!linearizeStage(s, profile)) return false;
  }
  error_ = mend_.sizeFrom(profile);
  mended_ = profile;
  mended_.add(mend_, 1);
  for (std::size_t s = 0; s <= last_; ++s) balanceStage(s);
  return std::isfinite(error_);
}

bool RealEquations::linearizeStage(std::size_t s, Profile& profile) {
  const std::size_t c = width_;
  if (!writeEquilibrium(s, profile)) return false;
  eliminate(local_.data(), c + 1, 2 * (c + 1));
  for (std::size_t j = 0; j < c; ++j)
    readEquilibrium(j, liquid_.enthalpyByX[j], &slopes_[slopesAt(s, j)]);
  readEquilibrium(c, 0, mend_.liquid(s) + c);
  return true;
}

bool RealEquations::writeEquilibrium(std::size_t s, Profile& profile) {
  const std::size_t c = width_;
  double* x = profile.liquid(s);
  double* y = profile.vapor(s);
  const double pressure = plan_.pressureAt(s);
  plan_.inputs.properties.evaluate(Phase::liquid, x, profile.kelvin(s), pressure, liquid_);
  plan_.inputs.properties.evaluate(Phase::vapor, y, profile.kelvin(s), pressure, vapor_);
  if (!areDistinct(liquid_, vapor_)) return false;
  const double perHeat = 1 / plan_.inputs.heatUnit;
  x[c] = perHeat * liquid_.enthalpy;
  y[c] = perHeat * vapor_.enthalpy;

  // Unknowns δy and δT; right-hand sides for each δx, and last for the miss itself.
  const std::size_t n = c + 1;
  for (std::size_t i = 0; i < c; ++i) {
    double* row = &local_[i * 2 * n];
    const double k = std::exp(liquid_.lnPhi[i] - vapor_.lnPhi[i]);
    const double wanted = k * x[i];
    for (std::size_t j = 0; j < c; ++j) {
      row[j] = wanted * vapor_.lnPhiByX[i * c + j];
      row[n + j] = wanted * liquid_.lnPhiByX[i * c + j];
    }
    row[i] += 1;
    row[n + i] += k;
    row[c] = wanted * (vapor_.lnPhiByT[i] - liquid_.lnPhiByT[i]);
    row[n + c] = wanted - y[i];
  }
  std::fill(std::fill_n(&local_[c * 2 * n], c, 1.0), local_.data() + local_.size(), 0.0);
  return true;
}

void RealEquations::readEquilibrium(std::size_t j, double liquidHeat, double* changes) const {
  const std::size_t c = width_;
  const std::size_t n = c + 1;
  const double perHeat = 1 / plan_.inputs.heatUnit;
  double* vapor = changes + 1;
  for (std::size_t i = 0; i < c; ++i) vapor[i] = local_[i * 2 * n + n + j];
  const double byT = vapor[c + 1] = local_[c * 2 * n + n + j];
  vapor[c] = perHeat * (vapor_.enthalpyByT * byT + dot(vapor_.enthalpyByX.data(), vapor, c));
  changes[0] = perHeat * (liquid_.enthalpyByT * byT + liquidHeat);
}

RealEquations::Outflows RealEquations::outflowsOf(std::size_t s) const {
  const double asLiquid = s == 0 ? plan_.layout.connections.front().q * mended_.up(0) : 0;
  return {mended_.down(s) + plan_.liquidDrawn[s] + asLiquid,
          mended_.up(s) + plan_.vaporDrawn[s] - asLiquid};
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
  if (s == 0 || last) {
    residual[c] = (last ? plan_.totals.back() : plan_.refluxFlow()) - mended_.down(s);
  }
  error_ = std::max(error_, largestOf(residual, c + 1) / (out.liquid + out.vapor));
}

double RealEquations::overallError() const {
  std::vector<double> sums(size_);
  for (std::size_t at = 0; at < residual_.size(); ++at) sums[at % size_] += residual_[at];
  return largestOf(sums.data(), size_);
}

// The unknowns of a stage are the c of δx, then δL and δV. Its rows are the component balances,
// then that of heat, and Σ δx = 0.
struct RealEquations::Blocks {
  static constexpr bool pivots = true;

  // False at an end, whose row holds its liquid flow instead.
  [[nodiscard]] bool balancesHeat(std::size_t s) const { return s > 0 && s < of.last_; }
  [[nodiscard]] double liquidHeatBy(std::size_t s, std::size_t j) const {
    return of.slopes_[of.slopesAt(s, j)];
  }
  [[nodiscard]] const double* vaporBy(std::size_t s, std::size_t j) const {
    return &of.slopes_[of.slopesAt(s, j) + 1];
  }

  // B: what leaves the stage, and what it holds.
  template <typename Size>
  void writeLeaving(Size n, std::size_t s, double* block) const {
    const std::size_t c = n - 2;
    const Outflows out = of.outflowsOf(s);
    const double held = out.liquid + (out.liquid + out.vapor) / of.timeStep_;
    const double boiled = of.plan_.boiled[s];
    for (std::size_t j = 0; j < c; ++j) {
      double* column = block + j * n;
      const double* vapor = vaporBy(s, j);
      for (std::size_t i = 0; i < c; ++i) column[i] = out.vapor * vapor[i];
      column[j] += held;
      column[c] = (out.vapor - boiled) * vapor[c] + (held + boiled) * liquidHeatBy(s, j);
      column[c + 1] = 1;
    }
    const double asLiquid = s == 0 ? of.plan_.layout.connections.front().q : 0;
    double* byDown = block + c * n;
    double* byUp = byDown + n;
    for (std::size_t i = 0; i <= c; ++i) {
      byDown[i] = of.mended_.liquid(s)[i];
      byUp[i] = asLiquid * byDown[i] + (1 - asLiquid) * of.mended_.vapor(s)[i];
    }
    byDown[c + 1] = byUp[c + 1] = 0;
    for (std::size_t j = 0; j < n && !balancesHeat(s); ++j) block[j * n + c] = j == c ? 1 : 0;
  }

  // Adds `share` of column j of C. That of δL is zero.
  template <typename Size>
  void addRising(Size n, std::size_t s, std::size_t j, double share, double* r) const {
    const std::size_t c = n - 2;
    const double* vapor = j < c ? vaporBy(s + 1, j) : of.mended_.vapor(s + 1);
    const double flow = j < c ? share * of.mended_.up(s + 1) : share;
    for (std::size_t i = 0; i < c; ++i) r[i] += flow * vapor[i];
    if (balancesHeat(s)) r[c] += flow * (vapor[c] + (j < c ? 0 : vaporInertia / of.timeStep_));
  }

  template <typename Size>
  void eliminated(Size n, std::size_t s, const double* inverseAbove, double* block) const {
    writeLeaving(n, s, block);
    BlockColumn rising;
    BlockColumn returning;
    for (std::size_t j = 0; j < n && s > 0; ++j) {
      if (j + 2 == n) continue;
      for (std::size_t i = 0; i < n; ++i) rising[i] = 0;
      addRising(n, s - 1, j, -1, rising.data());
      multiplyBlock(n, inverseAbove, rising.data(), returning.data());
      addFromAbove(n, s, returning.data(), block + j * n);
    }
  }

  template <typename Size>
  void addFromAbove(Size n, std::size_t s, const double* x, double* r) const {
    const std::size_t c = n - 2;
    const double* liquid = of.mended_.liquid(s - 1);
    const double flow = of.mended_.down(s - 1);
    double heat = 0;
    for (std::size_t i = 0; i < c; ++i) {
      r[i] += flow * x[i] + liquid[i] * x[c];
      heat += liquidHeatBy(s - 1, i) * x[i];
    }
    if (balancesHeat(s)) r[c] += flow * heat + liquid[c] * x[c];
  }

  template <typename Size>
  double fromBelow(Size n, std::size_t s, const double* x, double* r) const {
    for (std::size_t i = 0; i < n; ++i) r[i] = 0;
    for (std::size_t j = 0; j < n; ++j) {
      if (j + 2 != n) addRising(n, s, j, x[j], r);
    }
    return 1;
  }

  void addToBelow(std::size_t s, const double* x, double* r) const {
    addTransposed(x, r, [&](const double* unit, double* to) { fromBelow(of.size_, s, unit, to); });
  }

  void addToAbove(std::size_t s, const double* x, double* r) const {
    addTransposed(x, r,
                  [&](const double* unit, double* to) { addFromAbove(of.size_, s, unit, to); });
  }

  // It is seldom needed, so it takes the block's columns one by one from `times`.
  template <typename Times>
  void addTransposed(const double* x, double* r, const Times& times) const {
    for (std::size_t j = 0; j < of.size_; ++j) {
      BlockColumn unit{};
      BlockColumn column{};
      unit[j] = 1;
      times(unit.data(), column.data());
      r[j] += dot(column.data(), x, of.size_);
    }
  }

  const RealEquations& of;
};

void RealEquations::factor(double timeStep) {
  timeStep_ = timeStep;
  system_.factor(Blocks{*this});
  deadline_.spend(static_cast<double>(residual_.size() * (2 * size_ - 1) * (2 * size_ + 20)));
}

Profile RealEquations::responseTo(std::vector<double> inflows) const {
  const std::size_t c = width_;
  system_.solve(Blocks{*this}, inflows.data());
  Profile change(last_ + 1, c);
  for (std::size_t s = 0; s <= last_; ++s) {
    const double* own = &inflows[rowOf(s)];
    double* follows = std::copy_n(own, c, change.liquid(s));
    for (std::size_t j = 0; j < c; ++j) {
      const double* slopes = &slopes_[slopesAt(s, j)];
      for (std::size_t i = 0; i < c + 3; ++i) follows[i] += slopes[i] * own[j];
    }
    change.down(s) = own[c];
    change.up(s) = own[c + 1];
  }
  return change;
}

Influence RealEquations::influenceOn(const Profile& weights) {
  const std::size_t c = width_;
  std::vector<double> adjoint = noInflows();
  for (std::size_t s = 0; s <= last_; ++s) {
    double* own = &adjoint[rowOf(s)];
    for (std::size_t j = 0; j < c; ++j)
      own[j] = weights.liquid(s)[j] + dot(&slopes_[slopesAt(s, j)], weights.liquid(s) + c, c + 3);
    own[c] = weights.down(s);
    own[c + 1] = weights.up(s);
  }
  system_.solveTransposed(Blocks{*this}, adjoint.data());
  adjoint[c] = adjoint[rowOf(last_) + c] = 0;

  Influence influence{std::vector<double>(last_ + 1), std::vector<double>(c)};
  // A change of a stage's equilibrium counts itself, and by what it does to the balances.
  Profile whole = weights;
  for (std::size_t s = 0; s <= last_; ++s) {
    const double* own = &adjoint[rowOf(s)];
    const Outflows out = outflowsOf(s);
    influence.heat[s] = own[c];
    whole.liquid(s)[c] -= (out.liquid + plan_.boiled[s]) * own[c];
    if (s < last_) whole.liquid(s)[c] += profile_.down(s) * adjoint[rowOf(s + 1) + c];
    whole.vapor(s)[c] += plan_.boiled[s] * own[c];
    for (std::size_t i = 0; i <= c; ++i) {
      whole.vapor(s)[i] -= out.vapor * own[i];
      if (s > 0) whole.vapor(s)[i] += profile_.up(s) * adjoint[rowOf(s - 1) + i];
    }
    addVolatilitySlopes(s, whole.liquid(s) + c, influence.volatility);
  }
  return influence;
}

void RealEquations::addVolatilitySlopes(std::size_t s, const double* weights,
                                        std::vector<double>& slopes) {
  const std::size_t n = width_ + 1;
  writeEquilibrium(s, profile_);
  for (std::size_t i = 0; i < width_; ++i) {
    double* causes = &local_[i * 2 * n + n];
    std::fill_n(causes, width_, 0.0);
    causes[i] = profile_.vapor(s)[i];
  }
  eliminate(local_.data(), n, 2 * n);
  std::array<double, widestBlock + 1> changes{};
  for (std::size_t i = 0; i < width_; ++i) {
    readEquilibrium(i, 0, changes.data());
    slopes[i] += dot(weights, changes.data(), width_ + 3);
  }
}

}  // namespace minreflux
