// The misses are in ln P and in y. Each round holds what changes slowly with the parameters, such
// as the vapor's own departure from an ideal gas, at its value by the model as it stands.
#include "properties/point_fit.hpp"

#include <algorithm>
#include <cmath>

#include "compounds/own_compound.hpp"
#include "input/own_data.hpp"
#include "properties/flash.hpp"
#include "properties/models.hpp"
#include "properties/nrtl.hpp"
#include "support/least_squares.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr int mostFitRounds = 8;
// How firmly c, d and α are held to the table's, per unit of the points' scatter. That decides what
// few points do not, and keeps the parameters from chasing noise.
constexpr std::array<double, 5> holds{0.5, 3, 0.5, 3, 2};
constexpr double leastScatter = 0.001;
constexpr int boilingSteps = 5;
// A miss of this size in ln P, or in y over its spread, is doubted at one point and refused on
// average.
constexpr double doubtfulMiss = 0.08;
constexpr double absurdMiss = 0.2;

struct Sample {
  // Divides a miss in y. The ends count for more, since a column pinches there on a far smaller
  // one.
  [[nodiscard]] double spread() const { return std::sqrt(y[0] * y[1] + 0.01); }

  MeasuredPoint given;
  double pressure;
  double kelvin = 0;
  TwoValues x{};
  TwoValues y{};
  TwoValues lnKOverGamma{};
  TwoValues byColdness{};  // its slope by 1/T
};

// α stays between 0.1 and 0.6.
double alphaFrom(double unknown) { return 0.35 + 0.25 * std::tanh(unknown); }

class PointFit {
 public:
  PointFit(const ModelKind& model, const Compounds& two, const PairData& given, double pressure)
      : model_(model), two_(two), given_(given), pair_(model.interactionOf(two[0], two[1])) {
    for (const MeasuredPoint& point : given.points)
      samples_.push_back({point, point.pressure.value_or(pressure)});
    start_ = {pair_.kij};
    if (model.form != PairForm::nrtl) return;
    start_ = unknownsOf(pair_.nrtl);
    start_.push_back(std::atanh(std::clamp(pair_.nrtl.alpha, 0.2, 0.47) / 0.25 - 1.4));
  }

  Interaction fit() {
    std::vector<double> unknowns = start_;
    for (int round = 0; round < mostFitRounds; ++round) {
      const auto properties = model_.make(two_, {pair_});
      for (Sample& sample : samples_) settle(*properties, sample);
      const std::vector<double> before = unknowns;
      improve(unknowns, round < 2);
      scatter_ = scatterAt(unknowns);
      pair_ = withUnknowns(unknowns);
      const auto isSame = [](double a, double b) { return std::abs(a - b) < 1e-4; };
      if (round > 0 && std::equal(before.begin(), before.end(), unknowns.begin(), isSame)) break;
    }
    return judged();
  }

  // After the fit: the mean miss in ln α, with its sign.
  [[nodiscard]] double lean() const {
    double total = 0;
    double weights = epsilon;
    for (const Sample& sample : samples_) {
      const double weight = sample.given.y ? sample.y[0] * sample.y[1] : 0;
      if (weight == 0) continue;
      const TwoValues vapor = vaporOf(sample, pair_, nullptr);
      total += weight * std::log(vapor[0] / vapor[1] * sample.y[1] / sample.y[0]);
      weights += weight;
    }
    return total / weights;
  }

 private:
  [[nodiscard]] Interaction withUnknowns(const std::vector<double>& unknowns) const {
    if (model_.form == PairForm::nrtl) return {.nrtl = nrtlFrom(unknowns, alphaFrom(unknowns[4]))};
    return {.kij = std::clamp(unknowns[0], -0.9, 0.9), .addsPpr78 = pair_.addsPpr78};
  }

  static std::optional<Flash> bubbleOf(const PropertyModel& properties, const Sample& sample) {
    const std::vector z{sample.given.x, 1 - sample.given.x};
    return sample.given.temperature ? flashAtKelvin(properties, z, *sample.given.temperature, 1)
                                    : flashAtQ(properties, z, sample.pressure, 1);
  }

