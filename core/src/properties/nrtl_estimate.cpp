// A pair without a row is fitted to modified UNIFAC, so that a mixture is always one NRTL and a
// measured pair is never spoiled by its neighbors.
#include <algorithm>
#include <cmath>
#include <map>

#include "properties/group_activity.hpp"
#include "properties/nrtl.hpp"
#include "support/least_squares.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr double pivotKelvin = 350;
constexpr std::array fitFractions{0.0, 0.01, 0.03, 0.1, 0.2,  0.3,  0.4, 0.5,
                                  0.6, 0.7,  0.8,  0.9, 0.97, 0.99, 1.0};
// Where the liquid would split, its γ are never met.
constexpr double weightInsideSplit = 0.1;

struct Isotherm {
  double kelvin = 0;
  std::array<TwoValues, fitFractions.size()> lnGamma{};
  std::array<TwoValues, fitFractions.size()> weights{};
  bool splits = false;
};

// Whether another of the liquids lies under this one's tangent to the Gibbs energy.
bool wouldSplit(const Isotherm& line, std::size_t n) {
  const auto gain = [&](std::size_t other, std::size_t i) {
    const double own = i == 0 ? fitFractions[n] : 1 - fitFractions[n];
    const double trial = i == 0 ? fitFractions[other] : 1 - fitFractions[other];
    if (trial == 0) return 0.0;
    return trial * (std::log(own / trial) + line.lnGamma[n][i] - line.lnGamma[other][i]);
  };
  for (std::size_t other = 0; other < fitFractions.size(); ++other) {
    if (gain(other, 0) + gain(other, 1) > 1e-9) return true;
  }
  return false;
}

Isotherm isothermOf(const GroupActivity& groups, double kelvin) {
  Isotherm line{kelvin};
  std::vector<double> terms;
  groups.fill(kelvin, terms);
  for (std::size_t n = 0; n < fitFractions.size(); ++n) {
    const TwoValues x{fitFractions[n], 1 - fitFractions[n]};
    groups.lnGamma(terms, Fractions{x.data(), 2}, line.lnGamma[n].data());
  }
  for (std::size_t n = 0; n < fitFractions.size(); ++n) {
    const bool inside = wouldSplit(line, n);
    line.splits = line.splits || inside;
    for (std::size_t i = 0; i < 2; ++i)
      line.weights[n][i] = (inside ? weightInsideSplit : 1) / (1 + std::abs(line.lnGamma[n][i]));
  }
  return line;
}

void addMisses(const NrtlParameters& pair, const Isotherm& line, std::vector<double>& misses) {
  const NrtlPair liquid(pair, line.kelvin);
  for (std::size_t n = 0; n < fitFractions.size(); ++n) {
    const TwoValues lnGamma = liquid.lnGamma(fitFractions[n]);
    for (std::size_t i = 0; i < 2; ++i)
      misses.push_back(line.weights[n][i] * (lnGamma[i] - line.lnGamma[n][i]));
  }
}

NrtlParameters fitToGroups(const GroupMethod& method, const Compounds& two) {
  const auto [light, heavy] = std::minmax(two[0].boilingPoint, two[1].boilingPoint);
  const double low = std::clamp(light - 30, 273.0, 400.0);
  const double high = std::clamp(heavy + 30, low + 70, low + 120);
  const GroupActivity groups(method, two);
  const std::array lines{isothermOf(groups, low), isothermOf(groups, (low + high) / 2),
                         isothermOf(groups, high)};
  bool splits = false;
  double largest = 0;
  for (const Isotherm& line : lines) {
    splits = splits || line.splits;
    largest = std::max({largest, line.lnGamma.front()[0], line.lnGamma.back()[1]});
  }
  // A larger α would give such a pair two gaps.
  const double largestAlpha = !splits ? 1 : largest > 6 ? 0.2 : 0.3;

  NrtlParameters best;
  double leastCost = infinity;
  for (const double alpha : {0.2, 0.3, 0.47}) {
    if (alpha > largestAlpha) break;
    const auto missesOf = [&](const std::vector<double>& trial, std::vector<double>& misses) {
      for (const Isotherm& line : lines) addMisses(nrtlFrom(trial, alpha), line, misses);
      for (std::size_t n = 0; n < trial.size(); ++n)
        misses.push_back((n % 2 == 0 ? 0.01 : 0.02) * trial[n]);
    };
    // τ12 mostly sets the second compound's γ at infinite dilution.
    std::vector<double> unknowns{lines[1].lnGamma.back()[1] / 2, 0, lines[1].lnGamma.front()[0] / 2,
                                 0};
    if (const double cost = fitLeastSquares(missesOf, unknowns); cost < leastCost) {
      leastCost = cost;
      best = nrtlFrom(unknowns, alpha);
    }
  }
  return best;
}

Interaction estimateAnew(const Compounds& two) {
  for (const auto methodOf : {modifiedUnifac, modifiedUnifac2}) {
    const GroupMethod& method = methodOf();
    if (gapInGroups(method, two)) continue;
    return {
        .nrtl = fitToGroups(method, two), .source = PairSource::estimated, .basis = method.name};
  }
  return {};
}

}  // namespace

std::vector<double> unknownsOf(const NrtlParameters& pair) {
  const double forth = pair.b12 / pivotKelvin;
  const double back = pair.b21 / pivotKelvin;
  return {pair.a12 + forth, forth, pair.a21 + back, back};
}

NrtlParameters nrtlFrom(const std::vector<double>& unknowns, double alpha) {
  return {unknowns[0] - unknowns[1], pivotKelvin * unknowns[1], unknowns[2] - unknowns[3],
          pivotKelvin * unknowns[3], alpha};
}

Interaction estimateNrtl(const Species& first, const Species& second) {
  if (first.dortmundGroups.empty() || second.dortmundGroups.empty()) return {};
  // One order, so that the order of a case's components cannot move a digit.
  if (second.id < first.id) return estimateNrtl(second, first).reversed();
  if (first.definition != Definition::table || second.definition != Definition::table)
    return estimateAnew({first, second});
  // Every call of a case asks again, and a fit takes far longer than the paper's method.
  thread_local std::map<std::pair<std::string_view, std::string_view>, Interaction> known;
  const auto [entry, isNew] = known.try_emplace({first.id, second.id});
  if (isNew) entry->second = estimateAnew({first, second});
  return entry->second;
}

}  // namespace minreflux
