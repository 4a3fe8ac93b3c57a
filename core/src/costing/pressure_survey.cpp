#include "costing/pressure_survey.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "costing/annual_cost.hpp"
#include "input/conditions.hpp"

namespace minreflux::costing {
namespace {

// As factors of the pressure: between the first designs, those around a dip, those around the
// last column that is found, and the estimates.
constexpr double wideStep = 2;
constexpr double closeStep = 1.3;
constexpr double edgeStep = 1.04;
constexpr double fineStep = 1.01;
constexpr int stepsTowardFailure = 2;
constexpr int mostRefinements = 12;
// An estimate between the first designs may be this far off.
constexpr double worthRefining = 1.06;
// In K. Another reflux makes slightly other products, which must not cross to a dearer utility.
constexpr double spareApproach = 0.1;

// To three digits, as one would type it.
double typable(double pressure) { return std::stod(show(pressure, 3)); }

double midway(double a, double b) { return typable(std::sqrt(a * b)); }

}  // namespace

PressureSurvey::PressureSurvey(Economics prices, PlantAt plantAt)
    : prices_(std::move(prices)), plantAt_(std::move(plantAt)) {
  prices_.approach += spareApproach;
}

const std::optional<Plant>& PressureSurvey::visit(double pressure) {
  const auto [place, isNew] = plants_.try_emplace(pressure);
  if (isNew) place->second = plantAt_(pressure);
  if (place->second) loads_ = place->second->loads;
  return place->second;
}

// Until it has found a column, it goes on past failures.
void PressureSurvey::walk(double from, bool upward) {
  for (double at = from;;) {
    const std::optional<Plant>& here = visit(at);
    const Load* unserved = here ? unservedIn(*here, prices_) : nullptr;
    // Further on, it is only further from any utility.
    if (unserved != nullptr && unserved->heats == upward) return;
    const double most =
        here ? std::min(here->mostPressure, mostColumnPressure) : mostColumnPressure;
    double next =
        typable(upward ? std::min(at * wideStep, most) : std::max(at / wideStep, leastPressure));
    if ((upward ? next / at : at / next) < edgeStep) return;
    if (std::min(at, next) < atmosphere && atmosphere < std::max(at, next)) next = atmosphere;
    if (!visit(next) && !loads_.empty()) {
      for (int n = 0; here && n < stepsTowardFailure; ++n) {
        const double middle = midway(at, next);
        (visit(middle) ? at : next) = middle;
      }
      return;
    }
    at = next;
  }
}

Estimate PressureSurvey::estimateOf(const Plant& plant) const {
  Estimate found{plant.topPressure};
  for (const Load& load : plant.loads) found.utilities.push_back(utilityFor(load, prices_));
  if (unservedIn(plant, prices_) == nullptr) found.total = costOf(plant, prices_).totalAnnualCost;
  return found;
}

void PressureSurvey::estimate() {
  estimates_.clear();
  for (auto low = plants_.begin(); low != plants_.end(); ++low) {
    estimates_.push_back(low->second ? estimateOf(*low->second) : Estimate{low->first});
    const auto high = std::next(low);
    if (high == plants_.end() || !low->second || !high->second) continue;
    for (double at = typable(low->first * fineStep); at < high->first; at = typable(at * fineStep))
      estimates_.push_back(estimateOf(plantBetween(*low->second, *high->second, at)));
  }
}

std::vector<std::size_t> PressureSurvey::contenders(double factor) const {
  std::vector<std::size_t> places;
  for (std::size_t n = 0; n < estimates_.size(); ++n) {
    if (!estimates_[n].total) continue;
    if (n == 0 || !estimates_[n].goesOnTo(estimates_[n - 1])) places.push_back(n);
    if (estimates_[n].total < estimates_[places.back()].total) places.back() = n;
  }
  const auto totalAt = [&](std::size_t n) { return estimates_[n].total.value_or(0); };
  std::sort(places.begin(), places.end(),
            [&](std::size_t a, std::size_t b) { return totalAt(a) < totalAt(b); });
  while (!places.empty() && totalAt(places.back()) > factor * totalAt(places.front()))
    places.pop_back();
  return places;
}

// Where a design would make this estimate surer. Nothing if it is sure enough.
std::optional<double> PressureSurvey::nextBeside(std::size_t place) const {
  const Estimate& best = estimates_[place];
  const auto here = plants_.find(best.pressure);
  if (here == plants_.end()) return best.pressure;
  for (const bool below : {true, false}) {
    const std::size_t n = below ? place - 1 : place + 1;
    if (n >= estimates_.size() || (estimates_[n].hasPlant() && !estimates_[n].goesOnTo(best)))
      continue;
    const double other = (below ? std::prev(here) : std::next(here))->first;
    const double gap = below ? best.pressure / other : other / best.pressure;
    if (gap > (estimates_[n].hasPlant() ? closeStep : edgeStep))
      return midway(best.pressure, other);
  }
  return std::nullopt;
}

void PressureSurvey::run(double given) {
  walk(given, false);
  walk(given, true);
  estimate();
  for (int n = 0; n < mostRefinements; ++n) {
    std::optional<double> next;
    for (const std::size_t place : contenders(worthRefining)) {
      if (!next) next = nextBeside(place);
    }
    if (!next) return;
    visit(*next);
    estimate();
  }
}

}  // namespace minreflux::costing
