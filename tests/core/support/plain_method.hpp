// The paper's Algorithms 1 to 3, sharing no code with the core: take each stream root as a
// candidate, find every section's roots by bisection, and keep the least vapor that passes all
// streams. The feed condition is the corrected one, γ_i above ≥ γ_i−1 below.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "minreflux/case.hpp"

namespace minreflux::test {

// Components must ascend in α, and only the bottoms may be left to the balance. Indices start at
// 0: γ[i] is the paper's γ_i+1, ρ[i] lies between α[i] and α[i + 1], and `pinch` is p − 1.
template <typename Real>
class PlainMethod {
 public:
  using Reals = std::vector<Real>;

  // Roots are found to this relative precision.
  PlainMethod(const Case& column, Real precision) : precision_(precision) {
    for (const Component& component : column.components) alpha_.push_back(component.alpha);
    readStreams(column);
    Reals netFlows(alpha_.size());
    Real vaporOffset = 0;
    for (std::size_t s = 0; s + 1 < streams_.size(); ++s) {
      const Flow& stream = streams_[s];
      const Real sign = stream.isFeed ? 1 : -1;
      for (std::size_t i = 0; i < alpha_.size(); ++i) netFlows[i] -= sign * stream.flows[i];
      vaporOffset += sign * stream.vapor;
      sections_.push_back({netFlows, vaporOffset, pinchOf(netFlows)});
    }
    for (std::size_t s = 1; s + 1 < streams_.size(); ++s) {
      Flow& stream = streams_[s];
      for (std::size_t i = 0; i + 1 < alpha_.size(); ++i) {
        stream.roots.push_back(bisect(alpha_[i], alpha_[i + 1], [&](Real theta) {
          return phi(stream.flows, theta) > stream.vapor;
        }));
      }
    }
  }

  // Algorithms 1 and 3. Unset where the signs are out of order, or no candidate passes.
  [[nodiscard]] std::optional<Real> minimumReflux() const {
    if (!signsInOrder_) return std::nullopt;
    std::optional<Real> least;
    for (std::size_t s = 1; s + 1 < streams_.size(); ++s) {
      const Part& above = sections_[s - 1];
      for (std::size_t i = 1; i < alpha_.size(); ++i) {
        if (streams_[s].isFeed && (i < above.pinch || i > sections_[s].pinch)) continue;
        const Real topVapor = phi(above.netFlows, streams_[s].roots[i - 1]) + above.vaporOffset;
        // The margin keeps rounding from failing a candidate at its own stream.
        const bool feasible = passesAllStreams(topVapor * (1 + 1e-12));
        if (feasible && (!least || topVapor < *least)) least = topVapor;
      }
    }
    if (!least) return std::nullopt;
    return *least / total(streams_.front().flows) - 1;
  }

  [[nodiscard]] const Reals& streamRoots(std::size_t stream) const {
    return streams_[stream].roots;
  }

  [[nodiscard]] std::optional<Reals> sectionRoots(std::size_t section, Real reflux) const {
    return rootsOf(sections_[section], (reflux + 1) * total(streams_.front().flows));
  }

 private:
  struct Flow {
    bool isFeed = false;
    Reals flows{};
    Real vapor = 0;
    Reals roots{};
  };

  struct Part {
    Reals netFlows;
    Real vaporOffset;  // the top vapor less this section's
    std::size_t pinch;
  };

  static Real total(const Reals& values) {
    Real result = 0;
    for (const Real value : values) result += value;
    return result;
  }

  void readStreams(const Case& column) {
    for (const Stream& stream : column.streams) {
      Flow flow{stream.kind == StreamKind::feed, Reals(alpha_.size())};
      for (std::size_t i = 0; i < stream.flows.size(); ++i) {
        flow.flows[i] = stream.flows[i].value_or(0);
      }
      streams_.push_back(flow);
    }
    // The largest product takes up the rounding of the balance, which would swamp a trace.
    for (std::size_t i = 0; i < alpha_.size(); ++i) {
      Real miss = 0;
      Real* largest = &streams_.back().flows[i];
      for (Flow& stream : streams_) {
        miss += stream.isFeed ? stream.flows[i] : -stream.flows[i];
        if (column.streams.back().flows.empty() || stream.isFeed) continue;
        if (stream.flows[i] > *largest) largest = &stream.flows[i];
      }
      *largest += miss;
    }
    for (std::size_t s = 0; s < streams_.size(); ++s) {
      streams_[s].vapor = (1 - Real(column.streams[s].q)) * total(streams_[s].flows);
    }
  }

