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
std::vector<Theta> withoutOuterRoots(const Port& port, const Mixture& mixture) {
  std::vector<Theta> roots = port.roots;
  const PerGroup& flows = port.flows;
  for (std::size_t j = 0; j < roots.size() && flows[j] == 0; ++j) roots[j] = mixture.start(j);
  for (std::size_t j = roots.size(); j > 0 && flows[j] == 0; --j) roots[j - 1] = mixture.end(j - 1);
  return roots;
}

}  // namespace

Port makePort(const Case& column, const FlowTable& table, const Mixture& mixture,
              std::size_t stream) {
  Port port{.stream = stream,
            .kind = column.streams[stream].kind,
            .q = liquidFraction(column.streams[stream]),
            .flows = mixture.gather(table.flows[stream]),
            .boiled = table.boiled[stream] / mixture.unit,
            .roots = {},
            .openEnd = isCoupledEnd(column.streams[stream])};
  port.total = sum(port.flows);
  if (port.total == 0) return port;
  const PoleSum equation(mixture.alpha, fractionsOf(port.flows), port.q - 1);
  std::vector<Bracket> brackets(mixture.intervals());
  for (std::size_t j = 0; j < brackets.size(); ++j) {
    brackets[j] = equation.bracketZero(mixture.start(j), mixture.end(j));
  }
  port.roots = equation.crossings(0, brackets);
  if (isTwoWayDraw(column.streams[stream])) port.roots = withoutOuterRoots(port, mixture);
  return port;
}

Layout::Layout(const Case& column, const FlowTable& table, Mixture groups)
    : mixture(std::move(groups)) {
  ports.reserve(column.streams.size());
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    if (!table.isActive(s)) continue;
    ports.push_back(makePort(column, table, mixture, s));
  }

  sections.resize(ports.size() - 1);
  SectionFlows<double> withNoTopVapor;
  for (std::size_t k = 0; k < sections.size(); ++k) {
    withNoTopVapor.pass(ports[k].kind, ports[k].q, ports[k].total, ports[k].boiled);
    SectionCurve& section = sections[k];
    section.vaporOffset = 0 - withNoTopVapor.vapor;
    section.liquidOffset = 0 - withNoTopVapor.liquid;
    section.netFlows.resize(mixture.size());
    for (std::size_t g = 0; g < mixture.size(); ++g) {
      section.netFlows[g] = netFlow(k, ports.size(), [&](std::size_t n) {
        return withdrawn(ports[n].kind) * ports[n].flows[g];
      });
    }
    section.psi = PoleSum(mixture.alpha, section.netFlows, section.vaporOffset);
    section.turns.reserve(mixture.intervals());
    for (std::size_t j = 0; j < mixture.intervals(); ++j) {
      section.turns.push_back(section.psi.turningPoints(mixture.start(j), mixture.end(j)));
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
  return withoutOuterRoots(ports[port], mixture);
}

double netFlowBelow(const Case& column, const FlowTable& table, Cell cell) {
  return netFlow(cell.stream, column.streams.size(), [&](std::size_t s) {
    return withdrawn(column.streams[s].kind) * table.flows[s][cell.component];
  });
}

}  // namespace minreflux
