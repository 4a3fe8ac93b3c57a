#include "method/geometry.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

struct Root {
  Theta theta;
  std::optional<std::size_t> idleGroup{};  // set when it rests on the α of a group with no flow
};

void addBrackets(const PoleSum& psi, double level, Theta low, const std::vector<Theta>& turns,
                 Theta high, std::vector<Bracket>& brackets) {
  double before = psi(low) - level;
  for (std::size_t n = 0; n <= turns.size(); ++n) {
    const bool turn = n < turns.size();
    const Theta next = turn ? turns[n] : high;
    double after = psi(next) - level;
    // Rounding must not lose the double root of a section that controls.
    if (turn && std::abs(after) <= 64 * epsilon * (psi.sized(next).magnitude + level)) after = 0;
    if ((before > 0) != (after > 0)) {
      brackets.push_back({after == 0 ? next : low, before == 0 ? low : next, after > 0});
    }
    low = next;
    before = after;
  }
}

// The γ of Eq. (1). With net flows in order of volatility they lie as Eq. (2) says; brackets from
// the turning points of ψ find them for any order.
std::vector<Root> findRoots(const Groups& groups, const SectionCurve& section, double topVapor) {
  std::vector<Root> roots;
  roots.reserve(groups.size());
  std::vector<Bracket> brackets;
  brackets.reserve(groups.size());
  const PoleSum& psi = section.psi;
  for (std::size_t g = 0; g < groups.size(); ++g) {
    if (section.netFlows[g] == 0) roots.push_back({Theta::justAbove(groups.alpha[g]), g});
  }
  for (std::size_t j = 0; j < groups.intervals(); ++j) {
    addBrackets(psi, topVapor, groups.start(j), section.turns[j], groups.end(j), brackets);
  }
  const auto addOuter = [&](Theta low, Theta high) {
    if (roots.size() + brackets.size() >= groups.size()) return;
    addBrackets(psi, topVapor, low, psi.turningPoints(low, high), high, brackets);
  };
  addOuter(Theta::justAbove(0), Theta::justBelow(groups.alpha.front()));
  const double vapor = topVapor - section.vaporOffset;
  if (vapor > roundingShare * topVapor) {
    // Beyond this, the terms together are smaller than the vapor.
    double reach = groups.alpha.back();
    for (std::size_t g = 0; g < groups.size(); ++g) {
      reach += 2 * groups.alpha[g] * std::abs(section.netFlows[g]) / vapor;
    }
    addOuter(Theta::justAbove(groups.alpha.back()), Theta::justBelow(groups.alpha.back() + reach));
  }
  for (const Theta theta : psi.crossings(topVapor, brackets)) roots.push_back({theta});
  std::stable_sort(roots.begin(), roots.end(),
                   [](const Root& a, const Root& b) { return a.theta < b.theta; });
  return roots;
}

// x_i = γ d_i / (L (α_i − γ)), at which the profile stands still.
std::optional<PerGroup> vertexOf(const Groups& groups, const PerGroup& netFlows, double liquid,
                                 const Root& root) {
  if (liquid <= 0) return std::nullopt;
  PerGroup x(groups.size());
  const double scale = root.theta.value() / liquid;
  for (std::size_t g = 0; g < x.size(); ++g) {
    if (netFlows[g] == 0) continue;
    x[g] = scale * (netFlows[g] / root.theta.gapTo(groups.alpha[g]));
  }
  const double total = sum(x);
  if (!std::isfinite(total)) return std::nullopt;
  if (root.idleGroup) x[*root.idleGroup] = 1 - total;
  return x;
}

// The lightest group that flows down and the heaviest that flows up, when in that order.
struct SignChange {
  std::optional<std::size_t> down{};
  std::optional<std::size_t> up{};

  // The paper's pinch index, which counts α from 1: the i whose μ_i is 1 in Eq. (3).
  [[nodiscard]] int pinchIndex() const {
    return static_cast<int>(up ? *up + 1 : down.value_or(0) + 2);
  }
};

std::optional<SignChange> signChangeOf(const PerGroup& netFlows) {
  SignChange change;
  for (std::size_t g = 0; g < netFlows.size(); ++g) {
    if (netFlows[g] > 0 && !change.up) change.up = g;
    if (netFlows[g] < 0 && change.up) return std::nullopt;
    if (netFlows[g] < 0) change.down = g;
  }
  if (!change.up && !change.down) return std::nullopt;
  return change;
}

// Where the sign changes between two groups there are two roots. The paper takes the upper one;
// but when that one is shared with the stream below, the pinch lies on its face, at the other.
std::optional<std::size_t> pinchRoot(const Layout& layout, std::size_t k,
                                     const std::vector<Root>& roots, SignChange change) {
  const Theta low = Theta::justAbove(change.down ? layout.groups.alpha[*change.down] : 0);
  std::optional<std::size_t> lower;
  std::optional<std::size_t> upper;
  for (std::size_t n = 0; n < roots.size(); ++n) {
    if (roots[n].idleGroup || !(low < roots[n].theta)) continue;
    if (change.up && !(roots[n].theta < Theta::justBelow(layout.groups.alpha[*change.up]))) break;
    lower = upper;
    upper = n;
  }
  if (!lower || !upper) return upper;
  const Theta candidate = roots[*upper].theta;
  const auto& below = layout.ports[k + 1].roots;
  const bool shared = std::any_of(below.begin(), below.end(), [&](Theta root) {
    return std::abs(root - candidate) <= 1e-7 * std::abs(candidate.offset);
  });
  return shared ? lower : upper;
}

