#include "properties/flash.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Rounds after the plain ones are stretched.
constexpr int plainRounds = 400;
constexpr int mostRounds = 600;
constexpr double tolerance = 1e-11;      // of ln K
constexpr double longestStretch = 0.02;  // of ln K
constexpr double largestLnK = 200;
constexpr double highestPressure = 1e5;
// Of the temperature: the largest step, and how far under that of an even split a bubble point is
// still looked for. Any colder, the liquid would long have frozen.
constexpr double largestStep = 0.03;
constexpr double coldestShare = 0.4;
// Peng–Robinson's packing at the critical point.
constexpr double criticalPacking = 0.253;

class Flasher {
 public:
  Flasher(const PropertyModel& model, const std::vector<double>& z, double pressure)
      : model_(model),
        z_(z),
        pressure_(pressure),
        liquid_(z.size(), Detail::heat),
        vapor_(z.size(), Detail::heat) {
    flash_.liquid = flash_.vapor = flash_.lnK = changes_ = z;
  }

  std::optional<Flash> atQ(double q, const Flash* nearby) {
    const double start = nearby != nullptr ? nearby->kelvin : roughTemperature(std::min(q, 0.5));
    guessAt(start);
    if (nearby != nullptr) flash_.lnK = nearby->lnK;
    // Temperatures at which both phases came out as the same liquid, or as the same vapor.
    double tooCold = coldestShare * start;
    double tooHot = hottest;
    for (int round = 0; round < mostRounds && tooHot - tooCold > 1e-3; ++round) {
      split(q);
      if (!evaluate()) {
        const bool dense = liquid_.packing > criticalPacking;
        (dense ? tooCold : tooHot) = flash_.kelvin;
        guessAt(within(flash_.kelvin * (dense ? largestStep : -largestStep), tooCold, tooHot));
        continue;
      }
      const double change = updateK(round);
      const double excess = split(q);
      if (change < tolerance && std::abs(excess) < tolerance) return finished(q);
      // Plain weights give short, safe steps, but crawl where a mixture boils over a wide range.
      double slope = 0;
      for (std::size_t i = 0; i < z_.size(); ++i) {
        const double plain = q * flash_.vapor[i] + (1 - q) * flash_.liquid[i];
        slope += (round < plainRounds / 2 ? plain : excessByLnK(i)) * lnKByT(i);
      }
      const double kelvin = within(-excess / std::max(slope, 1e-9), tooCold, tooHot);
      if (std::abs(excess) > 1e-3 && std::abs(kelvin - flash_.kelvin) < 1e-6) break;
      for (std::size_t i = 0; i < z_.size(); ++i)
        flash_.lnK[i] += lnKByT(i) * (kelvin - flash_.kelvin);
      flash_.kelvin = kelvin;
    }
    return std::nullopt;
  }

  // Each K falls with the pressure as the phases' difference in Z.
  std::optional<Flash> atKelvin(double kelvin, double q, const Flash* nearby) {
    const auto shortfall = [&](double lnPressure) {
      pressure_ = std::exp(lnPressure);
      guessAt(kelvin);
      return -split(q);
    };
    shortfall(nearby != nullptr
                  ? std::log(nearby->pressure)
                  : whereRising(shortfall, -largestLnK, std::log(highestPressure), 20));
    if (nearby != nullptr) flash_.lnK = nearby->lnK;
    for (int round = 0; round < mostRounds && pressure_ <= highestPressure; ++round) {
      split(q);
      if (!evaluate()) return std::nullopt;
      const double change = updateK(round);
      const double excess = split(q);
      if (change < tolerance && std::abs(excess) < tolerance) return finished(q);
      const double slope = std::max(0.05, vapor_.compressibility - liquid_.compressibility);
      double byLnK = 0;
      for (std::size_t i = 0; i < z_.size(); ++i) byLnK += excessByLnK(i);
      const double step = std::clamp(excess / (byLnK * slope), -slope, slope);
      pressure_ *= std::exp(step);
      for (double& lnK : flash_.lnK) lnK -= slope * step;
    }
    return std::nullopt;
  }

  // With q held at an end, the rounds are the test of whether a second phase can form.
  Flash at(double kelvin) {
    guessAt(kelvin);
    double q = 1;
    double change = infinity;
    for (int round = 0; round < mostRounds && !(change < tolerance); ++round) {
      q = split(1) <= 0   ? 1
          : split(0) >= 0 ? 0
                          : whereRising([&](double share) { return split(share); }, 0, 1);
      split(q);
      if (!evaluate()) return asOnePhase(liquid_.packing > criticalPacking);
      change = updateK(round);
    }
    // With one phase, only the other that is nearest to forming is in doubt.
    flash_.converged = change < 1e-6 || q == 0 || q == 1;
    return finished(q);
  }

