// The blocks of the real column's linear equations, in the terms of block_tridiagonal.hpp.
#pragma once

#include "column/real_equations.hpp"

namespace minreflux {

// In a plain column only δx leads, so the count of components follows from the size of a block.
template <bool Plain>
struct RealEquations::Blocks {
  static constexpr bool pivots = true;
  static constexpr bool unrolls = Plain;
  // With a reboiler, a stage's heat balance sets the vapor from below. In a short time step that
  // vapor lags by this much, or a start with a steep temperature front would drive it negative.
  static constexpr double vaporInertia = 10;

  template <typename Size>
  [[nodiscard]] std::size_t widthOf(Size n) const {
    return Plain ? n - 2 : of.width_;
  }
  [[nodiscard]] bool hasMurphree() const { return !Plain && of.plan_.hasMurphree(); }
  [[nodiscard]] double liquidHeatBy(std::size_t s, std::size_t j) const {
    return of.slopes_[of.slopesAt(s, j)];
  }
  [[nodiscard]] const double* vaporBy(std::size_t s, std::size_t j) const {
    return &of.slopes_[of.slopesAt(s, j) + 1];
  }

  // B: what leaves the stage, and what it holds.
  template <typename Size>
  void writeLeaving(Size n, std::size_t s, double* block) const {
    const std::size_t c = widthOf(n);
    if constexpr (!Plain) {
      for (std::size_t at = 0; at < n * n; ++at) block[at] = s < of.first_ && at % (n + 1) == 0;
      if (s < of.first_) return;
    }
    const Outflows out = of.outflowsOf(s);
    const double held = out.liquid + (out.liquid + out.vapor) / of.timeStep_;
    const double boiled = of.plan_.boiled[s];
    for (std::size_t j = 0; j + 2 < n; ++j) {
      double* column = block + j * n;
      const double* vapor = vaporBy(s, j);
      for (std::size_t i = 0; i < c; ++i) column[i] = out.vapor * vapor[i];
      column[c] = (out.vapor - boiled) * vapor[c] + (held + boiled) * liquidHeatBy(s, j);
      if (j >= c) continue;
      column[j] += held;
      column[c + 1] = 1;
    }
    if constexpr (!Plain) addFurtherRows(n, s, block);
    const double asLiquid = s == 0 ? condensedShare(of.plan_.layout, of.mended_) : 0;
    double* byDown = block + (n - 2) * n;
    double* byUp = byDown + n;
    for (std::size_t i = 0; i <= c; ++i) {
      byDown[i] = of.mended_.liquid(s)[i];
      byUp[i] = asLiquid * byDown[i] + (1 - asLiquid) * of.mended_.vapor(s)[i];
    }
    byDown[c + 1] = byUp[c + 1] = 0;
    if (of.balancesHeat(s)) return;
    for (std::size_t j = 0; j + 2 < n; ++j) block[j * n + c] = 0;
    byDown[c] = of.heldIn(s).liquid;
    byUp[c] = of.heldIn(s).vapor;
  }

  void addFurtherRows(std::size_t n, std::size_t s, double* block) const {
    const std::size_t c = of.width_;
    const double efficiency = of.plan_.efficiencyOf(s);
    for (std::size_t j = 0; j + 2 < n; ++j) {
      double* column = block + j * n;
      const double* vapor = vaporBy(s, j);
      const double* equilibrium = hasMurphree() ? vapor + c + 3 : vapor;
      if (of.equilibrium_.leadsByTemperature())
        column[c + 2] = std::accumulate(equilibrium, equilibrium + c, 0.0);
      for (std::size_t i = 0; i < c && hasMurphree(); ++i)
        column[n - c + i] = vapor[i] - efficiency * equilibrium[i];
    }
    for (std::size_t i = 0; i < c && s == 0 && of.mended_.vents(); ++i)
      block[c * n + i] += of.mended_.up(0) * (of.mended_.vapor(0)[i] - of.mended_.liquid(0)[i]);
  }

  // Adds `share` of column j of C. That of δL is zero.
  template <typename Size>
  void addRising(Size n, std::size_t s, std::size_t j, double share, double* r) const {
    const std::size_t c = widthOf(n);
    if (!Plain && s < of.first_) return;
    const bool leads = j + 1 < n;
    const double* vapor = leads ? vaporBy(s + 1, j) : of.mended_.vapor(s + 1);
    const double flow = leads ? share * of.mended_.up(s + 1) : share;
    const bool lags = !leads && (Plain || of.plan_.layout.ends.reboiler);
    for (std::size_t i = 0; i < c; ++i) r[i] += flow * vapor[i];
    if (of.balancesHeat(s)) r[c] += flow * (vapor[c] + (lags ? vaporInertia / of.timeStep_ : 0));
    if (!hasMurphree() || s == 0) return;
    const double passed = flow * (1 - of.plan_.efficiencyOf(s)) / of.entering(s);
    for (std::size_t i = 0; i < c; ++i)
      r[n - c + i] += passed * (vapor[i] - (leads ? 0 : of.enteringFraction(s, i)));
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
    const std::size_t c = widthOf(n);
    const double* liquid = of.mended_.liquid(s - 1);
    const double flow = of.mended_.down(s - 1);
    double heat = 0;
    for (std::size_t i = 0; i < c; ++i) r[i] += flow * x[i] + liquid[i] * x[n - 2];
    for (std::size_t j = 0; j + 2 < n; ++j) heat += liquidHeatBy(s - 1, j) * x[j];
    if (of.balancesHeat(s)) r[c] += flow * heat + liquid[c] * x[n - 2];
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

template <typename Work>
void RealEquations::withBlocks(const Work& work) const {
  if (size_ == width_ + 2) {
    work(Blocks<true>{*this});
  } else {
    work(Blocks<false>{*this});
  }
}

}  // namespace minreflux
