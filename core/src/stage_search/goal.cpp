#include "stage_search/goal.hpp"

#include <algorithm>
#include <cmath>

#include "input/specs.hpp"
#include "stage_search/sharpness.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Eigen::Index;
using Eigen::VectorXd;

// An exact value is met within this much of its log odds.
constexpr double exactBand = 1e-4;
// A limit's floor, as a share of the flow that it allows.
constexpr double floorShare = 1e-7;
constexpr double leastShare = 1e-15;  // less is none

double logOdds(double share) { return std::log(share / (1 - share)); }

// A part of some whole, both as weights on the product flows.
struct Share {
  VectorXd part;
  VectorXd rest;
  double size;         // of the whole, roughly
  double unseparated;  // what the share is when every product has the mixed feed's composition
};

class GoalBuilder {
 public:
  GoalBuilder(const ColumnModel& model, const std::vector<double>& totals, double trace)
      : layout_(model.layout),
        knobs_(model.knobs),
        column_(layout_.column),
        table_(layout_.table),
        totals_(totals),
        trace_(trace) {
    for (const std::size_t n : layout_.products) products_.push_back(layout_.connections[n].stream);
  }

  Goal build() {
    for (std::size_t p = 0; p < products_.size(); ++p) {
      const std::size_t s = products_[p];
      if (!isSetByKnobs(s)) continue;
      if (table_.hasFreeFlows(s)) {
        limitTotal(p, leastProductShare * table_.totalFeed, infinity);
      } else {
        limitTotal(p, sum(table_.flows[s]), sum(table_.flows[s]));
      }
    }
    if (const auto n = layout_.freeFeed) {
      goal_.rows.push_back(knobs_.totals[*n] - leastFreeShare);
      goal_.rows.push_back(-1 * (knobs_.totals[*n] - mostFreeShare));
    }
    if (table_.free.empty()) {
      goal_.limits = sharpnessLimits(layout_, trace_);
      return std::move(goal_);
    }
    for (std::size_t n = 0; n < column_.specs.size(); ++n) addSpec(n);
    for (const std::size_t i : layout_.components) addTypedFlows(i);
    return std::move(goal_);
  }

 private:
  [[nodiscard]] bool isSetByKnobs(std::size_t product) const {
    return layout_.ends.setTotals() || !isEnd(column_.streams[product].kind);
  }

  // The share of a component that a product takes at no cost. Where one knob drives the column,
  // more of it sends more of everything the same way.
  [[nodiscard]] double costlessShareOf(std::size_t product) const {
    const Ends& ends = layout_.ends;
    const bool oneKnob = ends.freeFeed ? !ends.setTotals() : ends.condenser != ends.reboiler;
    if (!oneKnob || !isEnd(column_.streams[product].kind))
      return totals_[product] / table_.totalFeed;
    return layout_.isDrivenByVapor() == (product == 0) ? 0 : 1;
  }

  template <typename Weight>
  [[nodiscard]] VectorXd weights(const Weight& weight) const {
    VectorXd all(static_cast<Index>(products_.size() * layout_.components.size()));
    Index at = 0;
    for (const std::size_t s : products_) {
      for (const std::size_t i : layout_.components) all(at++) = weight(s, i);
    }
    return all;
  }

  [[nodiscard]] double fed(const PerComponent& weight) const {
    double total = 0;
    for (const std::size_t i : layout_.components)
      total += weight[i] * table_.feed[i] / table_.totalFeed;
    return total;
  }

  // A product's share of all that is fed of some components, by these weights.
  [[nodiscard]] Share recovery(std::size_t stream, const PerComponent& weight) const {
    return {weights([&](std::size_t s, std::size_t i) { return s == stream ? weight[i] : 0; }),
            weights([&](std::size_t s, std::size_t i) { return s == stream ? 0 : weight[i]; }),
            fed(weight), costlessShareOf(stream)};
  }

  [[nodiscard]] Share purity(Cell cell, const PerComponent& weight) const {
    const auto inProduct = [&](bool own) {
      return weights([&](std::size_t s, std::size_t i) {
        return s == cell.stream && (i == cell.component) == own ? weight[i] : 0;
      });
    };
    return {inProduct(true), inProduct(false), 0.01 * fed(weight),
            fed(only(cell.component, weight)) / fed(weight)};
  }

  static PerComponent only(std::size_t component, const PerComponent& weight) {
    PerComponent one(weight.size());
    one[component] = weight[component];
    return one;
  }

  [[nodiscard]] PerComponent moles() const { return PerComponent(table_.feed.size(), 1); }

  // Holds a share at or above a value, or else at or below it.
  void hold(const Share& share, bool above, double value,
            std::optional<double> exact = std::nullopt) {
    if (above ? value < leastShare : value > 1 - leastShare) return;
    const double sign = above ? 1 : -1;
    value = std::clamp(value, leastShare, 1 - leastShare);
    Limit limit = origin_;
    limit.wanted = above ? share.part : share.rest;
    limit.unwanted = above ? share.rest : share.part;
    limit.floor = limit.constant = floorShare * share.size * std::min(value, 1 - value);
    limit.offset = sign * logOdds(value);
    if (exact) limit.farOffset = -sign * logOdds(*exact) - exactBand;
    goal_.limits.push_back(std::move(limit));
  }

