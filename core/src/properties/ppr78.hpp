// Peng–Robinson's kij from the groups of two compounds, by Jaubert and Mutelet (2004). With Δ_k the
// difference between them in the share of their groups that are group k, and δ = √a / b:
//
//   E = −Σ_{k<l} Δ_k Δ_l A_kl (298.15 K / T)^(B_kl / A_kl − 1)
//   kij = (E − (δ_i − δ_j)²) / (2 δ_i δ_j)
#pragma once

#include <map>
#include <vector>

#include "properties/property_model.hpp"

namespace minreflux {

// The m of √α = 1 + m (1 − √Tr), as Robinson and Peng revised it in 1978.
double alphaSlopeOf(const Species& compound);

// Whether it has both compounds' groups, and gives them a kij within reason.
bool ppr78Covers(const Species& first, const Species& second);

class Ppr78 {
 public:
  // For the pairs that are marked `addsPpr78`.
  Ppr78(const Compounds& compounds, const Interactions& pairs);

  // Adds to the list, which has the order of the pairs.
  void addKij(const Curve& kelvin, std::vector<Curve>& kij) const;
  // The same to within 1e-8, by cubics between knots in ln T. A column asks at so many temperatures
  // that the method itself would take a quarter of its time.
  void addSmoothedKij(const Curve& kelvin, std::vector<Curve>& kij) const;

 private:
  struct Side {
    double fixed;  // δ = fixed − fading √T
    double fading;
  };
  struct Predicted {
    std::size_t place;
    std::array<Side, 2> sides;
    std::vector<std::pair<std::size_t, double>> weights;  // of its family's energies in E
  };
  // The pairs whose higher critical temperature is that of one compound, and which so share work.
  struct Family {
    double critical = 0;
    std::vector<std::array<double, 2>> energies{};  // A and B
    std::vector<Predicted> pairs{};
  };

  const std::vector<std::array<double, 2>>& knot(int n) const;
  void add(const Species& first, const Species& second, std::size_t place, Family& family);

  std::vector<Family> families_;
  std::size_t pairs_;
  // Each pair's kij, and its slope from knot to knot. Found when first asked for.
  mutable std::map<int, std::vector<std::array<double, 2>>> knots_;
};

}  // namespace minreflux
