// The equation of state of Peng and Robinson (1976). With A_ij = √(A_i A_j) (1 − k_ij),
// A = ΣΣ x_i x_j A_ij and B = Σ x_i B_i:
//
//   Z³ + (B − 1) Z² + (A − 3B² − 2B) Z + B³ + B² − AB = 0
//   ln φ_i = (Z − 1) B_i / B − ln(Z − B) − (2 Σ_j x_j A_ij − A B_i / B) G
//   G = ln[(Z + (1 + √2) B) / (Z + (1 − √2) B)] / (2√2 B)
#include <cmath>
#include <numbers>
#include <tuple>
#include <utility>

#include "compounds/water_solubility.hpp"
#include "properties/generic_model.hpp"
#include "properties/models.hpp"
#include "properties/ppr78.hpp"
#include "support/least_squares.hpp"

namespace minreflux {
namespace {

using std::numbers::sqrt2;

template <typename Number>
struct Cubic {
  Cubic(const Number& a, const Number& b)
      : c2(b - 1), c1(a - b * (3 * b + 2)), c0(b * (b * (b + 1) - a)), least(b) {}

  [[nodiscard]] Number at(const Number& z) const { return ((z + c2) * z + c1) * z + c0; }
  [[nodiscard]] Number slope(const Number& z) const { return (3 * z + 2 * c2) * z + c1; }

  // Newton's steps from either end approach the nearest root without passing it, and keep the full
  // precision of a liquid's tiny Z at low pressure, which the closed form loses.
  [[nodiscard]] double root(Phase phase) const {
    const double spread = std::sqrt(std::max(0.0, c2 * c2 - 3 * c1));
    const double crest = (-c2 - spread) / 3;
    const bool hasDense = crest > least && at(crest) > 0;
    const bool dense = hasDense && (phase == Phase::liquid || at((spread - c2) / 3) > 0);
    double z = dense ? least : least + 1;
    for (int n = 0; n < 80; ++n) {
      const double step = at(z) / slope(z);
      z -= step;
      if (!(std::abs(step) > 1e-9 * (z - least))) break;
    }
    return z;
  }

  Number c2;
  Number c1;
  Number c0;
  Number least;
};

template <typename Number>
struct Root {
  // `plain` is Z without its slopes.
  Root(double plain, const Number& a, const Number& b) {
    const Cubic<Number> cubic(a, b);
    z = withSlopes<Number>(plain, Cubic<double>(valueOf(a), valueOf(b)).slope(plain),
                           [&](const Number& at) { return cubic.at(at); });
    lnFree = log(z - b);
    g = log((z + (1 + sqrt2) * b) / (z + (1 - sqrt2) * b)) / (2 * sqrt2 * b);
  }

  Number z;
  Number lnFree;  // ln(Z − B)
  Number g;
};

// A compound's √(A / P) and B / P.
class PureFluid {
 public:
  explicit PureFluid(const Species& compound)
      : critical_(compound.criticalTemperature),
        attraction_(critical_ * std::sqrt(0.45723553 / compound.criticalPressure)),
        size_(0.07779607 * critical_ / compound.criticalPressure),
        alpha_{1, alphaSlopeOf(compound)} {
    setTerms(compound.alphaTerms.value_or(std::array<double, 3>{}).data());
    if (!compound.alphaTerms) follow(compound);
  }

  // √α is a polynomial in u = 1 − √Tr, of which only two terms stay past the critical point.
  template <typename Number>
  [[nodiscard]] Number rootA(const Number& rootT, const Number& perT) const {
    const Number u = 1 - rootT / std::sqrt(critical_);
    return attraction_ * perT * (valueOf(u) > 0 ? polynomial(alpha_, u) : 1 + alpha_[1] * u);
  }
  template <typename Number>
  [[nodiscard]] Number b(const Number& perT) const {
    return size_ * perT;
  }

 private:
  void setTerms(const double* terms) { std::copy_n(terms, 3, alpha_.begin() + 2); }

  // Fits α so that both phases have one fugacity at the compound's vapor pressure.
  void follow(const Species& compound) {
    std::vector<std::array<double, 2>> boiling;
    for (const double pressure : {2.0, 10.0, 40.0, atmosphere, 300.0, 1000.0}) {
      if (pressure < compound.criticalPressure / 2)
        boiling.push_back({compound.boilingPointUnder(pressure), pressure});
    }
    const auto missesOf = [&](const std::vector<double>& terms, std::vector<double>& misses) {
      setTerms(terms.data());
      for (const auto& [kelvin, pressure] : boiling) {
        const double a = pressure * std::pow(rootA(std::sqrt(kelvin), 1 / kelvin), 2);
        const Cubic cubic(a, pressure * b(1 / kelvin));
        const Root liquid(cubic.root(Phase::liquid), a, cubic.least);
        const Root vapor(cubic.root(Phase::vapor), a, cubic.least);
        misses.push_back(liquid.z - vapor.z - liquid.lnFree + vapor.lnFree -
                         a * (liquid.g - vapor.g));
      }
      for (const double term : terms) misses.push_back(1e-4 * term);
    };
    std::vector<double> terms(3);
    fitLeastSquares(missesOf, terms);
    setTerms(terms.data());
  }