// The composition whose z(x; θ) vanishes at these roots.
PerGroup compositionFromRoots(const Groups& groups, const std::vector<Theta>& roots) {
  PerGroup x(groups.size());
  for (std::size_t g = 0; g < x.size(); ++g) {
    const double alpha = groups.alpha[g];
    x[g] = 1 / alpha;
    for (std::size_t j = 0; j < roots.size(); ++j) {
      x[g] *= std::abs(roots[j].gapTo(alpha) / (alpha - groups.alpha[j < g ? j : j + 1]));
    }
  }
  return fractionsOf(std::move(x));
}

// I_F of Eq. (6), or I_W of Eq. (11).
std::optional<std::vector<int>> indexSetOf(const Layout& layout, std::size_t port) {
  if (port == 0 || port == layout.sections.size()) return std::nullopt;
  const auto above = signChangeOf(layout.sections[port - 1].netFlows);
  const auto below = signChangeOf(layout.sections[port].netFlows);
  if (!above || !below) return std::nullopt;
  const bool feed = layout.ports[port].isFeed();
  const int first = std::max(2, (feed ? above : below)->pinchIndex());
  const int last =
      std::min(static_cast<int>(layout.groups.size()), (feed ? below : above)->pinchIndex());
  std::vector<int> indices;
  indices.reserve(layout.groups.size());
  for (int index = first; index <= last; ++index) indices.push_back(index);
  return indices;
}

}  // namespace

std::vector<Section> describeSections(const Case& column, const FlowTable& table,
                                      const Layout& layout, double reflux) {
  const Groups& groups = layout.groups;
  const double topVapor = layout.topVaporAt(reflux);
  const auto flowAbove = [&](double offset) {
    return std::abs(topVapor - offset) <= roundingShare * topVapor ? 0 : topVapor - offset;
  };
  std::vector<Section> sections(layout.sections.size());
  for (std::size_t k = 0; k < sections.size(); ++k) {
    const SectionCurve& curve = layout.sections[k];
    const double liquid = flowAbove(curve.liquidOffset);
    Section& section = sections[k];
    section.from = layout.ports[k].stream;
    section.to = layout.ports[k + 1].stream;
    section.vapor = flowAbove(curve.vaporOffset) * groups.unit;
    section.liquid = liquid * groups.unit;
    section.netFlows.resize(column.components.size());
    const bool ungrouped = groups.size() == column.components.size();
    for (std::size_t i = 0; i < section.netFlows.size(); ++i) {
      section.netFlows[i] = ungrouped ? curve.netFlows[*groups.groupOf[i]] * groups.unit
                                      : netFlowBelow(column, table, {section.from, i});
    }

    const std::vector<Root> roots = findRoots(groups, curve, topVapor);
    section.roots.resize(groups.size());
    section.vertices.resize(groups.size());
    for (std::size_t n = 0; n < std::min(roots.size(), groups.size()); ++n) {
      section.roots[n] = roots[n].theta.value();
      if (section.vapor < 0) continue;
      if (auto vertex = vertexOf(groups, curve.netFlows, liquid, roots[n])) {
        section.vertices[n] = groups.spread(std::move(*vertex), section.netFlows, table.feed);
      }
    }
    if (const auto change = signChangeOf(curve.netFlows)) {
      section.pinchIndex = change->pinchIndex();
      const auto root = pinchRoot(layout, k, roots, *change);
      if (root && *root < section.vertices.size()) section.pinch = section.vertices[*root];
    }
  }
  return sections;
}

std::vector<std::array<double, 2>> rangesBelow(const Groups& groups, const SectionCurve& section,
                                               std::size_t interval, double topVapor) {
  const Theta start = groups.start(interval);
  const Theta end = groups.end(interval);
  std::vector<Bracket> brackets;
  addBrackets(section.psi, topVapor, start, section.turns[interval], end, brackets);
  const std::vector<Theta> roots = section.psi.crossings(topVapor, brackets);
  std::vector<std::array<double, 2>> ranges;
  if (!(section.psi(start) > topVapor)) ranges.push_back({start.value(), end.value()});
  for (std::size_t n = 0; n < roots.size(); ++n) {
    if (brackets[n].rising) {
      ranges.back()[1] = roots[n].value();
    } else {
      ranges.push_back({roots[n].value(), end.value()});
    }
  }
  return ranges;
}

std::vector<SolvedStream> describeStreams(const FlowTable& table, const Layout& layout) {
  std::vector<SolvedStream> streams(table.flows.size());
  for (std::size_t s = 0; s < streams.size(); ++s) {
    streams[s].flows = table.flows[s];
    streams[s].total = sum(table.flows[s]);
  }
  for (std::size_t port = 0; port < layout.ports.size(); ++port) {
    SolvedStream& stream = streams[layout.ports[port].stream];
    if (isExchanger(layout.ports[port].kind)) {
      stream.vapor = table.boiled[layout.ports[port].stream];
      continue;
    }
    const std::vector<Theta> roots = layout.liquidRoots(port);
    stream.composition = fractionsOf(stream.flows);
    stream.liquid = layout.ports[port].q == 1
                        ? stream.composition
                        : layout.groups.spread(compositionFromRoots(layout.groups, roots),
                                               stream.flows, table.feed);
    stream.roots.reserve(roots.size());
    for (const Theta root : roots) stream.roots.push_back(root.value());
    stream.indexSet = indexSetOf(layout, port);
  }
  return streams;
}

}  // namespace minreflux
