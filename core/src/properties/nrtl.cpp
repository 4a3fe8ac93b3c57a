// NRTL's liquid under a real vapor, which has second virial coefficients and paired acids.
#include "properties/nrtl.hpp"

#include <cmath>

#include "compounds/names.hpp"
#include "properties/models.hpp"

namespace minreflux {
namespace {

// Abbott's B_ij / R is constant − first / T^1.6 − second / T^4.2, in K/kPa.
struct Virial {
  Virial(const Species& one, const Species& other) {
    if (!one.hasCriticalPoint || !other.hasCriticalPoint) return;
    const auto side = [](const Species& it) {
      return std::cbrt(it.criticalTemperature / it.criticalPressure);
    };
    const double size = std::pow((side(one) + side(other)) / 2, 3);
    const double critical = std::sqrt(one.criticalTemperature * other.criticalTemperature);
    const double omega = (one.acentricFactor + other.acentricFactor) / 2;
    constant = size * (0.083 + 0.139 * omega);
    first = size * 0.422 * std::pow(critical, 1.6);
    second = size * 0.172 * omega * std::pow(critical, 4.2);
  }

  double constant = 0;
  double first = 0;
  double second = 0;
};

// v / (1 + v⁴)^¼ is v while that is small, and never passes 1. This gives the factor on v.
template <typename Number>
Number leveling(const Number& v) {
  const Number square = v * v;
  return 1 / sqrt(sqrt(1 + square * square));
}

// Adds the pairing of acids to ln φ, and gives the share of molecules that it takes from the vapor.
// k_i² is the constant of acid i times the pressure, and s solves s / (1 + s²) = Σ y k / (1 + 2ks).
template <typename T, typename X, typename Number>
double addPairing(const std::vector<T>& constants, const X& y, double pressure, Number* out) {
  const std::size_t width = constants.size();
  const double rootPressure = std::sqrt(pressure);
  double root = 0;
  double steepness = 1;
  for (int n = 0; n < 200; ++n) {
    const double lone = 1 / (1 + root * root);
    double miss = root * lone;
    steepness = (2 * lone - 1) * lone;
    for (std::size_t i = 0; i < width; ++i) {
      const double k = rootPressure * valueOf(constants[i]);
      const double bound = k / (1 + 2 * k * root);
      miss -= valueOf(y[i]) * bound;
      steepness += 2 * valueOf(y[i]) * bound * bound;
    }
    root -= miss / steepness;
    if (!(std::abs(miss / steepness) > 1e-12 * root)) break;
  }
  const Number s = withSlopes<Number>(root, steepness, [&](const Number& at) {
    Number miss = at / (1 + at * at);
    for (std::size_t i = 0; i < width; ++i) {
      const T k = rootPressure * constants[i];
      miss += -(y[i] * k / (1 + 2 * k * at));
    }
    return miss;
  });
  for (std::size_t i = 0; i < width; ++i)
    out[i] += log((1 + s * s) / (1 + 2 * rootPressure * constants[i] * s));
  return root * root / (1 + root * root);
}

class Nrtl {
 public:
  static constexpr bool hasHeatOfMixing = true;

  Nrtl(const Compounds& compounds, const Interactions& pairs)
      : compounds_(compounds), width_(compounds.size()) {
    for (std::size_t j = 0; j < width_; ++j) {
      hasAcid_ = hasAcid_ || compounds[j].pairing;
      for (std::size_t i = 0; i <= j; ++i) {
        virials_.emplace_back(compounds[i], compounds[j]);
        if (i < j) pairs_.push_back(pairs[placeOfPair(i, j)].nrtl);
      }
    }
  }

  void fill(Terms<Curve>& terms) const {
    auto& [g, tauG, virial, pairing] = terms.lists;  // `virial` is B_ij / R T
    g.resize(width_ * width_, 1.0);
    tauG.resize(g.size(), 0.0);
    virial.resize(g.size());
    pairing.resize(hasAcid_ ? width_ : 0, 0.0);
    const Curve perT = 1 / terms.kelvin;
    const Curve lnT = log(terms.kelvin);
    const Curve first = exp(-2.6 * lnT);
    const Curve second = exp(-5.2 * lnT);
    const Virial* b = virials_.data();
    for (std::size_t j = 0; j < width_; ++j) {
      for (std::size_t i = 0; i <= j; ++i, ++b) {
        const std::size_t ij = j * width_ + i;
        const std::size_t ji = i * width_ + j;
        virial[ij] = virial[ji] = b->constant * perT - b->first * first - b->second * second;
        if (i == j) continue;
        const NrtlParameters& pair = pairs_[placeOfPair(i, j)];
        const Curve forth = pair.a12 + pair.b12 * perT;
        const Curve back = pair.a21 + pair.b21 * perT;
        tauG[ij] = forth * (g[ij] = exp(-pair.alpha * forth));
        tauG[ji] = back * (g[ji] = exp(-pair.alpha * back));
      }
      if (const std::optional<Pairing>& acid = compounds_[j].pairing) {
        pairing[j] = exp((acid->entropy - acid->enthalpy * perT) / (2 * gasConstant)) /
                     std::sqrt(atmosphere);
      }
    }
  }