  double critical_;
  double attraction_;
  double size_;
  std::array<double, 5> alpha_;
};

class PengRobinson {
 public:
  PengRobinson(const Compounds& compounds, const Interactions& pairs)
      : pures_(compounds.begin(), compounds.end()), predicted_(compounds, pairs) {
    for (const Interaction& pair : pairs) kij_.push_back(pair.kij);
  }

  void fill(Terms<Curve>& terms) const {
    auto& [aij, bi, rootA, kij] = terms.lists;  // per kPa
    const std::size_t width = pures_.size();
    aij.resize(width * width);
    bi.resize(width);
    rootA.resize(width);
    kij.assign(kij_.begin(), kij_.end());
    predicted_.addSmoothedKij(terms.kelvin, kij);
    const Curve perT = 1 / terms.kelvin;
    const Curve rootT = sqrt(terms.kelvin);
    for (std::size_t j = 0; j < width; ++j) {
      bi[j] = pures_[j].b(perT);
      rootA[j] = pures_[j].rootA(rootT, perT);
      aij[j * width + j] = rootA[j] * rootA[j];
      for (std::size_t i = 0; i < j; ++i)
        aij[i * width + j] = aij[j * width + i] =
            rootA[i] * rootA[j] * (1 - kij[placeOfPair(i, j)]);
    }
  }

  template <typename T, typename X, typename Number>
  Bulk lnPhi(Phase phase, const Terms<T>& terms, const X& x, double pressure, Number* out) const {
    const auto& [aij, bi, rootA, kij] = terms.lists;
    const std::size_t width = pures_.size();
    for (std::size_t i = 0; i < width; ++i) out[i] = x.mean(&aij[i * width]);
    const Number a = pressure * x.mean(out);
    const Number b = pressure * x.mean(bi.data());
    const auto [z, lnFree, g] = Root<Number>(rootOf(phase, valueOf(a), valueOf(b)), a, b);
    const Number bySize = pressure * (z - 1 + a * g) / b;
    const Number byAttraction = -2 * pressure * g;
    for (std::size_t i = 0; i < width; ++i)
      out[i] = bySize * bi[i] + byAttraction * out[i] - lnFree;
    return {valueOf(b) / valueOf(z), valueOf(z)};
  }

 private:
  // The slopes of a state ask for its root again.
  double rootOf(Phase phase, double a, double b) const {
    const std::tuple state{phase, a, b};
    if (std::exchange(lastState_, state) != state) lastRoot_ = Cubic(a, b).root(phase);
    return lastRoot_;
  }

  std::vector<PureFluid> pures_;
  std::vector<double> kij_;
  Ppr78 predicted_;
  mutable std::tuple<Phase, double, double> lastState_{};
  mutable double lastRoot_ = 0;
};

// PPR78 dissolves up to 300 times too little water in a paraffin at a condenser's temperature.
Interaction kijFromSolubility(const Species& water, const Species& oil) {
  constexpr double kelvin = 320;
  constexpr double pressure = 3000;  // enough to keep any but a gas liquid
  const auto lnPhi = [&](double kij, double share) {
    const std::array x{share, 1 - share};
    PhaseState state(2, Detail::fugacities);
    makeModel<PengRobinson>({water, oil}, {{.kij = kij}})
        ->evaluate(Phase::liquid, x.data(), kelvin, pressure, state);
    return state.lnPhi[0];
  };
  // That of a trace is linear in kij.
  const double wanted = lnPhi(0, 1) - std::log(waterSolubility(carbonShareOf(oil), kelvin));
  const double withoutKij = lnPhi(0, 0);
  return {.kij = (wanted - withoutKij) / (lnPhi(1, 0) - withoutKij),
          .source = PairSource::estimated,
          .basis = "a correlation for the solubility of water"};
}

Interaction kijOf(const Species& first, const Species& second) {
  static const PairTable table("kij");
  if (const auto found = table.between(first.id, second.id)) {
    Interaction pair = provenanceOf(found->row);
    pair.kij = found->row.number("k");
    pair.addsPpr78 = found->row.number("plus_ppr78") == 1;
    return pair;
  }
  for (const auto& [water, oil] : {std::tie(first, second), std::tie(second, first)}) {
    if (water.family == Family::water && oil.family == Family::hydrocarbon && !oil.isGas())
      return kijFromSolubility(water, oil);
  }
  if (!ppr78Covers(first, second)) return {.basis = "no data: kij is 0"};
  return {.addsPpr78 = true, .source = PairSource::estimated, .basis = "the groups of PPR78"};
}

std::optional<DataGap> gapInCriticalPoints(const Compounds& compounds) {
  for (std::size_t i = 0; i < compounds.size(); ++i) {
    if (!compounds[i].hasCriticalPoint)
      return DataGap{i, "critical temperature and pressure for " + std::string(compounds[i].name)};
  }
  return std::nullopt;
}

}  // namespace

constinit const ModelKind pengRobinson{.id = Model::pengRobinson,
                                       .word = "peng-robinson",
                                       .name = "Peng–Robinson",
                                       .passesCritical = true,
                                       .form = PairForm::kij,
                                       .interactionOf = kijOf,
                                       .gapIn = gapInCriticalPoints,
                                       .make = makeModel<PengRobinson>};

}  // namespace minreflux
