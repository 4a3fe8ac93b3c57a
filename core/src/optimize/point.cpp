#include "optimize/point.hpp"

#include <algorithm>
#include <cmath>

namespace minreflux {

Point::Point(const FlowModel& model, const Pattern& pattern, const Eigen::VectorXd& x)
    : model_(model), pattern_(pattern), x_(x) {
  const Groups& groups = model.groups;
  netFlows_.reserve(model.sections());
  excess_.reserve(model.sections());
  for (std::size_t k = 0; k < model.sections(); ++k) {
    PerGroup& flows = netFlows_.emplace_back(model.netFlowsAt(k, x));
    for (std::size_t g = 0; g < flows.size(); ++g) {
      if (flows[g] * static_cast<double>(pattern.sign(k, g)) < 0) flows[g] = 0;
    }
    excess_.emplace_back(groups.alpha, flows, -model.valueOf(model.vapor(k), x));
    for (std::size_t j = 0; j < groups.intervals(); ++j) {
      if (pattern.pin(k, j) != Pin::doubleRoot) continue;
      doubleRoots_.emplace_back(Junction{k, j}, lowest(k, {groups.start(j), groups.end(j)}));
    }
  }
  for (std::size_t port = 1; port < model.sections(); ++port) {
    switch (model.ports[port].kind) {
      case StreamKind::feed:
        readFeed(port);
        break;
      case StreamKind::sidedraw:
        readSidedraw(port);
        break;
      case StreamKind::exchanger:  // the search has no pins for one, and is never given one
      case StreamKind::distillate:
      case StreamKind::bottoms:
        break;
    }
  }
}

Point::Lowest Point::lowest(std::size_t section, Range range) const {
  Lowest best{section, range.low, excess_[section](range.low)};
  const auto consider = [&](Theta theta) {
    const double excess = excess_[section](theta);
    if (excess < best.excess) best = {section, theta, excess};
  };
  consider(range.high);
  for (const Theta turn : excess_[section].turningPoints(range.low, range.high)) consider(turn);
  return best;
}

// Beyond the feed's root the section above has the larger ψ, and before it the one below.
void Point::readFeed(std::size_t port) {
  for (std::size_t j = 0; j < model_.groups.intervals(); ++j) {
    const Junction at{port, j};
    if (!feedBoundIsOpen(pattern_, at)) continue;
    const Theta root = model_.ports[port].roots[j];
    const std::size_t section = sectionAtFeedRoot(model_, pattern_, at);
    Lowest best{section, root, excess_[section](root)};
    const auto consider = [&](std::size_t k, Range range) {
      if (!(range.low < range.high)) return;
      const Lowest other = lowest(k, range);
      if (other.excess < best.excess) best = other;
    };
    consider(port - 1, {root, model_.groups.end(j)});
    consider(port, {model_.groups.start(j), root});
    feedBounds_.emplace_back(at, best);
  }
}

void Point::readSidedraw(std::size_t port) {
  const PerGroup flows = model_.portFlowsAt(port, x_);
  const PoleSum equation(model_.groups.alpha, flows, (model_.ports[port].q - 1) * sum(flows));
  for (std::size_t j = 0; j < model_.groups.intervals(); ++j) {
    const Theta root = equation.zeroOrEnd(model_.groups.start(j), model_.groups.end(j));
    drawRoots_.push_back({{port, j}, root, equation.slope(root)});
  }
}

std::pair<std::size_t, double> Point::pinOf(Junction junction) const {
  const auto [port, j] = junction;
  if (pattern_.pin(port, j) == Pin::upperEnd) return {port, -1};
  return {port - 1, pattern_.pin(port - 1, j) == Pin::lowerEnd ? 1 : 0};
}

double Point::drawBreach(const DrawRoot& root) const {
  const std::size_t j = root.junction.interval;
  const auto [section, branch] = pinOf(root.junction);
  const std::size_t nearest = restingGroup(j, root.theta);
  const double excess = excess_[section](root.theta);
  if (root.theta.onPole()) {
    const double passing = std::abs(netFlows_[section][nearest]);
    // A root that is free to fall here breaks the ceiling, which is checked last.
    if (passing > 0) return branch != 0 || excess > 0 ? passing : 0;
    // A pinned root comes to rest on an α only if ψ keeps it from stopping sooner.
    return (nearest == j ? -branch : branch) * excess;
  }
  double breach = branch != 0 ? std::abs(excess) : excess;
  const double reach = std::abs(root.theta.offset);
  if (branch != 0 && pattern_.shape(section, j) == Shape::convex) {
    breach = std::max(breach, -branch * excess_[section].slope(root.theta) * reach);
  }
  // Next to the pole of a free trace, a tiny change of flow moves ψ a long way.
  const double width = model_.groups.end(j) - model_.groups.start(j);
  return model_.isFree(nearest) ? breach * std::min(1.0, 10 * reach / width) : breach;
}

Breach Point::worstBreach() const {
  Breach worst;
  const auto consider = [&](const Breach& breach) {
    if (breach.amount > worst.amount) worst = breach;
  };
  for (const auto& [at, point] : feedBounds_) consider({Breach::Kind::feed, point.excess, at});
  for (const auto& [at, point] : doubleRoots_) {
    consider({Breach::Kind::doubleRoot, -point.excess, at, point.theta});
  }
  for (const DrawRoot& root : drawRoots_) {
    consider({Breach::Kind::sidedraw, drawBreach(root), root.junction});
  }
  return worst;
}

void Point::linearizeDraw(const DrawRoot& root, Rows& rows) const {
  const auto [port, j] = root.junction;
  const auto [section, branch] = pinOf(root.junction);
  const Form excess = model_.excess(section, root.theta);
  const Form equation = model_.rootEquation(port, root.theta);
  Form moved;
  if (root.theta.onPole()) {
    // As the draw's share of this group grows from zero, its ratio to the net flow is what counts.
    const std::size_t group = restingGroup(j, root.theta);
    moved = model_.valueOf(excess, x_) * model_.portFlow(port, group) -
            model_.valueOf(equation, x_) * model_.netFlow(section, group);
    if (branch != 0) rows.atMostZero((group == j ? -branch : branch) * excess);
  } else {
    moved = excess - excess_[section].slope(root.theta) / root.slope * equation;
    if (branch != 0 && pattern_.shape(section, j) == Shape::convex) {
      rows.atLeastZero(branch * model_.slope(section, root.theta));
    }
  }
  if (branch != 0) {
    rows.zero(moved);
  } else {
    rows.atMostZero(moved);
  }
}

void Point::linearize(Rows& rows) const {
  for (const auto& [at, point] : feedBounds_) {
    // A double root is one equation, in place of two inequalities that face each other.
    if (pattern_.pin(point.section, at.interval) == Pin::doubleRoot && !point.theta.onPole()) {
      rows.zero(model_.excess(point.section, point.theta));
    } else {
      addUnderVapor(model_, point.section, at.interval, point.theta, rows);
    }
  }
  for (const auto& [at, point] : doubleRoots_) {
    const Range range{model_.ports[at.port + 1].roots[at.interval],
                      model_.ports[at.port].roots[at.interval]};
    if (!range.low.onPole()) rows.atMostZero(model_.slope(at.port, range.low));
    if (!range.high.onPole()) rows.atLeastZero(model_.slope(at.port, range.high));
    rows.atLeastZero(model_.excess(at.port, point.theta));
  }
  for (const DrawRoot& root : drawRoots_) linearizeDraw(root, rows);
}

}  // namespace minreflux
