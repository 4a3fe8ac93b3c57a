// The bubble point of every liquid of three components at one pressure, from a table. Its nodes lie
// closer toward the sides of the triangle, where activities change most, and cubics join them.
#pragma once

#include <Eigen/Core>
#include <vector>

#include "properties/property_model.hpp"

namespace minreflux {

using Liquid = Eigen::Vector3d;  // mole fractions, which may be negative

// All is NaN where the liquid does not boil.
struct Boiling {
  Liquid k;
  Liquid vapor;
  double kelvin;
  double liquidHeat;
  double vaporHeat;
};

class BoilingSurface {
 public:
  BoilingSurface(const PropertyModel& model, double pressure);

  // For a pressure between the two, by that share of the way in its logarithm.
  [[nodiscard]] BoilingSurface toward(const BoilingSurface& other, double share) const;
  // Outside the triangle, with the volatilities and enthalpies of the liquid clipped to it.
  [[nodiscard]] Boiling at(const Liquid& x) const;

 private:
  // ln(K₁/K₃), ln(K₂/K₃), T, h and H
  using Node = Eigen::Matrix<double, 5, 1>;

  std::vector<Node> nodes_;
};

// How far a liquid lies outside the triangle; negative inside it.
inline double outsideBy(const Liquid& x) { return -x.minCoeff(); }

inline Liquid clipped(const Liquid& x) { return x.cwiseMax(0.0) / x.cwiseMax(0.0).sum(); }

}  // namespace minreflux