  // The liquid has the fugacity of its saturated vapor, with Poynting's factor from there.
  [[nodiscard]] PureLiquid pureLiquid(std::size_t i, const Terms<Curve>& terms) const {
    const Species& compound = compounds_[i];
    const Curve& kelvin = terms.kelvin;
    const Curve& virial = terms.lists[2][i * width_ + i];
    const Curve lnSaturation = compound.lnVaporPressure(kelvin);
    const Curve saturation = exp(lnSaturation);
    // This keeps the corrections small for a gas past its critical point.
    const Curve p = saturation * leveling(saturation / compound.criticalPressure);
    const Curve swelling = 1000 * compound.boilingVolume / gasConstant / kelvin;
    PureLiquid pure{
        lnSaturation + (virial - swelling) * p, swelling,
        -gasConstant * kelvin * kelvin * slopeOf(virial) * p - compound.latentHeatAt(kelvin)};
    if (compound.pairing) {
      const Curve& k = terms.lists[3][i];
      const Curve lone = 2 / (1 + sqrt(1 + 4 * k * k * saturation));
      pure.lnFugacity += log(lone);
      pure.enthalpy += compound.pairing->enthalpy * (1 - lone) / (2 - lone);
    }
    return pure;
  }

  template <typename T, typename X, typename Number>
  Bulk lnPhi(Phase phase, const Terms<T>& terms, const X& x, double pressure, Number* out) const {
    const auto& [g, tauG, virial, pairing] = terms.lists;
    if (phase == Phase::liquid) {
      nrtlLnGamma(g.data(), tauG.data(), x, out);
      return plainLiquid;
    }
    // The residual Gibbs energy is b = B P / R T. It is leveled off, or a cold liquid under
    // pressure would find this vapor the more stable.
    for (std::size_t i = 0; i < width_; ++i) out[i] = pressure * x.mean(&virial[i * width_]);
    const Number b = x.mean(out);
    const Number level = leveling(b);
    const Number steepness = level * level * level * level * level;
    for (std::size_t i = 0; i < width_; ++i) out[i] = b * level + 2 * steepness * (out[i] - b);
    const double paired = hasAcid_ ? addPairing(pairing, x, pressure, out) : 0;
    return {0, 1 + valueOf(b) * valueOf(steepness) - paired};
  }

 private:
  const Compounds& compounds_;
  std::size_t width_;
  std::vector<NrtlParameters> pairs_;
  std::vector<Virial> virials_;  // for i ≤ j
  bool hasAcid_ = false;
};

std::optional<Interaction> tabledNrtl(const Species& first, const Species& second) {
  static const PairTable table("nrtl");
  const auto found = table.between(first.id, second.id);
  if (!found) return std::nullopt;
  Interaction pair = provenanceOf(found->row);
  const auto [a12, b12, a21, b21, alpha] = found->row.numbers<5>("a12").value();
  pair.nrtl = {a12, b12, a21, b21, alpha};
  return found->reversed ? pair.reversed() : pair;
}

Interaction nrtlInteractionOf(const Species& first, const Species& second) {
  std::optional<Interaction> tabled = tabledNrtl(first, second);
  return tabled ? *tabled : estimateNrtl(first, second);
}

}  // namespace

bool dissolvesByHenry(const Species& compound) {
  const auto inWater = tabledNrtl(compound, speciesNamed("water").value());
  return inWater && inWater->isHenry;
}

constinit const ModelKind nrtl{.id = Model::nrtl,
                               .word = "nrtl",
                               .name = "NRTL",
                               .hasActivity = true,
                               .pairsAcids = true,
                               .highestPressure = 2000,
                               .form = PairForm::nrtl,
                               .interactionOf = nrtlInteractionOf,
                               .make = makeModel<Nrtl>};

}  // namespace minreflux
