#include "optimize/pattern.hpp"

#include <algorithm>
#include <utility>

namespace minreflux {

Pattern::Pattern(const FlowModel& model, Rules rules)
    : model_(&model),
      rules_(rules),
      groups_(model.groups.size()),
      entries_(model.sections() * groups_),
      facts_(model.sections()) {}

std::optional<Pattern> Pattern::start(const FlowModel& model, Rules rules) {
  Pattern pattern(model, rules);
  for (std::size_t k = 0; k < model.sections(); ++k) pattern.readGivenSigns(k);
  for (std::size_t k = 0; k < model.sections(); ++k) {
    if (!pattern.extendGivenSigns(k)) return std::nullopt;
  }
  return pattern;
}

void Pattern::readGivenSigns(std::size_t section) {
  const auto isFeed = [](const Port& port) { return port.isFeed(); };
  const auto below = model_->ports.begin() + static_cast<std::ptrdiff_t>(section) + 1;
  SectionFacts& facts = facts_[section];
  facts = {.aboveAllFeeds = std::none_of(model_->ports.begin(), below, isFeed),
           .belowAllFeeds = std::none_of(below, model_->ports.end(), isFeed),
           .inOrder = rules_ != Rules::anySigns};
  bool heavierGoesUp = false;
  for (std::size_t g = 0; g < groups_; ++g) {
    const auto [least, most] = model_->netFlowRange(section, g);
    Entry& entry = at(section, g);
    // Beyond the feeds, a flow that is always zero takes the sign that asks for no vapor.
    if (least > 0 || (facts.belowAllFeeds && least == 0)) entry.sign = Sign::up;
    if (most < 0 || (facts.aboveAllFeeds && most == 0)) entry.sign = Sign::down;
    entry.given = entry.sign != Sign::open;
    if (heavierGoesUp && entry.sign == Sign::down) facts.inOrder = false;
    heavierGoesUp = heavierGoesUp || entry.sign == Sign::up;
  }
}

bool Pattern::extendGivenSigns(std::size_t section) {
  std::size_t firstUp = groups_;
  std::size_t pastLastDown = 0;
  for (std::size_t g = 0; g < groups_; ++g) {
    if (!signIsGiven(section, g)) continue;
    if (sign(section, g) == Sign::up) firstUp = std::min(firstUp, g);
    if (sign(section, g) == Sign::down) pastLastDown = g + 1;
    if (!crossStreams(section, g)) return false;
  }
  for (std::size_t g = 0; g < groups_ && rules_ != Rules::anySigns; ++g) {
    if (signIsGiven(section, g)) continue;
    if (g > firstUp && g >= pastLastDown && !assign(section, g, Sign::up)) return false;
    if (g < firstUp && g < pastLastDown && !assign(section, g, Sign::down)) return false;
  }
  return true;
}

// NOLINTBEGIN(misc-no-recursion): each call settles one more sign
bool Pattern::assign(std::size_t section, std::size_t group, Sign value) {
  Entry& entry = at(section, group);
  if (entry.sign != Sign::open) return entry.sign == value;
  entry.sign = value;
  if (rules_ != Rules::anySigns) {
    // The next group whose sign is not given follows suit. Past the heaviest, `next` wraps around.
    const std::size_t step = value == Sign::up ? 1 : ~std::size_t{0};
    std::size_t next = group + step;
    while (next < groups_ && signIsGiven(section, next)) next += step;
    if (next < groups_ && !assign(section, next, value)) return false;
  }
  return crossStreams(section, group);
}

// Going down, a feed lowers every net flow and a sidedraw raises it: Eqs. (4) and (10).
bool Pattern::crossStreams(std::size_t section, std::size_t group) {
  const Sign value = sign(section, group);
  const bool up = value == Sign::up;
  const bool reachesAbove = section > 0 && model_->ports[section].isFeed() == up;
  const bool reachesBelow =
      section + 1 < model_->sections() && model_->ports[section + 1].isFeed() != up;
  return (!reachesAbove || assign(section - 1, group, value)) &&
         (!reachesBelow || assign(section + 1, group, value));
}
// NOLINTEND(misc-no-recursion)

Pin Pattern::pin(std::size_t section, std::size_t interval) const {
  if (rules_ != Rules::longSections ||
      !(model_->isFree(interval) || model_->isFree(interval + 1))) {
    return Pin::none;
  }
  const Sign heavy = sign(section, interval);
  const Sign light = sign(section, interval + 1);
  if (heavy == Sign::open || light == Sign::open) return Pin::open;
  if (heavy == light) return heavy == Sign::up ? Pin::lowerEnd : Pin::upperEnd;
  // Beyond the feeds, the root where the sign changes rests on the α of an absent component.
  const SectionFacts& facts = facts_[section];
  if (heavy == Sign::up || facts.aboveAllFeeds || facts.belowAllFeeds) return Pin::none;
  return entries_[section * groups_ + interval].turn;
}

Shape Pattern::shape(std::size_t section, std::size_t interval) const {
  const SectionFacts& facts = facts_[section];
  if (facts.aboveAllFeeds) return Shape::rising;
  if (facts.belowAllFeeds) return Shape::falling;
  if (!facts.inOrder) return Shape::unknown;
  if (sign(section, interval) == Sign::up) return Shape::rising;
  if (sign(section, interval + 1) == Sign::down) return Shape::falling;
  const bool settled =
      sign(section, interval) != Sign::open && sign(section, interval + 1) != Sign::open;
  return settled ? Shape::convex : Shape::unknown;
}

bool Pattern::complete() const {
  for (std::size_t k = 0; k < facts_.size(); ++k) {
    for (std::size_t g = 0; g < groups_; ++g) {
      if (sign(k, g) == Sign::open || (g + 1 < groups_ && pin(k, g) == Pin::open)) return false;
    }
  }
  return true;
}

std::vector<Pattern> Pattern::refinements() const {
  std::size_t widest = 0;
  std::size_t mostOpen = 0;
  for (std::size_t k = 0; k < facts_.size(); ++k) {
    std::size_t open = 0;
    for (std::size_t g = 0; g < groups_; ++g) open += sign(k, g) == Sign::open ? 1U : 0U;
    if (open > mostOpen) {
      mostOpen = open;
      widest = k;
    }
  }
  if (mostOpen > 0) return signChoices(widest);
  for (std::size_t k = 0; k < facts_.size(); ++k) {
    for (std::size_t j = 0; j + 1 < groups_; ++j) {
      if (pin(k, j) == Pin::open) return pinChoices(k, j);
    }
  }
  return {};
}

// Deciding the middle one of the open signs settles half of them.
std::vector<Pattern> Pattern::signChoices(std::size_t section) const {
  std::vector<std::size_t> open;
  for (std::size_t g = 0; g < groups_; ++g) {
    if (sign(section, g) == Sign::open) open.push_back(g);
  }
  std::vector<Pattern> choices;
  for (const Sign value : {Sign::up, Sign::down}) {
    Pattern choice = *this;
    if (choice.assign(section, open[open.size() / 2], value)) choices.push_back(std::move(choice));
  }
  return choices;
}

bool Pattern::pinsFollow(std::size_t port, std::size_t interval) const {
  const Pin above = pin(port - 1, interval);
  const Pin below = pin(port, interval);
  if (above >= Pin::none || below >= Pin::none) return true;
  if (above == Pin::doubleRoot && below == Pin::doubleRoot) return false;
  return model_->ports[port].isFeed() ? above <= below : above >= below;
}

std::vector<Pattern> Pattern::pinChoices(std::size_t section, std::size_t interval) const {
  const bool betweenFeeds = model_->ports[section].isFeed() && model_->ports[section + 1].isFeed();
  std::vector<Pattern> choices;
  for (const Pin value : {Pin::lowerEnd, Pin::upperEnd, Pin::doubleRoot}) {
    if (value == Pin::doubleRoot && !betweenFeeds) continue;
    Pattern choice = *this;
    choice.at(section, interval).turn = value;
    if (choice.pinsFollow(section, interval) && choice.pinsFollow(section + 1, interval)) {
      choices.push_back(std::move(choice));
    }
  }
  return choices;
}

}  // namespace minreflux