  std::size_t pinchOf(const Reals& netFlows) {
    std::size_t pastLastDown = 0;
    std::optional<std::size_t> firstUp;
    for (std::size_t i = 0; i < netFlows.size(); ++i) {
      if (netFlows[i] > 0 && !firstUp) firstUp = i;
      if (netFlows[i] < 0) pastLastDown = i + 1;
    }
    if (firstUp && *firstUp < pastLastDown) signsInOrder_ = false;
    return firstUp.value_or(pastLastDown);
  }

  [[nodiscard]] Real phi(const Reals& flows, Real theta) const {
    Real value = 0;
    for (std::size_t i = 0; i < flows.size(); ++i) {
      value += alpha_[i] * flows[i] / (alpha_[i] - theta);
    }
    return value;
  }

  [[nodiscard]] Real slope(const Reals& flows, Real theta) const {
    Real value = 0;
    for (std::size_t i = 0; i < flows.size(); ++i) {
      value += alpha_[i] * flows[i] / ((alpha_[i] - theta) * (alpha_[i] - theta));
    }
    return value;
  }

  template <typename Predicate>
  [[nodiscard]] Real bisect(Real low, Real high, const Predicate& isPastRoot) const {
    while (high - low > precision_ * high) {
      const Real middle = (low + high) / 2;
      (isPastRoot(middle) ? high : low) = middle;
    }
    return (low + high) / 2;
  }

  // Unset where the section is dry, or two roots are not real.
  [[nodiscard]] std::optional<Reals> rootsOf(const Part& section, Real topVapor) const {
    const Reals& d = section.netFlows;
    const Real vapor = topVapor - section.vaporOffset;
    if (vapor <= 0 || vapor <= total(d)) return std::nullopt;
    const auto above = [&](Real theta) { return phi(d, theta) > vapor; };
    const auto below = [&](Real theta) { return phi(d, theta) < vapor; };
    Reals roots;
    Real pole = 0;
    bool lastFlowsDown = false;
    for (std::size_t i = 0; i < d.size(); ++i) {
      if (d[i] == 0) {
        roots.push_back(alpha_[i]);
        continue;
      }
      Real turn = d[i] > 0 ? pole : alpha_[i];
      if (lastFlowsDown && d[i] > 0) {
        turn = bisect(pole, alpha_[i], [&](Real theta) { return slope(d, theta) > 0; });
        if (above(turn)) return std::nullopt;
      }
      if (lastFlowsDown) roots.push_back(bisect(pole, turn, below));
      if (d[i] > 0) roots.push_back(bisect(turn, alpha_[i], above));
      pole = alpha_[i];
      lastFlowsDown = d[i] < 0;
    }
    if (lastFlowsDown) roots.push_back(bisect(pole, pole * (2 - total(d) / vapor), below));
    std::sort(roots.begin(), roots.end());
    return roots;
  }

  [[nodiscard]] bool atMost(Real low, Real high) const {
    return low <= high * (1 + 1000 * precision_);
  }

  [[nodiscard]] bool holdsSidedraw(const Part& section, const Reals& gamma,
                                   const Reals& rho) const {
    for (std::size_t i = 0; i < gamma.size(); ++i) {
      if (i >= section.pinch && i > 0 && !atMost(rho[i - 1], gamma[i])) return false;
      if (i < section.pinch && i < rho.size() && !atMost(gamma[i], rho[i])) return false;
    }
    return true;
  }

  [[nodiscard]] bool passes(std::size_t s, const Reals& above, const Reals& below) const {
    if (!streams_[s].isFeed) {
      return holdsSidedraw(sections_[s - 1], above, streams_[s].roots) &&
             holdsSidedraw(sections_[s], below, streams_[s].roots);
    }
    for (std::size_t i = 1; i < above.size(); ++i) {
      const bool inIndexSet = i >= sections_[s - 1].pinch && i <= sections_[s].pinch;
      if (inIndexSet && !atMost(below[i - 1], above[i])) return false;
    }
    return true;
  }

  // Algorithm 2, which stops at the first stream that fails.
  [[nodiscard]] bool passesAllStreams(Real topVapor) const {
    std::optional<Reals> above = rootsOf(sections_[0], topVapor);
    for (std::size_t s = 1; above && s < sections_.size(); ++s) {
      std::optional<Reals> below = rootsOf(sections_[s], topVapor);
      if (below && !passes(s, *above, *below)) return false;
      above.swap(below);
    }
    return above.has_value();
  }

  Real precision_;
  Reals alpha_;
  std::vector<Flow> streams_;
  std::vector<Part> sections_;
  bool signsInOrder_ = true;
};

}  // namespace minreflux::test
