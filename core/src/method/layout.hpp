// A column with all its flows known, in the method's terms. Section k lies between ports k and
// k + 1; a port is a stream that carries flow or heat. Equations and algorithms are cited by their
// numbers in Jiang, Tawarmalani and Agrawal, arXiv:2503.20917; README.md maps them to the
// code.
#pragma once

#include <cstddef>
#include <vector>

#include "input/flow_table.hpp"
#include "method/groups.hpp"
#include "method/pole_sum.hpp"

namespace minreflux {

struct Port {
  std::size_t stream = 0;  // in the case
  StreamKind kind = StreamKind::feed;
  double q = 1;
  PerGroup flows;
  double total = 0;
  double boiled = 0;  // by an exchanger, which has no flows and no roots
  // The ρ of Eqs. (8) and (13): for each interval, where Σ α f / (α − θ) = (1 − q) Σ f, or the
  // end nearest to that.
  std::vector<Theta> roots;
  bool openEnd = false;  // coupled, so that its liquid is not known

  [[nodiscard]] bool isFeed() const { return minreflux::isFeed(kind); }
  [[nodiscard]] bool isProduct() const { return minreflux::isProduct(kind); }
};

Port makePort(const Case& column, const FlowTable& table, const Groups& groups, std::size_t stream);

struct SectionCurve {
  PerGroup netFlows;  // d, upward
  // The top vapor at which this section has no vapor, and no liquid.
  double vaporOffset = 0;
  double liquidOffset = 0;
  // The left side of Eq. (1) plus vaporOffset: the top vapor at which θ is a root of this section.
  PoleSum psi;
  std::vector<std::vector<Theta>> turns;  // of ψ, by interval
};

struct Layout {
  Layout(const Case& column, const FlowTable& table, Groups given);

  Groups groups;
  std::vector<Port> ports;
  std::vector<SectionCurve> sections;

  [[nodiscard]] double refluxAt(double topVapor) const { return topVapor / ports[0].total - 1; }
  [[nodiscard]] double topVaporAt(double reflux) const { return (reflux + 1) * ports[0].total; }

  // ψ at a root of the stream at this port, where the sections above and below it agree.
  [[nodiscard]] double psiAtRoot(std::size_t port, Theta root) const;
  // The roots of a port's liquid. They differ from `roots` only for a feed that is not saturated.
  [[nodiscard]] std::vector<Theta> liquidRoots(std::size_t port) const;
};

// A component's net upward flow just below a stream, in the case's unit.
double netFlowBelow(const Case& column, const FlowTable& table, Cell cell);

}  // namespace minreflux
