// The curves of the diagrams, so that a plot needs no engineering of its own.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "minreflux/case.hpp"
#include "minreflux/outcome.hpp"
#include "minreflux/types/compound.hpp"
#include "minreflux/types/solution.hpp"

namespace minreflux {

using Polyline = std::vector<std::array<double, 2>>;

// Points are (θ, ψ), with ψ as the top vapor at which θ is a root of the section.
struct RootDiagram : Outcome {
  struct StreamRoots {
    std::size_t stream = 0;
    Polyline points{};
  };
  std::vector<double> poles{};                  // the distinct α, ascending
  std::vector<std::vector<Polyline>> curves{};  // by section, then by interval between poles
  std::vector<StreamRoots> streams{};           // feeds and sidedraws
};

// The simplices as seen through the roots of their liquids, where each is a box. A lane is the
// interval of θ between two neighboring α.
struct RootLanes : Outcome {
  using Range = std::array<double, 2>;
  std::vector<double> poles{};  // the distinct α, ascending
  // By section and then by lane, where ψ is below the top vapor. A dry section has none.
  std::vector<std::vector<std::vector<Range>>> ranges{};
  std::vector<std::vector<double>> liquidRoots{};  // by given liquid, then by lane
};

// Points are (x, y), as mole fractions of the lighter component.
struct McCabeThiele : Outcome {
  struct QLine {
    std::size_t stream = 0;
    Polyline points{};  // on the diagonal, at the operating lines, and on the equilibrium curve
  };
  // The least reflux at which the operating lines stay clear of a real curve.
  struct Pinch {
    double reflux = 0;
    std::array<double, 2> point{};  // where they then touch it
    bool tangent = false;           // inside a section, and not at a stream
  };
  // The stages stepped off from the top, each on the operating line that takes it furthest.
  struct Staircase {
    Polyline points{};
    // With the reboiler, and without a partial condenser. Unset if the steps stall at a pinch.
    std::optional<int> stages{};
    // By section, what Murphree trays step to: their share of the way from the operating line to
    // the equilibrium curve. Empty for equilibrium stages.
    std::vector<Polyline> trayCurves{};
  };
  // The same diagram by the case's model.
  struct Real {
    Polyline equilibrium{};
    std::vector<Polyline> operatingLines{};  // the two ends of each operating curve
    std::vector<QLine> qLines{};
    std::vector<Polyline> blocked{};  // the parts of the operating lines that lie beyond the curve
    std::optional<Azeotrope> azeotrope{};  // with the lighter component first
    std::optional<Pinch> pinch{};          // unset if no reflux is enough
    Staircase staircase{};
    std::array<std::size_t, 2> components{};  // the lighter first
    std::vector<Polyline> operatingCurves{};  // as the energy balance bends them
  };
  Polyline equilibrium{};
  std::vector<Polyline> operatingLines{};  // by section; empty where it has no vapor
  std::vector<QLine> qLines{};
  std::optional<Real> real{};
  Staircase staircase{};
};

// How the liquids of three components change as they boil away, at the top pressure.
struct ResidueMap : Outcome {
  using Path = std::vector<PerComponent>;
  struct Azeotrope {
    PerComponent liquid{};
    double temperature = 0;
    bool twoLiquids = false;  // the true one then lies elsewhere
  };
  std::vector<std::size_t> corners{};  // the components, from the highest boiling point down
  std::vector<Azeotrope> azeotropes{};
  // Each runs from cold to hot. The boundaries are those that start or end at a saddle azeotrope.
  std::vector<Path> residueCurves{};
  std::vector<Path> boundaries{};
};

enum class PinchKind { saddle, node };

// The sections of a column of three components in the composition triangle, by the case's model.
// Its products are those at the minimum, whatever the reflux. Liquids may lie outside the triangle.
struct PinchMap : ResidueMap {
  struct Pinch {
    PerComponent liquid{};
    PinchKind kind = PinchKind::node;
  };
  struct Section {
    std::size_t from = 0;  // the streams above and below it
    std::size_t to = 0;
    double vapor = 0;  // at its flattest stage; a dry section has nothing more
    double liquid = 0;
    std::vector<Pinch> pinches{};
    // Of its simplex, from the saddle: that which a profile rises along toward it, and that which
    // it rises away along. A third may lead from the end of the second toward that of the first.
    // There are none where no saddle is near.
    std::vector<Path> edges{};
    Path fromProduct{};  // of an end section: its stages, as far as they get
  };
  double reflux = 0;
  double rmin = 0;
  std::vector<PerComponent> liquids{};  // of each stream at its q; empty where it has none
  std::vector<Section> sections{};
};

}  // namespace minreflux
