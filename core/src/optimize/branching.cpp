#include "optimize/branching.hpp"

#include <algorithm>
#include <cmath>

#include "optimize/tuning.hpp"

namespace minreflux {
namespace {

// Ranges narrower than these shares of their offset, or of their interval, are not split.
constexpr double finestOfOffset = 1e-9;
constexpr double finestOfInterval = 1e-13;
// How far beside a pole a cut is made, as a share of the interval.
constexpr double besidePole = 1e-7;
// By this share of the top vapor, ψ must bar a root's way.
constexpr double blockingMargin = 1e-8;

bool canSplit(Range range, double intervalWidth) {
  const double size = std::max(std::abs(range.low.offset), std::abs(range.high.offset));
  return range.high - range.low > std::max(finestOfOffset * size, finestOfInterval * intervalWidth);
}

}  // namespace

RowIds Refinement::rowsWith(const RowIds& patternRows) const {
  RowIds rows;
  rows.reserve(patternRows.size() + cuts.size() + 6 * enclosures.size());
  rows.assign(patternRows.begin(), patternRows.end());
  rows.insert(rows.end(), cuts.begin(), cuts.end());
  for (const Enclosure& enclosure : enclosures) {
    for (RowId id = enclosure.firstRow; id < enclosure.endRow; ++id) rows.push_back(id);
  }
  return rows;
}

Refinement Brancher::enclosed(Junction junction, std::optional<std::size_t> section, Range range) {
  const RowId first = lp_.rowCount();
  Rows rows(lp_);
  if (!section) {
    addSidedrawRows(model_, pattern_, junction, range, rows);
  } else if (range.low < range.high) {
    addLowestPointRows(model_, pattern_, *section, junction.interval, range, rows);
  } else {
    addUnderVapor(model_, *section, junction.interval, range.low, rows);
  }
  Refinement part = parent_;
  std::erase_if(part.enclosures, [&](const auto& old) { return old.junction == junction; });
  part.enclosures.push_back({junction, section, range, first, lp_.rowCount()});
  return part;
}

Refinement Brancher::withCuts(const Rows& rows) const {
  Refinement part = parent_;
  part.cuts.insert(part.cuts.end(), rows.ids.begin(), rows.ids.end());
  return part;
}

// At the feed's own root, or at the lowest point of the section above or below.
std::vector<Refinement> Brancher::waysToMeetFeed(Junction junction) {
  const std::size_t j = junction.interval;
  const Theta root = model_.ports[junction.port].roots[j];
  std::vector<Refinement> parts{
      enclosed(junction, sectionAtFeedRoot(model_, pattern_, junction), {root, root})};
  const auto addLowest = [&](std::size_t section, Range range) {
    const Shape shape = pattern_.shape(section, j);
    if (shape == Shape::rising || shape == Shape::falling || !(range.low < range.high)) return;
    parts.push_back(enclosed(junction, section, range));
  };
  addLowest(junction.port - 1, {root, model_.groups.end(j)});
  addLowest(junction.port, {model_.groups.start(j), root});
  return parts;
}

std::vector<Refinement> Brancher::onBreach(const Breach& breach) {
  const Junction at = breach.junction;
  if (breach.kind == Breach::Kind::doubleRoot) {
    if (parent_.cuts.size() >= tuning::mostCuts) return {};
    // On a pole the limit of ψ holds only while that group has no flow, so cut just beside it.
    const Range whole{model_.groups.start(at.interval), model_.groups.end(at.interval)};
    Theta theta = breach.theta;
    if (theta.onPole())
      theta.offset = std::copysign(besidePole * (whole.high - whole.low), theta.offset);
    Rows rows(lp_);
    rows.atLeastZero(model_.excess(at.port, theta));
    return {withCuts(rows)};
  }

  const auto known = std::find_if(parent_.enclosures.begin(), parent_.enclosures.end(),
                                  [&](const auto& enclosure) { return enclosure.junction == at; });
  const bool first = known == parent_.enclosures.end();
  if (first && breach.kind == Breach::Kind::feed) return waysToMeetFeed(at);

  const Range whole{model_.groups.start(at.interval), model_.groups.end(at.interval)};
  const Range range = first ? whole : known->range;
  if (!canSplit(range, whole.high - whole.low)) return {};
  const Theta middle = between(range.low, range.high);
  const auto section = first ? std::nullopt : known->section;
  return {enclosed(at, section, {range.low, middle}), enclosed(at, section, {middle, range.high})};
}

// Take a θ that the root passes although no section can move it there. Then the upper product's
// root is beyond θ already, or the lower product's stops short of it, or one section can.
std::vector<Refinement> Brancher::onPassage(const Layout& layout, Passage passage,
                                            double topVapor) {
  const Theta from = layout.ports[passage.upperPort].roots[passage.interval];
  const Theta to = layout.ports[passage.lowerPort].roots[passage.interval];
  const double direction = from < to ? 1 : -1;
  const auto blocked = [&](Theta theta) {
    for (std::size_t k = passage.upperPort; k < passage.lowerPort; ++k) {
      if (direction * (layout.sections[k].psi(theta) - topVapor) <= blockingMargin * topVapor)
        return false;
    }
    return true;
  };
  // Coarse points first, since those split the range most evenly.
  std::vector<Range> ranges{from < to ? Range{from, to} : Range{to, from}};
  for (std::size_t n = 0; n < tuning::blockedRootProbes && parent_.cuts.size() < tuning::mostCuts;
       ++n) {
    const Range range = ranges[n];
    const Theta theta = between(range.low, range.high);
    ranges.push_back({range.low, theta});
    ranges.push_back({theta, range.high});
    if (theta.onPole() || !blocked(theta)) continue;

    const auto [startsBeyond, stopsShort] = waysAround(model_, passage, theta, direction);
    std::vector<Refinement> parts;
    Rows passing(lp_);  // what the later parts know from not being the earlier ones
    const auto addPart = [&](const Form& way) {
      Rows rows(lp_);
      rows.append(passing.ids);
      rows.atLeastZero(way);
      parts.push_back(withCuts(rows));
      passing.atMostZero(way);
    };
    addPart(startsBeyond);
    addPart(stopsShort);
    for (std::size_t k = passage.upperPort; k < passage.lowerPort; ++k) {
      addPart(-direction * model_.excess(k, theta));
    }
    return parts;
  }
  return {};
}

std::vector<Refinement> Brancher::onWindow(const Layout& layout, double topVapor, bool boundsMet) {
  if (layout.ports.size() != model_.ports.size()) return {};
  const Window window = findWindow(layout);
  std::vector<Refinement> parts;
  if (boundsMet && window.floor.passage && window.floor.topVapor > topVapor) {
    parts = onPassage(layout, *window.floor.passage, topVapor);
  }
  if (parts.empty() && window.ceiling.passage && window.isShut()) {
    parts = onPassage(layout, *window.ceiling.passage, topVapor);
  }
  return parts;
}

}  // namespace minreflux
