#include "pinch_map/plane.hpp"

#include <algorithm>
#include <cmath>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double slopeStep = 1e-7;
constexpr double longestNewtonStep = 0.1;
constexpr double newtonTolerance = 1e-10;
constexpr int mostNewtonSteps = 60;
constexpr int startsPerSide = 8;
constexpr double sameZero = 1e-5;
constexpr double visibleStep = 0.008;

Liquid inPlane(double first, double second) { return {first, second, -first - second}; }

// Of the first two entries, against the first two fractions.
Eigen::Matrix2d slopeAt(const Field& field, const Liquid& x, const Liquid& here) {
  Eigen::Matrix2d slope;
  slope.col(0) = (field(x + inPlane(slopeStep, 0)) - here).head<2>() / slopeStep;
  slope.col(1) = (field(x + inPlane(0, slopeStep)) - here).head<2>() / slopeStep;
  return slope;
}

double determinantOf(const Eigen::Matrix2d& m) { return m(0, 0) * m(1, 1) - m(0, 1) * m(1, 0); }

}  // namespace

std::optional<Liquid> zeroNear(const Field& field, Liquid start) {
  for (int n = 0; n < mostNewtonSteps && outsideBy(start) < farOutside; ++n) {
    const Liquid miss = field(start);
    const Eigen::Matrix2d m = slopeAt(field, start, miss);
    const Liquid step =
        inPlane(m(0, 1) * miss(1) - m(1, 1) * miss(0), m(1, 0) * miss(0) - m(0, 0) * miss(1)) /
        determinantOf(m);
    if (!step.allFinite()) break;
    const double size = step.cwiseAbs().maxCoeff();
    if (size < newtonTolerance) return start + step;
    start += step * std::min(1.0, std::max(longestNewtonStep, outsideBy(start) / 2) / size);
  }
  return std::nullopt;
}

Path zerosOf(const Field& field, double margin) {
  const int beyond = static_cast<int>(margin * startsPerSide);
  Path zeros;
  for (int a = -beyond; a <= startsPerSide + 2 * beyond; ++a) {
    for (int b = -beyond; a + b <= startsPerSide + beyond; ++b) {
      const auto zero = zeroNear(field, Liquid(a, b, startsPerSide - a - b) / startsPerSide);
      const auto isSame = [&](const Liquid& old) { return (old - *zero).norm() < sameZero; };
      if (zero && std::none_of(zeros.begin(), zeros.end(), isSame)) zeros.push_back(*zero);
    }
  }
  return zeros;
}

std::optional<std::array<Mode, 2>> modesAt(const Field& field, const Liquid& x) {
  const Eigen::Matrix2d m = slopeAt(field, x, field(x));
  const double mean = m.trace() / 2;
  const double spread = std::sqrt(std::max(0.0, mean * mean - determinantOf(m)));
  if (!m.allFinite()) return std::nullopt;
  const auto modeOf = [&](double growth) {
    const Liquid one = inPlane(m(0, 1), growth - m(0, 0));
    const Liquid other = inPlane(growth - m(1, 1), m(1, 0));
    return Mode{growth, (one.norm() > other.norm() ? one : other).normalized()};
  };
  return {{modeOf(mean - spread), modeOf(mean + spread)}};
}

void extend(Path& path, const Liquid& x) {
  if (path.empty() || (x - path.back()).norm() > visibleStep * std::max(1.0, 10 * outsideBy(x)))
    path.push_back(x);
}

double distanceTo(const Path& path, const Liquid& x) {
  double least = infinity;
  for (std::size_t n = 0; n < path.size(); ++n) {
    const Liquid along = path[std::min(n + 1, path.size() - 1)] - path[n];
    const double share = (x - path[n]).dot(along) / (along.squaredNorm() + epsilon);
    least = std::min(least, (path[n] + std::clamp(share, 0.0, 1.0) * along - x).norm());
  }
  return least;
}

bool encloses(const Path& outline, const Liquid& x) {
  bool inside = false;
  for (std::size_t n = 0; n < outline.size(); ++n) {
    const Liquid from = outline[n] - x;
    const Liquid to = outline[(n + 1) % outline.size()] - x;
    if ((from(1) > 0) != (to(1) > 0) && (from(0) * to(1) - to(0) * from(1)) / (to(1) - from(1)) > 0)
      inside = !inside;
  }
  return inside;
}

}  // namespace minreflux
