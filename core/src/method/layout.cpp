#include "method/layout.hpp"

#include <cmath>
#include <utility>

#include "input/conditions.hpp"
#include "input/section_balance.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Sums from whichever end of the column cancels less, so that traces survive.
template <typename Change>
double netFlow(std::size_t above, std::size_t count, const Change& change) {
  double fromTop = 0;
  double topSize = 0;
  double fromBottom = 0;
  double bottomSize = 0;
  for (std::size_t n = 0; n <= above; ++n) {
    fromTop += change(n);
    topSize += std::abs(change(n));
  }
  for (std::size_t n = count - 1; n > above; --n) {
    fromBottom -= change(n);
    bottomSize += std::abs(change(n));
  }
  const double flow = topSize <= bottomSize ? fromTop : fromBottom;
  return std::abs(flow) <= roundingShare * std::min(topSize, bottomSize) ? 0 : flow;
}

// With q outside 0 to 1, a stream has a root beyond its own components, which its liquid lacks.
std::vector<Theta> withoutOuterRoots(const Port& port, const Groups& groups) {
  std::vector<Theta> roots = port.roots;
  const PerGroup& flows = port.flows;
  for (std::size_t j = 0; j < roots.size() && flows[j] == 0; ++j) roots[j] = groups.start(j);
  for (std::size_t j = roots.size(); j > 0 && flows[j] == 0; --j) roots[j - 1] = groups.end(j - 1);
  return roots;
}

}  // namespace

Port makePort(const Case& column, const FlowTable& table, const Groups& groups,
              std::size_t stream) {
  Port port{.stream = stream,
            .kind = column.streams[stream].kind,
            .q = liquidFraction(column.streams[stream]),
            .flows = groups.gather(table.flows[stream]),
            .boiled = table.boiled[stream] / groups.unit,
            .roots = {},
            .openEnd = isCoupledEnd(column.streams[stream])};
  port.total = sum(port.flows);
  if (port.total == 0) return port;
  const PoleSum equation(groups.alpha, fractionsOf(port.flows), port.q - 1);
  std::vector<Bracket> brackets(groups.intervals());
  for (std::size_t j = 0; j < brackets.size(); ++j) {
    brackets[j] = equation.bracketZero(groups.start(j), groups.end(j));
  }
  port.roots = equation.crossings(0, brackets);
  if (isTwoWayDraw(column.streams[stream])) port.roots = withoutOuterRoots(port, groups);
  return port;
}

Layout::Layout(const Case& column, const FlowTable& table, Groups given)
    : groups(std::move(given)) {
  ports.reserve(column.streams.size());
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    if (!table.isActive(s)) continue;
    ports.push_back(makePort(column, table, groups, s));
  }

  sections.resize(ports.size() - 1);
  SectionFlows<double> withNoTopVapor;
  for (std::size_t k = 0; k < sections.size(); ++k) {
    withNoTopVapor.pass(ports[k].kind, ports[k].q, ports[k].total, ports[k].boiled);
    SectionCurve& section = sections[k];
    section.vaporOffset = 0 - withNoTopVapor.vapor;
    section.liquidOffset = 0 - withNoTopVapor.liquid;
    section.netFlows.resize(groups.size());
    for (std::size_t g = 0; g < groups.size(); ++g) {
      section.netFlows[g] = netFlow(k, ports.size(), [&](std::size_t n) {
        return withdrawn(ports[n].kind) * ports[n].flows[g];
      });
    }
    section.psi = PoleSum(groups.alpha, section.netFlows, section.vaporOffset);
    section.turns.reserve(groups.intervals());
    for (std::size_t j = 0; j < groups.intervals(); ++j) {
      section.turns.push_back(section.psi.turningPoints(groups.start(j), groups.end(j)));
    }
  }
}

double Layout::psiAtRoot(std::size_t port, Theta root) const {
  const PoleSum& above = sections[port - 1].psi;
  const PoleSum& below = sections[port].psi;
  if (root.onPole()) return std::max(above(root), below(root));
  const PoleSum::Sized upper = above.sized(root);
  const PoleSum::Sized lower = below.sized(root);
  return upper.magnitude <= lower.magnitude ? upper.value : lower.value;
}

std::vector<Theta> Layout::liquidRoots(std::size_t port) const {
  return withoutOuterRoots(ports[port], groups);
}

double netFlowBelow(const Case& column, const FlowTable& table, Cell cell) {
  return netFlow(cell.stream, column.streams.size(), [&](std::size_t s) {
    return withdrawn(column.streams[s].kind) * table.flows[s][cell.component];
  });
}

}  // namespace minreflux
