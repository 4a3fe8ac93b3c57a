#include "optimize/conditions.hpp"

#include <algorithm>
#include <cmath>

#include "input/specs.hpp"

namespace minreflux {
namespace {

void addSpecRows(const FlowModel& model, std::size_t index, Rows& rows) {
  const Spec& spec = model.column.specs[index];
  const Place place = placeOfSpec(model.column, index);
  const std::size_t stream = place.stream.value_or(0);
  const PerComponent weights = weightsOf(model.column, spec);
  const auto amountOf = [&](std::size_t i) -> Form { return weights[i] * model.cell({stream, i}); };
  Form total = model.total(stream);
  if (spec.basis == Basis::mass) {
    total.setZero();
    for (std::size_t i = 0; i < weights.size(); ++i) total += amountOf(i);
  }
  const Form flow = place.component ? amountOf(*place.component) : total;
  const double feed =
      spec.measure == Measure::recovery && place.component ? model.table.feed[*place.component] : 1;
  const Form unit =
      spec.measure == Measure::purity ? total : model.constant(feed / model.groups.unit);
  if (spec.min && spec.min == spec.max) {
    rows.zero(flow - *spec.min * unit);
    return;
  }
  if (spec.min) rows.atLeastZero(flow - *spec.min * unit);
  if (spec.max) rows.atMostZero(flow - *spec.max * unit);
}

// Components of equal α keep the ratios that the feeds have.
void addGroupRows(const FlowModel& model, std::size_t group, Rows& rows) {
  const std::vector<std::size_t> members = model.groups.members(group);
  if (members.size() == 1 || !model.isFree(group)) return;
  // Typed flows are rounded, and need the slack that given products get.
  const auto given = std::count_if(members.begin(), members.end(),
                                   [&](std::size_t i) { return model.table.unplaced[i] == 0; });
  const double slack = given > 1 ? 0.999 * groupRatioSlack : 0;
  for (const std::size_t i : members) {
    const ShareRange range = shareInFeeds(model.column, model.table, model.groups, i);
    for (std::size_t port = 0; port < model.ports.size(); ++port) {
      if (!model.ports[port].isProduct()) continue;
      const Form flow = model.cell({model.ports[port].stream, i});
      const Form all = model.portFlow(port, group);
      const bool fixed = all.head(model.unknowns()).isZero(0);
      if (fixed) continue;
      rows.atLeastZero(flow - (range.least - slack) * all);
      rows.atMostZero(flow - (range.most + slack) * all);
    }
  }
}

// Whether the interval is in the feed's index set: the factor K − K of Eq. (9).
bool feedBoundApplies(const Pattern& pattern, Junction at) {
  return pattern.sign(at.port - 1, at.interval + 1) == Sign::up &&
         pattern.sign(at.port, at.interval) == Sign::down;
}

bool pinnedFromBothSides(const Pattern& pattern, Junction at) {
  return pattern.pin(at.port - 1, at.interval) == Pin::lowerEnd &&
         pattern.pin(at.port, at.interval) == Pin::upperEnd;
}

// With no lowest point on either side, the bound can hold only at the feed's root.
bool holdsOnlyAtRoot(const Pattern& pattern, Junction at) {
  return pattern.shape(at.port - 1, at.interval) == Shape::rising &&
         pattern.shape(at.port, at.interval) == Shape::falling;
}

// A feed that lacks a component is the limit of one with a trace of it.
void addPinnedFeedRows(const FlowModel& model, const Pattern& pattern, Junction at, Rows& rows) {
  const Theta root = model.ports[at.port].roots[at.interval];
  const std::size_t above = at.port - 1;
  if (root.onPole()) {
    const bool atUpperEnd = restingGroup(at.interval, root) != at.interval;
    addUnderVapor(model, atUpperEnd ? above : at.port, at.interval, root, rows);
    rows.atLeastZero(model.excess(atUpperEnd ? at.port : above, root));
    return;
  }
  rows.zero(model.excess(above, root));
  if (pattern.shape(above, at.interval) == Shape::convex)
    rows.atLeastZero(model.slope(above, root));
  if (pattern.shape(at.port, at.interval) == Shape::convex) {
    rows.atMostZero(model.slope(at.port, root));
  }
}

enum class Extreme { least, most };

// Bounds Σ d_g term(α_g, θ) over a range, each term at whichever end is kinder.
template <typename Term>
Form enclose(const FlowModel& model, const Pattern& pattern, std::size_t section, Range range,
             Extreme extreme, const Term& term) {
  PerGroup factors(model.groups.size());
  for (std::size_t g = 0; g < factors.size(); ++g) {
    const double atLow = term(model.groups.alpha[g], range.low);
    const double atHigh = term(model.groups.alpha[g], range.high);
    const bool smaller = (pattern.sign(section, g) == Sign::up) == (extreme == Extreme::least);
    factors[g] = smaller ? std::min(atLow, atHigh) : std::max(atLow, atHigh);
  }
  return model.weighted(section, factors);
}

Form encloseExcess(const FlowModel& model, const Pattern& pattern, std::size_t section, Range range,
                   Extreme extreme) {
  return enclose(model, pattern, section, range, extreme,
                 [](double alpha, Theta theta) { return alpha / theta.gapTo(alpha); }) -
         model.vapor(section);
}

// Somewhere in the range the slope of ψ is zero or more (for the most) or zero or less.
void addSlopeRow(const FlowModel& model, const Pattern& pattern, std::size_t section,
                 std::size_t interval, Range range, Extreme extreme, Rows& rows) {
  const double sign = extreme == Extreme::most ? 1 : -1;
  const Theta end = extreme == Extreme::most ? range.high : range.low;
  if (pattern.shape(section, interval) == Shape::convex) {
    if (!end.onPole()) rows.atLeastZero(sign * model.slope(section, end));
  } else if (!range.low.onPole() && !range.high.onPole()) {
    rows.atLeastZero(
        sign * enclose(model, pattern, section, range, extreme, [](double alpha, Theta theta) {
          return alpha / theta.gapTo(alpha) / theta.gapTo(alpha);
        }));
  }
}

// Somewhere in the range, ψ is at most the top vapor.
void addDipRow(const FlowModel& model, const Pattern& pattern, std::size_t section,
               std::size_t interval, Range range, Rows& rows) {
  const Shape shape = pattern.shape(section, interval);
  if (shape == Shape::rising || shape == Shape::falling) {
    const Theta end = shape == Shape::rising ? range.low : range.high;
    if (!end.onPole()) rows.atMostZero(model.excess(section, end));
  } else {
    rows.atMostZero(encloseExcess(model, pattern, section, range, Extreme::least));
  }
}

// A lower-end pin takes a rising branch of ψ, and an upper-end pin a falling one.
void addPinRows(const FlowModel& model, const Pattern& pattern, std::size_t section,
                std::size_t interval, Range range, Rows& rows) {
  const bool rising = pattern.pin(section, interval) == Pin::lowerEnd;
  const Shape shape = pattern.shape(section, interval);
  const Theta end = rising ? range.high : range.low;
  if (shape == Shape::unknown) {
    rows.atLeastZero(encloseExcess(model, pattern, section, range, Extreme::most));
  } else if (!end.onPole()) {
    rows.atLeastZero(model.excess(section, end));
  }
  if (shape == Shape::convex) {
    addSlopeRow(model, pattern, section, interval, range, rising ? Extreme::most : Extreme::least,
                rows);
  }
}

}  // namespace

void addAbsentComponentRows(const FlowModel& model, Rows& rows) {
  for (std::size_t port = 1; port < model.sections(); ++port) {
    for (std::size_t g = 0; g < model.groups.size() && model.ports[port].isProduct(); ++g) {
      if (model.portFlow(port, g).isZero(0)) rows.zero(model.netFlow(port, g));
    }
  }
}

void addCaseRows(const FlowModel& model, Rows& rows) {
  const std::vector<Cell>& free = model.table.free;
  std::vector<bool> hasFreeFlow(model.column.streams.size());
  for (std::size_t n = 0; n < free.size(); ++n) {
    hasFreeFlow[free[n].stream] = true;
    if (model.table.takesTheRest(n)) rows.atLeastZero(model.cell(free[n]));
  }
  for (std::size_t s = 0; s < hasFreeFlow.size(); ++s) {
    if (!hasFreeFlow[s]) continue;
    rows.atLeastZero(model.total(s) - model.constant(leastProductShare * model.totalFeed()));
  }
  for (std::size_t n = 0; n < model.column.specs.size(); ++n) addSpecRows(model, n, rows);
  for (std::size_t g = 0; g < model.groups.size(); ++g) addGroupRows(model, g, rows);
  for (std::size_t k = 0; k < model.sections(); ++k) {
    rows.atLeastZero(model.vapor(k));
    rows.atLeastZero(model.liquid(k));
  }
}

// Where the feed lacks a component that counts as flowing past it, both ψ must be under the vapor
// at that α. Letting the root rest there for free gives too little vapor.
std::size_t sectionAtFeedRoot(const FlowModel& model, const Pattern& pattern, Junction junction) {
  const Theta root = model.ports[junction.port].roots[junction.interval];
  const std::size_t above = junction.port - 1;
  if (!root.onPole()) return above;
  const std::size_t group = restingGroup(junction.interval, root);
  if (group == junction.interval) {
    return pattern.sign(above, group) == Sign::down ? above : junction.port;
  }
  return pattern.sign(junction.port, group) == Sign::up ? junction.port : above;
}

bool feedBoundIsOpen(const Pattern& pattern, Junction junction) {
  return feedBoundApplies(pattern, junction) && !pinnedFromBothSides(pattern, junction) &&
         !holdsOnlyAtRoot(pattern, junction);
}

PatternRows::PatternRows(const FlowModel& model, DenseLp& lp)
    : model_(model), lp_(lp), known_(model.sections() * model.groups.size() * 8) {
  Rows rows(lp);
  addCaseRows(model, rows);
  caseRows_ = rows.ids;
  addAbsentComponentRows(model, rows);
  sharedRows_ = std::move(rows.ids);
}

RowIds PatternRows::of(const Pattern& pattern) {
  Rows all(lp_);
  all.append(sharedRows_);
  for (std::size_t k = 0; k < model_.sections(); ++k) {
    for (std::size_t g = 0; g < model_.groups.size(); ++g) {
      // Each place has 8 variants: 2 of its sign, 2 of a feed's bound, and 4 of its pin.
      const auto use = [&](std::size_t variant, const auto& state) {
        auto& ids = known_[(k * model_.groups.size() + g) * 8 + variant];
        if (!ids) {
          Rows rows(lp_);
          state(rows);
          ids = std::move(rows.ids);
        }
        all.append(*ids);
      };
      const Sign sign = pattern.sign(k, g);
      if (sign != Sign::open && !pattern.signIsGiven(k, g)) {
        use(sign == Sign::up ? 0 : 1, [&](Rows& rows) {
          rows.atLeastZero(static_cast<double>(sign) * model_.netFlow(k, g));
        });
      }
      const Junction at{k, g};
      if (g == model_.groups.intervals() || !model_.ports[k].isFeed() ||
          !feedBoundApplies(pattern, at)) {
        continue;
      }
      if (pinnedFromBothSides(pattern, at)) {
        use(4U + (pattern.shape(k - 1, g) == Shape::convex ? 1 : 0) +
                (pattern.shape(k, g) == Shape::convex ? 2 : 0),
            [&](Rows& rows) { addPinnedFeedRows(model_, pattern, at, rows); });
      } else if (holdsOnlyAtRoot(pattern, at)) {
        const std::size_t section = sectionAtFeedRoot(model_, pattern, at);
        use(2 + k - section,
            [&](Rows& rows) { addUnderVapor(model_, section, g, model_.ports[k].roots[g], rows); });
      }
    }
  }
  return std::move(all.ids);
}

void addUnderVapor(const FlowModel& model, std::size_t section, std::size_t interval, Theta theta,
                   Rows& rows) {
  if (theta.onPole()) rows.zero(model.netFlow(section, restingGroup(interval, theta)));
  rows.atMostZero(model.excess(section, theta));
}

void addLowestPointRows(const FlowModel& model, const Pattern& pattern, std::size_t section,
                        std::size_t interval, Range range, Rows& rows) {
  addSlopeRow(model, pattern, section, interval, range, Extreme::least, rows);
  addSlopeRow(model, pattern, section, interval, range, Extreme::most, rows);
  if (range.low.onPole() || range.high.onPole()) {
    addDipRow(model, pattern, section, interval, range, rows);
    return;
  }
  // At a minimum ψ equals its own tangent at any other θ, and that bound is of second order.
  const Theta middle = between(range.low, range.high);
  const auto tangent = [&](double alpha, Theta theta) {
    const double gap = theta.gapTo(alpha);
    return alpha / gap * (1 + (middle - theta) / gap);
  };
  PerGroup factors(model.groups.size());
  for (std::size_t g = 0; g < factors.size(); ++g) {
    const double alpha = model.groups.alpha[g];
    const auto [least, most] = std::minmax(
        {tangent(alpha, range.low), tangent(alpha, middle), tangent(alpha, range.high)});
    factors[g] = pattern.sign(section, g) == Sign::up ? least : most;
  }
  rows.atMostZero(model.weighted(section, factors) - model.vapor(section));
}

void addSidedrawRows(const FlowModel& model, const Pattern& pattern, Junction junction, Range range,
                     Rows& rows) {
  const auto [port, j] = junction;
  if (!range.low.onPole()) rows.atMostZero(model.rootEquation(port, range.low));
  if (!range.high.onPole()) rows.atLeastZero(model.rootEquation(port, range.high));
  addDipRow(model, pattern, port - 1, j, range, rows);
  addDipRow(model, pattern, port, j, range, rows);
  if (pattern.pin(port - 1, j) == Pin::lowerEnd)
    addPinRows(model, pattern, port - 1, j, range, rows);
  if (pattern.pin(port, j) == Pin::upperEnd) addPinRows(model, pattern, port, j, range, rows);
}

std::pair<Form, Form> waysAround(const FlowModel& model, Passage passage, Theta theta,
                                 double direction) {
  // The least fall is as impossible as a large one, so leave a margin that ends it.
  const double margin = direction < 0 ? 1e-6 * std::abs(theta.offset) : 0;
  return {-direction * model.rootEquation(passage.upperPort, {theta.pole, theta.offset - margin}),
          direction * model.rootEquation(passage.lowerPort, {theta.pole, theta.offset + margin})};
}

}  // namespace minreflux
