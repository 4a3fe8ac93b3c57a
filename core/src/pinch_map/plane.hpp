// Calculus and geometry in the plane of the composition triangle.
#pragma once

#include <array>
#include <functional>
#include <optional>

#include "pinch_map/boiling_surface.hpp"

namespace minreflux {

using Path = std::vector<Liquid>;
// From a liquid to three numbers with a fixed sum, or to NaN.
using Field = std::function<Liquid(const Liquid&)>;

// Nothing further outside the triangle is followed.
inline constexpr double farOutside = 30;

// By Newton's method, in short steps.
std::optional<Liquid> zeroNear(const Field& field, Liquid start);
// From a grid over the triangle, and this far around it.
Path zerosOf(const Field& field, double margin);

struct Mode {
  double growth;
  Liquid direction;
};
// The eigenvalues and eigenvectors of a field's slope, the lesser first. Complex ones are
// given by their real part.
std::optional<std::array<Mode, 2>> modesAt(const Field& field, const Liquid& x);

// Leaves out a point that is too near the last to be seen.
void extend(Path& path, const Liquid& x);
double distanceTo(const Path& path, const Liquid& x);
bool encloses(const Path& outline, const Liquid& x);

}  // namespace minreflux