 private:
  Flash asOnePhase(bool dense) {
    model_.evaluate(dense ? Phase::liquid : Phase::vapor, z_.data(), flash_.kelvin, pressure_,
                    liquid_);
    vapor_ = liquid_;
    flash_.liquid = flash_.vapor = z_;
    flash_.lnK.assign(z_.size(), 0);
    flash_.distinct = false;
    return finished(dense ? 1 : 0);
  }

  void guessAt(double kelvin) {
    flash_.kelvin = kelvin;
    for (std::size_t i = 0; i < z_.size(); ++i)
      flash_.lnK[i] = model_.roughLnK(i, kelvin, pressure_);
  }

  double roughTemperature(double q) {
    const auto excess = [&](double lnKelvin) {
      guessAt(std::exp(lnKelvin));
      return split(q);
    };
    return std::exp(whereRising(excess, std::log(coldest), std::log(hottest), 12));
  }

  [[nodiscard]] double within(double step, double low, double high) const {
    const double kelvin = flash_.kelvin;
    return std::clamp(kelvin + std::clamp(step, -largestStep * kelvin, largestStep * kelvin),
                      (kelvin + low) / 2, (kelvin + high) / 2);
  }

  // Sets both compositions, and gives ln(Σy / Σx) as it was before they were scaled to 1.
  double split(double q) {
    for (std::size_t i = 0; i < z_.size(); ++i) {
      const double k = std::exp(std::clamp(flash_.lnK[i], -largestLnK, largestLnK));
      flash_.liquid[i] = z_[i] / (q + (1 - q) * k);
      flash_.vapor[i] = k * flash_.liquid[i];
    }
    return std::log(normalize(flash_.vapor.data(), z_.size()) /
                    normalize(flash_.liquid.data(), z_.size()));
  }

  bool evaluate() {
    model_.evaluate(Phase::liquid, flash_.liquid.data(), flash_.kelvin, pressure_, liquid_);
    model_.evaluate(Phase::vapor, flash_.vapor.data(), flash_.kelvin, pressure_, vapor_);
    return areDistinct(liquid_, vapor_);
  }

  // Gives the largest change. Liquids whose molecules attract each other swing without damping. One
  // that nearly splits in two crawls, each change a like share of the last, so those are summed.
  double updateK(int round) {
    double largest = 0;
    double along = 0;
    double last = 0;
    for (std::size_t i = 0; i < z_.size(); ++i) {
      const double change = liquid_.lnPhi[i] - vapor_.lnPhi[i] - flash_.lnK[i];
      along += change * changes_[i];
      last += changes_[i] * changes_[i];
      changes_[i] = change;
      largest = std::max(largest, std::abs(change));
    }
    double stretch = round >= 30 && round < plainRounds && round % 2 == 0 ? 0.4 : 1;
    if (round > plainRounds && round % 5 == 0 && last > 0)
      stretch = 1 / std::max({1 - along / last, largest / longestStretch, tolerance});
    for (std::size_t i = 0; i < z_.size(); ++i) flash_.lnK[i] += stretch * changes_[i];
    return largest;
  }

  // The slope of what split() gives.
  [[nodiscard]] double excessByLnK(std::size_t i) const {
    return z_[i] > 0 ? flash_.liquid[i] * flash_.vapor[i] / z_[i] : 0;
  }

  [[nodiscard]] double lnKByT(std::size_t i) const {
    return liquid_.lnPhiByT[i] - vapor_.lnPhiByT[i];
  }

  Flash finished(double q) {
    flash_.pressure = pressure_;
    flash_.q = q;
    flash_.liquidEnthalpy = liquid_.enthalpy;
    flash_.vaporEnthalpy = vapor_.enthalpy;
    flash_.enthalpy = q * liquid_.enthalpy + (1 - q) * vapor_.enthalpy;
    return flash_;
  }

  const PropertyModel& model_;
  const std::vector<double>& z_;
  double pressure_;
  Flash flash_;
  std::vector<double> changes_;  // of ln K, in the last round
  PhaseState liquid_;
  PhaseState vapor_;
};

}  // namespace

