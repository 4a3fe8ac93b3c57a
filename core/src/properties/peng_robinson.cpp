// The equation of state of Peng and Robinson (1976), with no binary interaction parameters. A
// mixture then enters through two sums alone, S = Σ x √A_i and B = Σ x B_i, with A = S²:
//
//   Z³ + (B − 1) Z² + (A − 3B² − 2B) Z + B³ + B² − AB = 0
//   ln φ_i = (Z − 1) B_i / B − ln(Z − B) − (2 √A_i S − A B_i / B) G
//   G = ln[(Z + (1 + √2) B) / (Z + (1 − √2) B)] / (2√2 B)
#include <cmath>
#include <numbers>

#include "properties/models.hpp"

namespace minreflux {
namespace {

using std::numbers::sqrt2;

struct Cubic {
  Cubic(double a, double b)
      : c2(b - 1), c1(a - b * (3 * b + 2)), c0(b * (b * (b + 1) - a)), least(b) {}

  [[nodiscard]] double at(double z) const { return ((z + c2) * z + c1) * z + c0; }
  [[nodiscard]] double slope(double z) const { return (3 * z + 2 * c2) * z + c1; }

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

  double c2;
  double c1;
  double c0;
  double least;
};

// What changes with S and B.
struct Terms {
  double constant;  // ln φ_i = constant + bySize B_i + byAttraction √A_i
  double bySize;
  double byAttraction;
  double z;
  double g;
};

class PengRobinson final : public PropertyModel {
 public:
  explicit PengRobinson(const Compounds& compounds);

  void evaluate(Phase phase, const double* x, double kelvin, double pressure,
                PhaseState& state) const override;

  // Wilson's.
  [[nodiscard]] double roughLnK(std::size_t i, double kelvin, double pressure) const override {
    const Species& compound = compounds_[i];
    return std::log(compound.criticalPressure / pressure) +
           5.373 * (1 + compound.acentricFactor) * (1 - compound.criticalTemperature / kelvin);
  }

 private:
  // √A_i = √P (attraction / T − fading / √T), and B_i = P size / T.
  struct Pure {
    double attraction;
    double fading;
    double size;
    IdealGas gas;
  };

  Compounds compounds_;
  std::vector<Pure> pures_;
};

PengRobinson::PengRobinson(const Compounds& compounds)
    : PropertyModel(compounds.size()), compounds_(compounds) {
  for (const Species& compound : compounds) {
    const double omega = compound.acentricFactor;
    const double m = 0.37464 + omega * (1.54226 - 0.26992 * omega);
    const double critical = compound.criticalTemperature;
    const double scale = std::sqrt(0.45723553 / compound.criticalPressure);
    pures_.push_back({scale * (1 + m) * critical, scale * m * std::sqrt(critical),
                      0.07779607 * critical / compound.criticalPressure, compound.gas});
  }
}

void PengRobinson::evaluate(Phase phase, const double* x, double kelvin, double pressure,
                            PhaseState& state) const {
  const double perAttraction = std::sqrt(pressure) / kelvin;
  const double perFading = std::sqrt(pressure / kelvin);
  const double perSize = pressure / kelvin;
  const auto rootA = [&](const Pure& pure) {
    return perAttraction * pure.attraction - perFading * pure.fading;
  };
  double s = 0;
  double b = 0;
  double fading = 0;
  double gasEnthalpy = 0;
  double gasCapacity = 0;
  for (std::size_t i = 0; i < width(); ++i) {
    s += x[i] * rootA(pures_[i]);
    b += x[i] * perSize * pures_[i].size;
    fading += x[i] * perFading * pures_[i].fading;
    gasEnthalpy += x[i] * pures_[i].gas.enthalpy(kelvin);
    gasCapacity += x[i] * pures_[i].gas.heatCapacity(kelvin);
  }
  const double a = s * s;
  const Cubic cubic(a, b);
  const double z = cubic.root(phase);
  const double g = std::log((z + (1 + sqrt2) * b) / (z + (1 - sqrt2) * b)) / (2 * sqrt2 * b);
  const Terms value{-std::log(z - b), (z - 1 + a * g) / b, -2 * s * g, z, g};

  const auto change = [&](double ds, double db) {
    const double da = 2 * s * ds;
    const double dz =
        -((z - b) * da + (z * (z - 6 * b - 2) + b * (3 * b + 2) - a) * db) / cubic.slope(z);
    const double dg = ((z * db - b * dz) / (z * (z + 2 * b) - b * b) - g * db) / b;
    return Terms{(db - dz) / (z - b), (dz + da * g + a * dg - value.bySize * db) / b,
                 -2 * (ds * g + s * dg), dz, dg};
  };
  const auto lnPhi = [&](const Terms& terms, const Pure& pure) {
    return terms.constant + terms.bySize * perSize * pure.size + terms.byAttraction * rootA(pure);
  };
  // The departure from the ideal gas is R T (Z − 1 − cohesion G).
  const double cohesion = s * (s + fading);
  const auto departureChange = [&](const Terms& terms, double ds, double dFading) {
    return terms.z - cohesion * terms.g - (ds * (2 * s + fading) + s * dFading) * g;
  };
  const Terms byS = change(1, 0);
  const Terms byB = change(0, 1);
  const double sByT = -(s + fading / 2) / kelvin;
  const Terms byT = change(sByT, -b / kelvin);
  const double departure = z - 1 - cohesion * g;
  const double thermal = gasConstant * kelvin;

  state.packing = b / z;
  state.compressibility = z;
  state.enthalpy = gasEnthalpy + thermal * departure;
  state.enthalpyByT = gasCapacity + gasConstant * departure +
                      thermal * departureChange(byT, sByT, -fading / (2 * kelvin));
  for (std::size_t i = 0; i < width(); ++i) {
    const Pure& pure = pures_[i];
    const double size = perSize * pure.size;
    const double ownFading = perFading * pure.fading;
    state.lnPhi[i] = lnPhi(value, pure);
    state.lnPhiByT[i] =
        lnPhi(byT, pure) -
        (value.bySize * size + value.byAttraction * (rootA(pure) + ownFading / 2)) / kelvin;
    state.enthalpyByX[i] = pure.gas.enthalpy(kelvin) +
                           thermal * (departureChange(byS, 1, 0) * rootA(pure) +
                                      departureChange(byB, 0, 0) * size - s * g * ownFading);
    const double alongS = lnPhi(byS, pure);
    const double alongB = lnPhi(byB, pure) * perSize;
    for (std::size_t j = 0; j < width(); ++j)
      state.lnPhiByX[i * width() + j] = alongS * rootA(pures_[j]) + alongB * pures_[j].size;
  }
}

}  // namespace

constinit const ModelKind pengRobinson{.id = Model::pengRobinson,
                                       .word = "peng-robinson",
                                       .name = "Peng–Robinson",
                                       .passesCritical = true,
                                       .make = makeModel<PengRobinson>};

}  // namespace minreflux
