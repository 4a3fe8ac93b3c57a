// Activity coefficients γ by the original UNIFAC of Fredenslund, Jones and Prausnitz (1975).
// With e_ik the area of group k in compound i, ψ_mk = exp(−a_mk / T), t_ik = Σ_m e_im ψ_mk, and the
// means E_k = Σ x_i e_ik and T_k = Σ x_i t_ik, the residual part is
//
//   ln γ_i = q_i + Σ_k [e_ik ln(t_ik q̄ / (T_k q_i)) − E_k t_ik / T_k].
#include <algorithm>
#include <cmath>
#include <numeric>

#include "properties/activity_model.hpp"
#include "properties/models.hpp"

namespace minreflux {
namespace {

std::optional<DataGap> gapInGroups(const Compounds& compounds) {
  std::vector<std::pair<const Subgroup*, std::string_view>> seen;
  for (std::size_t i = 0; i < compounds.size(); ++i) {
    const std::string name(compounds[i].name);
    if (compounds[i].groups.empty()) return DataGap{i, "groups for " + name};
    for (const Subgroup* group : compounds[i].groups) {
      bool known = false;
      for (const auto& [other, owner] : seen) {
        known = known || other->main == group->main;
        if (interaction(group->main, other->main)) continue;
        return DataGap{i, "parameters between the " + std::string(group->formula) + " group of " +
                              name + " and the " + std::string(other->formula) + " group of " +
                              std::string(owner)};
      }
      if (!known) seen.emplace_back(group, compounds[i].name);
    }
  }
  return std::nullopt;
}

class Unifac final : public ActivityModel {
 public:
  explicit Unifac(const Compounds& compounds);

 private:
  void addLnGamma(const double* x, double kelvin, double* values, double* slopes) const override;

  std::size_t groups_ = 0;          // the main groups that occur
  std::vector<double> volumes_;     // r, by compound
  std::vector<double> areas_;       // q
  std::vector<double> groupAreas_;  // by compound, then by group
  std::vector<double> energies_;    // by group, then by group
};

Unifac::Unifac(const Compounds& compounds)
    : ActivityModel(compounds), volumes_(compounds.size()), areas_(compounds.size()) {
  std::vector<int> mains;
  const auto placeOf = [&](int main) {
    return static_cast<std::size_t>(std::find(mains.begin(), mains.end(), main) - mains.begin());
  };
  for (const Species& compound : compounds) {
    for (const Subgroup* group : compound.groups) {
      if (placeOf(group->main) == mains.size()) mains.push_back(group->main);
    }
  }
  groups_ = mains.size();
  groupAreas_.resize(compounds.size() * groups_);
  for (std::size_t i = 0; i < compounds.size(); ++i) {
    for (const Subgroup* group : compounds[i].groups) {
      volumes_[i] += group->volume;
      areas_[i] += group->area;
      groupAreas_[i * groups_ + placeOf(group->main)] += group->area;
    }
  }
  for (const int m : mains) {
    for (const int k : mains) energies_.push_back(interaction(m, k).value_or(NAN));
  }
}

void Unifac::addLnGamma(const double* x, double kelvin, double* values, double* slopes) const {
  const std::size_t width = volumes_.size();
  const double meanVolume = std::inner_product(volumes_.begin(), volumes_.end(), x, 0.0);
  const double meanArea = std::inner_product(areas_.begin(), areas_.end(), x, 0.0);
  const std::vector<double>& e = groupAreas_;
  std::vector<double> t(e.size());  // and later t_ik / T_k
  std::vector<double> meanE(groups_);
  for (std::size_t k = 0; k < groups_; ++k) {
    for (std::size_t m = 0; m < groups_; ++m) {
      const double psi = m == k ? 1 : std::exp(-energies_[m * groups_ + k] / kelvin);
      for (std::size_t i = 0; i < width; ++i) t[i * groups_ + k] += e[i * groups_ + m] * psi;
    }
    double meanT = 0;
    for (std::size_t i = 0; i < width; ++i) {
      meanT += x[i] * t[i * groups_ + k];
      meanE[k] += x[i] * e[i * groups_ + k];
    }
    for (std::size_t i = 0; i < width; ++i) t[i * groups_ + k] /= meanT;
  }

  for (std::size_t i = 0; i < width; ++i) {
    const double volume = volumes_[i] / meanVolume;
    const double area = areas_[i] / meanArea;
    const double shape = 5 * areas_[i] * (1 - volume / area);
    values[i] +=
        1 - volume + std::log(volume) - shape - 5 * areas_[i] * std::log(volume / area) + areas_[i];
    const double* ei = &e[i * groups_];
    const double* ti = &t[i * groups_];
    for (std::size_t k = 0; k < groups_; ++k)
      values[i] += (ei[k] > 0 ? ei[k] * std::log(ti[k] / area) : 0) - meanE[k] * ti[k];

    for (std::size_t j = 0; j < width && slopes != nullptr; ++j) {
      double slope = (shape + volume - 1) * volumes_[j] / meanVolume +
                     (areas_[i] - shape) * areas_[j] / meanArea;
      for (std::size_t k = 0, at = j * groups_; k < groups_; ++k, ++at)
        slope += (meanE[k] * ti[k] - ei[k]) * t[at] - e[at] * ti[k];
      slopes[i * width + j] = slope;
    }
  }
}

}  // namespace

constinit const ModelKind unifac{.id = Model::unifac,
                                 .word = "unifac",
                                 .name = "UNIFAC",
                                 .hasActivity = true,
                                 .gapIn = gapInGroups,
                                 .make = makeModel<Unifac>};

}  // namespace minreflux