std::optional<Flash> flashAtQ(const PropertyModel& model, const std::vector<double>& z,
                              double pressure, double q, const Flash* nearby) {
  if (auto flash = Flasher(model, z, pressure).atQ(q, nearby)) return flash;
  // Near the critical point the rough K lead nowhere, but those of a lower pressure do.
  std::optional<Flash> flash = Flasher(model, z, 0.6 * pressure).atQ(q, nullptr);
  for (const double share : {0.7, 0.8, 0.86, 0.91, 0.95, 0.98, 1.0}) {
    if (flash) flash = Flasher(model, z, share * pressure).atQ(q, &*flash);
  }
  return flash;
}

std::optional<Flash> flashAtKelvin(const PropertyModel& model, const std::vector<double>& z,
                                   double kelvin, double q) {
  if (auto flash = Flasher(model, z, 0).atKelvin(kelvin, q, nullptr)) return flash;
  // Likewise from a lower temperature, in ever shorter steps.
  std::optional<Flash> flash;
  for (double left = 0.2; left > 1e-4; left *= 0.8) {
    const Flash* nearby = flash ? &*flash : nullptr;
    if (auto next = Flasher(model, z, 0).atKelvin((1 - left) * kelvin, q, nearby)) flash = next;
  }
  return flash ? Flasher(model, z, 0).atKelvin(kelvin, q, &*flash) : std::nullopt;
}

std::optional<Flash> boilingLiquid(const PropertyModel& model, const std::vector<double>& z,
                                   double pressure) {
  constexpr double gasLnK = 2;
  if (auto bubble = flashAtQ(model, z, pressure, 1)) return bubble;
  const std::optional<Flash> dew = flashAtQ(model, z, pressure, 0);
  std::vector<double> rest = z;
  std::vector<double> gas(z.size());
  while (dew) {
    std::size_t lightest = 0;
    for (std::size_t i = 0; i < z.size(); ++i) {
      if (rest[i] > 0 && (rest[lightest] == 0 || dew->lnK[i] > dew->lnK[lightest])) lightest = i;
    }
    if (dew->lnK[lightest] < gasLnK) break;
    std::swap(rest[lightest], gas[lightest]);
    std::optional<Flash> bubble = flashAtQ(model, fractionsOf(rest), pressure, 1);
    if (!bubble) continue;
    PhaseState state(z.size(), Detail::heat);
    model.evaluate(Phase::vapor, fractionsOf(gas).data(), bubble->kelvin, pressure, state);
    bubble->gas = sum(gas);
    bubble->enthalpy += bubble->gas * (state.enthalpy - bubble->enthalpy);
    return bubble;
  }
  return std::nullopt;
}

std::optional<Flash> halfBoiled(const PropertyModel& model, const std::vector<double>& z,
                                double pressure, const Flash* nearby) {
  std::optional<Flash> flash = flashAtQ(model, z, pressure, 0.5, nearby);
  for (const double q : {0.1, 0.0}) {
    if (!flash) flash = flashAtQ(model, z, pressure, q);
  }
  return flash;
}

Flash flashAt(const PropertyModel& model, const std::vector<double>& z, double kelvin,
              double pressure) {
  return Flasher(model, z, pressure).at(kelvin);
}

Flash flashAtEnthalpy(const PropertyModel& model, const std::vector<double>& z, double enthalpy,
                      double pressure) {
  constexpr double firstKelvin = 300;
  constexpr double stride = 1.15;
  Flash cold = flashAt(model, z, firstKelvin, pressure);
  Flash hot = cold;
  while (cold.enthalpy > enthalpy && cold.kelvin > coldest)
    hot = std::exchange(cold, flashAt(model, z, cold.kelvin / stride, pressure));
  while (hot.enthalpy < enthalpy && hot.kelvin < hottest)
    cold = std::exchange(hot, flashAt(model, z, hot.kelvin * stride, pressure));
  const auto share = [&] {
    return std::clamp((enthalpy - cold.enthalpy) / (hot.enthalpy - cold.enthalpy), 0.0, 1.0);
  };
  if (!(hot.enthalpy > cold.enthalpy)) return hot;
  // False position is quick, and halving gets past the leap of a pure compound.
  for (int round = 0; hot.kelvin - cold.kelvin > 1e-6; ++round) {
    const double at = round % 2 == 0 ? share() : 0.5;
    Flash trial = flashAt(model, z, cold.kelvin + at * (hot.kelvin - cold.kelvin), pressure);
    if (std::abs(trial.enthalpy - enthalpy) < 1e-7 * (1 + std::abs(enthalpy))) return trial;
    (trial.enthalpy < enthalpy ? cold : hot) = std::move(trial);
  }
  hot.q = cold.q + share() * (hot.q - cold.q);
  hot.enthalpy = enthalpy;
  return hot;
}

}  // namespace minreflux
