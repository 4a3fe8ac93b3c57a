// Activity coefficients γ from the groups that molecules are made of: UNIFAC. With e_ik the area of
// group k in compound i, ψ_mk = exp(−a_mk / T − b_mk − c_mk T), t_ik = Σ_m e_im ψ_mk, and the means
// E_k = Σ x_i e_ik and T_k = Σ x_i t_ik, the residual part is
//
//   ln γ_i = q_i + Σ_k [e_ik ln(t_ik q̄ / (T_k q_i)) − E_k t_ik / T_k].
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "properties/generic_model.hpp"

namespace minreflux {

struct GroupMethod {
  const char* name;
  DataTable groups;
  PairTable pairs;
  std::string_view Species::*groupsOf;
  double volumePower;  // in the combinatorial part
};

// Of Fredenslund, Jones and Prausnitz (1975).
const GroupMethod& originalUnifac();
// Of Weidlich and Gmehling (1987), and with the full table of Hayer, Hasse and Jirasek.
const GroupMethod& modifiedUnifac();
const GroupMethod& modifiedUnifac2();

std::optional<DataGap> gapInGroups(const GroupMethod& method, const Compounds& compounds);

class GroupActivity {
 public:
  // For compounds without a gap.
  GroupActivity(const GroupMethod& method, const Compounds& compounds);

  // Gives t, by group and then by compound.
  template <typename Number>
  void fill(const Number& kelvin, std::vector<Number>& t) const {
    t.assign(groupAreas_.size(), 0.0);
    for (std::size_t k = 0; k < groups_; ++k) {
      for (std::size_t m = 0; m < groups_; ++m) {
        const Number psi = exp(-polynomial(energies_[m * groups_ + k], kelvin) / kelvin);
        for (std::size_t i = 0; i < width_; ++i)
          t[k * width_ + i] += groupAreas_[m * width_ + i] * psi;
      }
    }
  }

  template <typename T, typename X, typename Number>
  void lnGamma(const std::vector<T>& t, const X& x, Number* out) const {
    const auto meanVolume = x.mean(volumes_.data());
    const auto meanSize = x.mean(sizes_.data());
    const auto meanArea = x.mean(areas_.data());
    for (std::size_t i = 0; i < width_; ++i) {
      const auto size = sizes_[i] / meanSize;
      const auto shape = volumes_[i] / areas_[i] * meanArea / meanVolume;
      out[i] = 1 - size + log(size) - 5 * areas_[i] * (1 - shape + log(shape)) + areas_[i];
    }
    for (std::size_t k = 0; k < groups_; ++k) {
      const double* e = &groupAreas_[k * width_];
      const auto meanE = x.mean(e);
      const Number meanT = x.mean(&t[k * width_]);
      for (std::size_t i = 0; i < width_; ++i) {
        const Number share = t[k * width_ + i] / meanT;
        out[i] += -(meanE * share);
        if (e[i] > 0) out[i] += e[i] * log(share * meanArea / areas_[i]);
      }
    }
  }

 private:
  std::size_t width_;
  std::size_t groups_ = 0;                       // the main groups that occur
  std::vector<double> volumes_;                  // r, by compound
  std::vector<double> sizes_;                    // r to the method's power
  std::vector<double> areas_;                    // q
  std::vector<double> groupAreas_;               // e, by group and then by compound
  std::vector<std::array<double, 3>> energies_;  // a, b and c, by group and then by group
};

}  // namespace minreflux
