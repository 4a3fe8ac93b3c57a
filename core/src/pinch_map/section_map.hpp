// A section's net flows give the liquid x′ of the stage above from that of a stage, x:
//
//   V = (e − Σd h(x′)) / (H(x) − h(x′)),   x′ = (V y(x) − d) / (V − Σd).
//
// The fixed points of this map are the section's pinch points, and the curves into and out of a
// saddle are the edges of its simplex. That is the rectification body of Bausa, von Watzdorf and
// Marquardt (1998), with true edges. At constant α it is the paper's simplex.
#pragma once

#include "diagrams/column_balances.hpp"
#include "pinch_map/plane.hpp"

namespace minreflux {

class SectionMap {
 public:
  struct Pinch {
    Liquid liquid;
    std::array<Mode, 2> modes;

    [[nodiscard]] bool isSaddle() const { return modes[0].growth < 1 && modes[1].growth > 1; }
  };

  // The edge into a saddle and the edge out of it, both from that saddle.
  struct Simplex {
    Path in;
    Path out;
    int looseEnds;  // edges that reach no pinch point
  };

  // The surface must outlive the map. A net flow under `trace` of the largest counts as none.
  SectionMap(const BoilingSurface& surface, NetFlows net, double trace);

  // The vapor and the liquid that pass this liquid's stage, were it a pinch.
  [[nodiscard]] SectionFlows<double> flowsAt(const Liquid& x) const;
  [[nodiscard]] const std::vector<Pinch>& pinches() const { return pinches_; }
  // Up to four at each saddle, of which a column uses one at most.
  [[nodiscard]] std::vector<Simplex> simplices() const;
  // From the end of its edge out toward the end of its edge in, or as much of that as lies in the
  // triangle. It is the curve of the fastest change at a node. Empty if that leads elsewhere.
  [[nodiscard]] Path thirdEdgeOf(const Simplex& simplex) const;
  // The stages from this one on, to a pinch or to the side of the triangle.
  [[nodiscard]] Path stagesFrom(Liquid x, bool upward) const;

 private:
  struct Edge {
    Path points;
    bool reachesPinch = false;
  };

  // These give NaN where a flow would be negative.
  [[nodiscard]] Liquid passing(const Boiling& below, double liquidHeat) const;
  [[nodiscard]] Liquid above(const Liquid& x) const;
  [[nodiscard]] Liquid below(const Liquid& x) const;
  [[nodiscard]] Edge edgeFrom(const Pinch& pinch, bool upward, double side) const;

  const BoilingSurface& surface_;
  NetFlows net_;
  std::vector<Pinch> pinches_;
};

}  // namespace minreflux
