#include "pinch_map/boiling_surface.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "properties/flash.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Each way: along the first fraction, and along the second's share of the rest.
constexpr int gridSteps = 28;
constexpr std::size_t gridSide = gridSteps + 1;

struct Stencil {
  std::array<std::size_t, 4> nodes;
  std::array<double, 4> weights;
};

// Catmull–Rom. The spacing is that of a cosine, so the nodes past an end mirror those before it.
Stencil stencilAt(double fraction) {
  const double place = gridSteps * std::acos(1 - 2 * fraction) / std::numbers::pi;
  const int cell = std::min(static_cast<int>(place), gridSteps - 1);
  const double t = place - cell;
  const auto mirrored = [](int n) {
    return static_cast<std::size_t>(n > gridSteps ? 2 * gridSteps - n : std::abs(n));
  };
  return {{mirrored(cell - 1), mirrored(cell), mirrored(cell + 1), mirrored(cell + 2)},
          {t * ((2 - t) * t - 1) / 2, (t * t * (3 * t - 5) + 2) / 2, t * ((4 - 3 * t) * t + 1) / 2,
           (t - 1) * t * t / 2}};
}

}  // namespace

BoilingSurface::BoilingSurface(const PropertyModel& model, double pressure)
    : nodes_(gridSide * gridSide, Node::Constant(NAN)) {
  std::optional<Flash> last;
  for (std::size_t row = 0; row < gridSide; ++row) {
    for (std::size_t n = 0; n < gridSide; ++n) {
      // Back and forth, so that each flash starts from its neighbor.
      const std::size_t along = row % 2 == 0 ? n : gridSteps - n;
      const double first = spaced(row, gridSteps);
      const double share = spaced(along, gridSteps);
      last = flashAtQ(model, {first, (1 - first) * share, (1 - first) * (1 - share)}, pressure, 1,
                      last ? &*last : nullptr);
      if (!last) continue;
      nodes_[row * gridSide + along] << last->lnK[0] - last->lnK[2], last->lnK[1] - last->lnK[2],
          last->kelvin, last->liquidEnthalpy, last->vaporEnthalpy;
    }
  }
}

BoilingSurface BoilingSurface::toward(const BoilingSurface& other, double share) const {
  BoilingSurface between = *this;
  for (std::size_t n = 0; n < nodes_.size(); ++n)
    between.nodes_[n] += share * (other.nodes_[n] - nodes_[n]);
  return between;
}

Boiling BoilingSurface::at(const Liquid& x) const {
  Node node = Node::Constant(NAN);
  if (x.allFinite()) {
    const Liquid inside = clipped(x);
    const double rest = inside(1) + inside(2);
    const Stencil rows = stencilAt(inside(0));
    const Stencil along = stencilAt(rest > 0 ? inside(1) / rest : 0);
    node.setZero();
    for (std::size_t a = 0; a < 4; ++a) {
      for (std::size_t b = 0; b < 4; ++b) {
        node +=
            rows.weights[a] * along.weights[b] * nodes_[rows.nodes[a] * gridSide + along.nodes[b]];
      }
    }
  }
  const Liquid alpha(std::exp(node(0)), std::exp(node(1)), 1);
  const double mean = alpha.dot(x);
  const Liquid k = alpha / (mean > 0 ? mean : NAN);
  return {k, k.cwiseProduct(x), node(2), node(3), node(4)};
}

}  // namespace minreflux
