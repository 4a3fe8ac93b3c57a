// The least vapor of one configuration, by local searches from several starts.
#pragma once

#include <random>

#include "arranging/network.hpp"
#include "support/numbers.hpp"

namespace minreflux::arranging {

// A vapor this near that of Petlyuk is equal to it, as a share of the highest peak.
inline constexpr double petlyukSlack = 1e-8;

// A point within all margins.
struct Found {
  double cost = infinity;
  Unknowns x;
};

class Searcher {
 public:
  Searcher(const Feed& feed, const Configuration& layout);

  // Each of these keeps in `best` what it finds, and does nothing once that is Petlyuk's vapor.
  // The first gives whether it went smoothly. Nearly all missed optima are among the others.
  bool fromPreferredSplits(Found& best);
  void fromRecoveriesOf(const Unknowns& other, Found& best);
  void fromRandomSplits(std::minstd_rand& random, Found& best);
  // Takes out vapor that a flat optimum leaves to spare.
  void tighten(Found& found);
  // Only evaluates.
  void offer(const Unknowns& x, Found& best);

  [[nodiscard]] bool isLeast(const Found& found) const { return found.cost <= least_; }
  [[nodiscard]] Network& network() { return network_; }

 private:
  // How far a split starts from its preferred cut, toward that of other keys.
  struct Choice {
    Span keys;
    double share = 0;
    double spare = 0;  // of its vapor
  };

  // `recoveries`, if any, take the place of the cuts.
  Unknowns start(const std::vector<Choice>& choices, const Unknowns* recoveries);
  bool descend(Unknowns x, Found& best);
  [[nodiscard]] std::vector<Choice> preferredChoices() const;

  Network network_;
  double least_;
};

}  // namespace minreflux::arranging