  static TwoValues lnKOf(const PropertyModel& properties, const Sample& at, double kelvin) {
    PhaseState liquid(2, Detail::fugacities);
    PhaseState vapor(2, Detail::fugacities);
    properties.evaluate(Phase::liquid, at.x.data(), kelvin, at.pressure, liquid);
    properties.evaluate(Phase::vapor, at.y.data(), kelvin, at.pressure, vapor);
    return {liquid.lnPhi[0] - vapor.lnPhi[0], liquid.lnPhi[1] - vapor.lnPhi[1]};
  }

  void settle(const PropertyModel& properties, Sample& sample) const {
    const MeasuredPoint& given = sample.given;
    const auto bubble = given.y && given.temperature ? std::nullopt : bubbleOf(properties, sample);
    const double y = given.y.value_or(bubble ? bubble->vapor[0] : given.x);
    sample.kelvin = given.temperature.value_or(bubble ? bubble->kelvin : two_[0].boilingPoint);
    sample.x = {given.x, 1 - given.x};
    sample.y = {y, 1 - y};
    const auto overGamma = [&](double coldness) {
      const TwoValues lnK = lnKOf(properties, sample, 1 / coldness);
      if (model_.form != PairForm::nrtl) return lnK;
      const TwoValues lnGamma = NrtlPair(pair_.nrtl, 1 / coldness).lnGamma(given.x);
      return TwoValues{lnK[0] - lnGamma[0], lnK[1] - lnGamma[1]};
    };
    const double step = 1e-5 / sample.kelvin;
    const TwoValues colder = overGamma(1 / sample.kelvin + step);
    sample.lnKOverGamma = overGamma(1 / sample.kelvin);
    for (std::size_t i = 0; i < 2; ++i)
      sample.byColdness[i] = (colder[i] - sample.lnKOverGamma[i]) / step;
  }

  // Each K x, at the point's temperature or else where the liquid boils.
  static TwoValues vaporOf(const Sample& sample, const Interaction& trial,
                           const PropertyModel* whole) {
    double shift = 0;  // of 1/T
    for (int step = 0;; ++step) {
      const double kelvin = 1 / (1 / sample.kelvin + shift);
      TwoValues share =
          whole ? lnKOf(*whole, sample, kelvin) : NrtlPair(trial.nrtl, kelvin).lnGamma(sample.x[0]);
      for (std::size_t i = 0; i < 2; ++i) {
        const double rest = whole ? 0 : sample.lnKOverGamma[i] + shift * sample.byColdness[i];
        share[i] = sample.x[i] * std::exp(share[i] + rest);
      }
      if (sample.given.temperature || step == boilingSteps) return share;
      const double total = share[0] + share[1];
      const double slope = dot(share.data(), sample.byColdness.data(), 2) / total;
      // A dissolved gas can leave next to no slope.
      shift -= std::log(total) / std::min(slope, -2 * sample.kelvin);
      shift = std::clamp(shift, -0.3 / sample.kelvin, 0.3 / sample.kelvin);
    }
  }

  [[nodiscard]] double scatterAt(const std::vector<double>& unknowns) const {
    std::vector<double> misses;
    addMisses(unknowns, misses);
    const std::size_t count = misses.size() - unknowns.size();
    const double square = dot(misses.data(), misses.data(), count) / static_cast<double>(count);
    return std::max(leastScatter, std::sqrt(square));
  }

  void addMisses(const std::vector<double>& unknowns, std::vector<double>& misses) const {
    const Interaction trial = withUnknowns(unknowns);
    // NRTL's parameters move only γ, which is far quicker than the whole model.
    const auto whole = model_.form == PairForm::nrtl ? nullptr : model_.make(two_, {trial});
    for (const Sample& sample : samples_) {
      const TwoValues share = vaporOf(sample, trial, whole.get());
      const double total = share[0] + share[1];
      if (sample.given.temperature) misses.push_back(std::log(total));
      if (sample.given.y) misses.push_back((share[0] / total - sample.y[0]) / sample.spread());
    }
    for (std::size_t n = 0; n < unknowns.size(); ++n)
      misses.push_back(scatter_ * holds[n] * (unknowns[n] - start_[n]));
  }

  void improve(std::vector<double>& unknowns, bool widely) const {
    const auto missesOf = [&](const auto& trial, auto& misses) { addMisses(trial, misses); };
    double least = fitLeastSquares(missesOf, unknowns);
    if (!widely || model_.form != PairForm::nrtl) return;
    // NRTL has several minima, and from an ideal start its two halves cannot be told apart.
    for (const auto& [forth, back] : {TwoValues{1.5, 0}, {0, 1.5}, {-0.5, -0.3}}) {
      std::vector<double> trial{forth, start_[1], back, start_[3], start_[4]};
      if (const double cost = fitLeastSquares(missesOf, trial); cost < least) {
        least = cost;
        unknowns = trial;
      }
    }
  }

