// The liquid of Renon and Prausnitz (1968), with G_ij = exp(−α_ij τ_ij):
//
//   ln γ_i = m_i + Σ_j x_j G_ij (τ_ij − m_j) / S_j
//   S_j = Σ_k x_k G_kj,  m_j = Σ_k x_k τ_kj G_kj / S_j
#pragma once

#include "properties/generic_model.hpp"

namespace minreflux {

// `g` has G_kj, and `tauG` has τ_kj G_kj, at j × width + k.
template <typename T, typename X, typename Number>
void nrtlLnGamma(const T* g, const T* tauG, const X& x, Number* out) {
  const std::size_t width = x.width;
  std::fill_n(out, width, 0.0);
  for (std::size_t j = 0; j < width; ++j, g += width, tauG += width) {
    const Number perSum = 1 / x.mean(g);
    const Number mean = x.mean(tauG) * perSum;
    const Number share = x[j] * perSum;
    const Number meanShare = -(mean * share);
    out[j] += mean;
    for (std::size_t i = 0; i < width; ++i) out[i] += tauG[i] * share + g[i] * meanShare;
  }
}

using TwoValues = std::array<double, 2>;

// Two compounds at one temperature, as a fit tries them.
class NrtlPair {
 public:
  NrtlPair(const NrtlParameters& pair, double kelvin) {
    const double forth = pair.a12 + pair.b12 / kelvin;
    const double back = pair.a21 + pair.b21 / kelvin;
    g_ = {1, std::exp(-pair.alpha * back), std::exp(-pair.alpha * forth), 1};
    tauG_ = {0, back * g_[1], forth * g_[2], 0};
  }

  [[nodiscard]] TwoValues lnGamma(double x) const {
    TwoValues out{};
    const TwoValues both{x, 1 - x};
    nrtlLnGamma(g_.data(), tauG_.data(), Fractions{both.data(), 2}, out.data());
    return out;
  }

 private:
  std::array<double, 4> g_{};
  std::array<double, 4> tauG_{};
};

// What a fit turns in place of a and b, which would move together: τ = c + d (350 K / T − 1) each
// way, as c12, d12, c21 and d21.
std::vector<double> unknownsOf(const NrtlParameters& pair);
NrtlParameters nrtlFrom(const std::vector<double>& unknowns, double alpha);

// Fitted to modified UNIFAC, or else ideal.
Interaction estimateNrtl(const Species& first, const Species& second);

// Whether the table has its Henry's constants in water.
bool dissolvesByHenry(const Species& compound);

}  // namespace minreflux
