// The flows of a configuration, and the limits on them, as functions of its unknowns: each split's
// top vapor, and the recovery of each component between its keys.
#pragma once

#include <Eigen/Core>
#include <array>
#include <vector>

#include "arranging/configuration.hpp"

namespace minreflux::arranging {

// By unknown. Five products have at most this many.
using Slope = Eigen::Matrix<double, 20, 1>;

// A vapor to spare.
struct Margin {
  double value = 0;
  bool exact = false;  // it must be zero, and not merely positive
  Slope slope = Slope::Zero();
};

class Network {
 public:
  // Keeps a reference to the layout, whose couplings may change between evaluations.
  Network(const Feed& feed, const Configuration& layout);

  // Works out what a split is fed, from the splits before it. Then its own unknowns may be chosen.
  const Feed& feedSplit(std::size_t s);
  void runSplit(std::size_t s, const Unknowns& x);

  void evaluate(const Unknowns& x);
  // For the last evaluation.
  void findSlopes();

  [[nodiscard]] const Configuration& layout() const { return layout_; }
  // Only for streams that feed a split.
  [[nodiscard]] const Feed& feedOf(std::size_t s) const { return feeds_[s]; }
  [[nodiscard]] const Cut& cutOf(std::size_t s) const { return cuts_[s]; }
  [[nodiscard]] double bottomVapor(std::size_t s) const { return cuts_[s].vapor - feeds_[s].vapor; }
  // What the split below a pure sidedraw sends up, beyond what the one above takes.
  [[nodiscard]] double surplusBelow(std::size_t s) const;

  double cost = 0;    // the vapor of all reboilers
  double breach = 0;  // of all margins
  Slope costSlope = Slope::Zero();
  std::vector<Margin> margins;

 private:
  using FlowSlopes = std::array<Slope, limits::configuredProducts>;

  struct StreamSlopes {
    FlowSlopes flows;
    FlowSlopes fromBelow;  // the part that comes as a split's top product
    Slope vapor;
  };

  [[nodiscard]] bool joinsAtPureDraw(std::size_t s) const;
  [[nodiscard]] Slope topSlope(std::size_t s) const;
  [[nodiscard]] Slope bottomSlope(std::size_t s) const { return topSlope(s) - slopes_[s].vapor; }
  void findStreamSlopes(std::size_t s);
  [[nodiscard]] Slope needSlope(std::size_t s, const PerProduct& shares, std::size_t root) const;

  const Configuration& layout_;
  std::vector<Feed> feeds_;
  std::vector<Cut> cuts_;
  std::vector<PerProduct> sharesFromBelow_;  // of each sidedraw
  std::vector<StreamSlopes> slopes_;
};

}  // namespace minreflux::arranging