  // With its misses by true bubble points.
  Interaction judged() {
    const auto properties = model_.make(two_, {pair_});
    std::vector<double> inPressure;
    std::vector<double> inY;
    std::vector<double> sizes;
    pair_.range = {hottest, coldest};
    for (const Sample& sample : samples_) {
      const std::optional<Flash> bubble = bubbleOf(*properties, sample);
      const double high = bubble ? std::abs(std::log(bubble->pressure / sample.pressure)) : 1;
      const double rich = bubble && sample.given.y ? std::abs(bubble->vapor[0] - sample.y[0]) : 0;
      if (sample.given.temperature) inPressure.push_back(100 * std::expm1(high));
      if (sample.given.y) inY.push_back(rich);
      sizes.push_back(std::max(high, rich / sample.spread()));
      pair_.range = {std::min((*pair_.range)[0], sample.kelvin),
                     std::max((*pair_.range)[1], sample.kelvin)};
    }
    const auto meanOf = [](const std::vector<double>& values) {
      return values.empty() ? std::nullopt
                            : std::optional(sum(values) / static_cast<double>(values.size()));
    };
    pair_.source = PairSource::typed;
    pair_.basis = "a fit to " + showCount(sizes.size()) + (sizes.size() > 1 ? " points" : " point");
    pair_.miss = meanOf(inPressure);
    pair_.missInY = meanOf(inY);
    const auto worst = std::max_element(sizes.begin(), sizes.end());
    pair_.isRefused = !(meanOf(sizes) < absurdMiss);
    if (pair_.isRefused || *worst > doubtfulMiss)
      pair_.doubt = doubtOf(*properties, static_cast<std::size_t>(worst - sizes.begin()));
    return pair_;
  }

  [[nodiscard]] std::string doubtOf(const PropertyModel& properties, std::size_t worst) const {
    const Sample& sample = samples_[worst];
    const auto bubble = flashAtQ(properties, {sample.x[0], sample.x[1]}, sample.pressure, 1);
    const auto said = [&](double y, double kelvin) {
      std::vector<std::string> parts;
      if (sample.given.y) parts.push_back("a y of " + show(y, 3));
      if (sample.given.temperature) parts.push_back(showTemperature(kelvin));
      return showList(parts);
    };
    return model_.name +
           (std::string(pair_.isRefused ? " cannot be fitted to" : " does not follow all") +
            " the points of ") +
           describe(given_) + ". Point " + showCount(worst + 1) + ", at an x of " +
           show(sample.x[0]) + ", has " + said(sample.y[0], sample.kelvin) +
           ", where the best fit has " +
           (bubble ? said(bubble->vapor[0], bubble->kelvin) : "no boiling liquid") +
           ". Check that point, that x and y are mole fractions of " + given_.between[0] +
           ", and that it was measured at " + show(sample.pressure) + " kPa.";
  }

  const ModelKind& model_;
  const Compounds& two_;
  const PairData& given_;
  Interaction pair_;  // the fit so far
  std::vector<Sample> samples_;
  std::vector<double> start_;
  double scatter_ = leastScatter;
};

}  // namespace

Interaction fitToPoints(const ModelKind& model, const Compounds& two, const PairData& given,
                        double pressure) {
  return PointFit(model, two, given, pressure).fit();
}

double entropyFactorFor(const Compounds& two, const PairData& given, double pressure) {
  const auto leanAt = [&](double factor) {
    const Compounds changed{withEntropyTimes(two[0], factor), withEntropyTimes(two[1], factor)};
    PointFit points(nrtl, changed, given, pressure);
    points.fit();
    return points.lean();
  };
  // Few liquids lie outside these. The points of close boilers say little, and leave it near 1.
  constexpr double least = 0.85;
  constexpr double most = 1.45;
  constexpr double faintSlope = 0.03;
  const double lean = leanAt(1);
  const double slope = (leanAt(1.25) - lean) / 0.25;
  const double factor = 1 - lean * slope / (slope * slope + faintSlope * faintSlope);
  return std::isfinite(factor) ? std::clamp(factor, least, most) : 1;
}

}  // namespace minreflux
