// The curve and the operating lines of a column of two volatilities, at one reflux. Points are
// (x, y), as mole fractions of the lighter component.
#pragma once

#include "input/section_balance.hpp"
#include "method/layout.hpp"
#include "minreflux/types/diagram.hpp"

namespace minreflux {

using Point = std::array<double, 2>;

// Between its points, which ascend in x.
double heightOf(const Polyline& curve, double x);

struct RealBinary {
  Polyline curve{};               // y against x
  Polyline liquidHeat{};          // against x
  Polyline vaporHeat{};           // against y
  std::vector<double> streams{};  // by port, its molar enthalpy
  // By section, at this reflux: its net flow of energy, in the layout's unit of flow.
  std::vector<double> energies{};
};

class Binary {
 public:
  // By `real` if that is given, and else at constant α and constant flows. Both must outlive it.
  Binary(const Layout& layout, double reflux, const RealBinary* real)
      : layout_(layout), real_(real), topVapor_(layout.topVaporAt(reflux)) {}

  [[nodiscard]] Point onEquilibrium(double x) const;
  // Where this liquid passes this vapor.
  [[nodiscard]] SectionFlows<double> flowsIn(std::size_t k, Point at) const;
  // At the stream above the section.
  [[nodiscard]] SectionFlows<double> flowsIn(std::size_t k) const {
    return flowsIn(k, endAt(k, k));
  }
  // Whether a stage with this liquid has a leaner one below it.
  [[nodiscard]] bool isOpen(std::size_t k, double x) const;
  [[nodiscard]] Point onLine(std::size_t k, double x) const;
  // Where section k's operating line ends at a port.
  [[nodiscard]] Point endAt(std::size_t k, std::size_t n) const;
  // From its upper stream to its lower. A real one has a point at each knot of the curve.
  [[nodiscard]] Polyline operatingLine(std::size_t k) const;
  // Of an exchanger, the step from one operating line to the next.
  [[nodiscard]] Polyline qLine(std::size_t n) const;

 private:
  [[nodiscard]] double netIn(std::size_t k) const { return layout_.sections[k].netFlows[1]; }
  // The y that the balances give at a point's x, with the flows of that point.
  [[nodiscard]] double balancedAt(std::size_t k, Point at) const;
  [[nodiscard]] Point heatsAt(Point at) const;
  [[nodiscard]] double qAt(std::size_t n, Point at) const;
  [[nodiscard]] double placeOfExchanger(std::size_t n) const;

  const Layout& layout_;
  const RealBinary* real_;
  double topVapor_;
};

}  // namespace minreflux
