#include "properties/ppr78.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace minreflux {
namespace {

constexpr double knotSpacing = 0.01;  // in ln T

const PairTable& groupEnergies() {
  static const PairTable table("ppr78_pairs");
  return table;
}

// Calls `use(Δ_k Δ_l, row)` for each two groups that count. Gives whether the table has them all.
template <typename Use>
bool forGroupPairs(const Species& first, const Species& second, const Use& use) {
  std::map<std::string_view, double> gaps;
  for (const Species* compound : {&first, &second}) {
    const auto groups = groupsIn(compound->ppr78Groups);
    double total = 0;
    for (const auto& group : groups) total += group.second;
    for (const auto& [name, count] : groups)
      gaps[name] += (compound == &first ? count : -count) / total;
  }
  bool complete = true;
  for (auto k = gaps.begin(); k != gaps.end(); ++k) {
    for (auto l = std::next(k); l != gaps.end(); ++l) {
      const double weight = k->second * l->second;
      if (std::abs(weight) < 1e-12) continue;
      const auto found = groupEnergies().between(k->first, l->first);
      if (found) use(weight, found->row);
      complete = complete && found;
    }
  }
  return complete;
}

// `lnRatio` is of 298.15 K / T. A high power would run away, and gives way to the straight line
// that has its value and slope at 298.15 K.
Curve energyAt(const std::array<double, 2>& energy, const Curve& ratio, const Curve& lnRatio) {
  const auto [a, b] = energy;
  if (std::abs(b - a) > 6 * std::abs(a)) return 2 * a - b + (b - a) * ratio;
  return a * exp((b / a - 1) * lnRatio);
}

bool isExemptFromLimit(const Species& compound) {
  return compound.isPolar() || compound.formula == "H2" || compound.formula == "He";
}

}  // namespace

double alphaSlopeOf(const Species& compound) {
  const double omega = compound.acentricFactor;
  return omega <= 0.491 ? polynomial(std::array{0.37464, 1.54226, -0.26992}, omega)
                        : polynomial(std::array{0.379642, 1.48503, -0.164423, 0.016666}, omega);
}

bool ppr78Covers(const Species& first, const Species& second) {
  if (first.ppr78Groups.empty() || second.ppr78Groups.empty() ||
      !forGroupPairs(first, second, [](double, const DataTable::Row&) {}))
    return false;
  if (isExemptFromLimit(first) || isExemptFromLimit(second)) return true;
  const bool oils = first.family == Family::hydrocarbon && second.family == Family::hydrocarbon;
  const Ppr78 method({first, second}, {{.addsPpr78 = true}});
  const auto isWithinReason = [&](double reduced) {
    std::vector<Curve> kij(1, 0.0);
    method.addKij(reduced * std::max(first.criticalTemperature, second.criticalTemperature), kij);
    return std::abs(valueOf(kij[0])) <= (oils ? 0.2 : 0.5);
  };
  return isWithinReason(0.5) && isWithinReason(0.75);
}

Ppr78::Ppr78(const Compounds& compounds, const Interactions& pairs)
    : families_(compounds.size()), pairs_(pairs.size()) {
  for (std::size_t j = 0; j < compounds.size(); ++j) {
    families_[j].critical = compounds[j].criticalTemperature;
    for (std::size_t i = 0; i < j; ++i) {
      if (!pairs[placeOfPair(i, j)].addsPpr78) continue;
      const bool firstIsHigher = compounds[i].criticalTemperature > families_[j].critical;
      add(compounds[i], compounds[j], placeOfPair(i, j), families_[firstIsHigher ? i : j]);
    }
  }
  std::erase_if(families_, [](const Family& family) { return family.pairs.empty(); });
}

void Ppr78::add(const Species& first, const Species& second, std::size_t place, Family& family) {
  const auto sideOf = [](const Species& compound) {
    // In √MPa, as the table's energies are in MPa.
    const double scale = std::sqrt(0.45723553 * compound.criticalPressure / 1000) / 0.07779607;
    const double m = alphaSlopeOf(compound);
    return Side{scale * (1 + m), scale * m / std::sqrt(compound.criticalTemperature)};
  };
  Predicted pair{place, {sideOf(first), sideOf(second)}, {}};
  std::vector<std::array<double, 2>>& energies = family.energies;
  forGroupPairs(first, second, [&](double weight, const DataTable::Row& row) {
    const std::array<double, 2> energy = row.numbers<2>("A").value();
    const auto at = std::find(energies.begin(), energies.end(), energy) - energies.begin();
    if (energies.begin() + at == energies.end()) energies.push_back(energy);
    pair.weights.emplace_back(at, -weight);
  });
  family.pairs.push_back(std::move(pair));
}

void Ppr78::addKij(const Curve& kelvin, std::vector<Curve>& kij) const {
  const Curve perT = 1 / kelvin;
  const Curve lnStandard = log(standardKelvin * perT);
  for (const Family& family : families_) {
    // Its powers run away in the cold, so it takes T (1 + (Tc / 2T)^16)^(1/16), which levels off.
    Curve chill = family.critical / 2 * perT;
    for (int n = 0; n < 4; ++n) chill = chill * chill;
    const Curve lnRatio = lnStandard - log(1 + chill) / 16;
    const Curve ratio = exp(lnRatio);
    const Curve rootT = sqrt(standardKelvin / ratio);
    std::vector<Curve> energies;
    energies.reserve(family.energies.size());
    for (const auto& energy : family.energies) energies.push_back(energyAt(energy, ratio, lnRatio));
    for (const auto& [place, sides, weights] : family.pairs) {
      Curve e = 0;
      for (const auto& [n, weight] : weights) e += weight * energies[n];
      const Curve one = sides[0].fixed - sides[0].fading * rootT;
      const Curve other = sides[1].fixed - sides[1].fading * rootT;
      kij[place] += (e - (one - other) * (one - other)) / (2 * one * other);
    }
  }
}

const std::vector<std::array<double, 2>>& Ppr78::knot(int n) const {
  const auto [entry, isNew] = knots_.try_emplace(n);
  if (!isNew) return entry->second;
  std::vector<Curve> kij(pairs_, 0.0);
  addKij(exp(knotSpacing * variable(n)), kij);
  for (const Curve& own : kij) entry->second.push_back({valueOf(own), valueOf(slopeOf(own))});
  return entry->second;
}

void Ppr78::addSmoothedKij(const Curve& kelvin, std::vector<Curve>& kij) const {
  const Curve place = log(kelvin) / knotSpacing;
  if (families_.empty() || !std::isfinite(valueOf(place))) return;
  const int n = static_cast<int>(std::floor(valueOf(place)));
  const auto& below = knot(n);
  const auto& above = knot(n + 1);
  // Hermite's basis.
  const Curve t = place - n;
  const Curve rise = t * t * (3 - 2 * t);
  const Curve leaving = t * (1 - t) * (1 - t);
  const Curve arriving = t * t * (t - 1);
  for (std::size_t k = 0; k < pairs_; ++k) {
    kij[k] += below[k][0] + (above[k][0] - below[k][0]) * rise + below[k][1] * leaving +
              above[k][1] * arriving;
  }
}

}  // namespace minreflux