  // Holds a flow itself, per unit of feed, where the whole that it is a share of can change.
  void holdFlow(const Share& share, bool above, double flow, bool exact = false) {
    if (flow == (above ? 0 : infinity)) return;
    Limit limit = origin_;
    limit.wanted = limit.unwanted = VectorXd::Zero(share.part.size());
    (above ? limit.wanted : limit.unwanted) = share.part;
    (above ? limit.floor : limit.constant) = flow;
    (above ? limit.constant : limit.floor) = floorShare * flow;
    if (exact) limit.farOffset = -exactBand;
    goal_.limits.push_back(std::move(limit));
  }

  void holdToTrace(Cell cell) { hold(purity(cell, moles()), false, trace_); }

  // In the case's unit.
  void limitTotal(std::size_t p, double least, double most) {
    const Affine& total = knobs_.totals[layout_.products[p]];
    if (least > 0) goal_.rows.push_back(total - least / table_.totalFeed);
    if (most < infinity) goal_.rows.push_back(-1 * (total - most / table_.totalFeed));
  }

  void addSpec(std::size_t index) {
    const Spec& spec = column_.specs[index];
    const Place place = placeOfSpec(column_, index);
    const std::size_t stream = place.stream.value_or(0);
    const auto p = static_cast<std::size_t>(std::find(products_.begin(), products_.end(), stream) -
                                            products_.begin());
    if (p == products_.size() || (place.component && table_.feed[*place.component] == 0)) return;
    if (!place.component && spec.basis == Basis::mole && isSetByKnobs(stream)) {
      limitTotal(p, spec.min.value_or(0), spec.max.value_or(infinity));
      return;
    }
    origin_ = {.spec = index};
    const PerComponent all = weightsOf(column_, spec);
    const PerComponent weight = place.component ? only(*place.component, all) : all;
    const bool ofProduct = spec.measure == Measure::purity;
    const Share share =
        ofProduct ? purity({stream, place.component.value_or(0)}, all) : recovery(stream, weight);
    const double whole = spec.measure == Measure::flow ? share.size * table_.totalFeed : 1;
    const double least = spec.min.value_or(0) / whole;
    const double most = spec.max.value_or(infinity) / whole;

    if (place.component && most == 0) {
      holdToTrace({stream, *place.component});
    } else if (spec.measure == Measure::flow && layout_.freeFeed) {
      const bool above = std::min(least, 1.0) > share.unseparated;
      if (least < most || above) holdFlow(share, true, least * share.size, least == most);
      if (least < most || !above) holdFlow(share, false, most * share.size, least == most);
    } else if (place.component && least >= 1 - roundingShare) {
      if (ofProduct) hold(share, true, 1 - trace_);
      for (const std::size_t s : products_) {
        if (!ofProduct && s != stream) holdToTrace({s, *place.component});
      }
    } else if (least == most) {
      hold(share, least > share.unseparated, least, least);
      // An exact total stays exact.
      if (place.component || goal_.limits.empty() || !goal_.limits.back().farOffset) return;
      goal_.limits.push_back(goal_.limits.back().farSide());
      (goal_.limits.end() - 2)->farOffset.reset();
    } else {
      hold(share, true, least);
      hold(share, false, most);
    }
  }

  void addTypedFlows(std::size_t i) {
    const auto isFree = [&](std::size_t s) {
      return std::any_of(table_.free.begin(), table_.free.end(),
                         [&](const Cell& cell) { return cell.stream == s && cell.component == i; });
    };
    // What the zeros may take, the other cells may lack.
    double traces = 0;
    for (const std::size_t s : products_) {
      if (isFree(s) || table_.flows[s][i] > 0) continue;
      origin_ = {.cell = Cell{s, i}};
      holdToTrace({s, i});
      traces += trace_ * totals_[s];
    }
    for (const std::size_t s : products_) {
      const auto& typed = column_.streams[s].flows;
      const double flow = table_.flows[s][i];
      const double value = flow / table_.feed[i];
      if (typed.empty() || !typed[i] || flow == 0 || value >= 1 - roundingShare) continue;
      origin_ = {.cell = Cell{s, i}};
      const Share share = recovery(s, only(i, moles()));
      const bool enriched = value > share.unseparated;
      const double slack =
          slackOn(std::min(flow, table_.feed[i] - flow) / table_.totalFeed) * table_.totalFeed;
      const double lacking = std::min(traces, 0.01 * flow);
      hold(share, enriched, (enriched ? flow - slack - lacking : flow + slack) / table_.feed[i],
           value);
    }
  }

  const ColumnLayout& layout_;
  const Knobs& knobs_;
  const Case& column_;
  const FlowTable& table_;
  const std::vector<double>& totals_;
  double trace_;
  std::vector<std::size_t> products_;  // streams
  Limit origin_;                       // of the limits that are being added
  Goal goal_;
};

}  // namespace

Limit Limit::farSide() const {
  return {.wanted = unwanted,
          .unwanted = wanted,
          .floor = constant,
          .constant = floor,
          .offset = farOffset.value_or(0),
          .spec = spec,
          .cell = cell};
}

double Goal::margin(const VectorXd& flows) const {
  double least = infinity;
  for (const Limit& limit : limits) least = std::min(least, limit.margin(flows));
  return least;
}

void Goal::addEquation(const Affine& zero) {
  rows.push_back(zero);
  rows.push_back(-1 * zero);
}

Goal goalOf(const ColumnModel& model, const std::vector<double>& totals, double trace) {
  return GoalBuilder(model, totals, trace).build();
}

}  // namespace minreflux
