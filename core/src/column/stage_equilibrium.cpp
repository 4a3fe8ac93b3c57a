#include "column/stage_equilibrium.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/numbers.hpp"
#include "support/small_lu.hpp"

namespace minreflux {

StageEquilibrium::StageEquilibrium(const RealPlan& plan)
    : plan_(plan),
      width_(plan.layout.width()),
      byTemperature_(!plan.layout.ends.areFitted() || plan.condenserKelvin()),
      liquid_(width_, Detail::compositionSlopes),
      vapor_(width_, Detail::compositionSlopes),
      leaving_(plan.hasMurphree() ? width_ : 0, Detail::heat),
      columns_(2 * (width_ + 1) + (byTemperature_ ? 1 : 0)),
      rows_((width_ + 1) * columns_) {}

bool StageEquilibrium::linearize(std::size_t s, Profile& profile, double* slopes, double* mend) {
  const std::size_t c = width_;
  const std::size_t followers = profile.followers();
  if (!write(s, profile)) return false;
  eliminate(rows_.data(), c + 1, columns_);
  read(c, 0, mend);
  for (std::size_t j = 0; j < c; ++j, slopes += followers) read(j, liquid_.enthalpyByX[j], slopes);
  if (byTemperature_) read(c + 1, 0, std::exchange(slopes, slopes + followers));
  for (std::size_t j = 0; j < c && plan_.hasMurphree(); ++j, slopes += followers) {
    slopes[1 + j] = 1;
    slopes[1 + c] = leaving_.enthalpyByX[j] / plan_.inputs.heatUnit;
  }
  return true;
}

bool StageEquilibrium::write(std::size_t s, Profile& profile) {
  const std::size_t c = width_;
  const PropertyModel& properties = plan_.inputs.properties;
  double* x = profile.liquid(s);
  const double* y = profile.equilibrium(s);
  const double pressure = plan_.pressureAt(s);
  // A subcooled liquid has its vapor at a lower pressure, and a superheated vapor has none.
  atSetTemperature_ = s == 0 && plan_.condenserKelvin();
  const double saturation = atSetTemperature_ ? profile.saturation() : 1;
  const double lower = std::min(1.0, saturation);
  const double excess = std::max(1.0, saturation - 1);
  properties.evaluate(Phase::liquid, x, profile.kelvin(s), pressure, liquid_);
  properties.evaluate(Phase::vapor, y, profile.kelvin(s), lower * pressure, vapor_);
  if (!areDistinct(liquid_, vapor_)) return false;
  if (plan_.hasMurphree()) {
    properties.evaluate(Phase::vapor, profile.vapor(s), profile.kelvin(s), lower * pressure,
                        leaving_);
    if (!areDistinct(liquid_, leaving_)) return false;
  }
  const double perHeat = 1 / plan_.inputs.heatUnit;
  x[c] = perHeat * liquid_.enthalpy;
  profile.vapor(s)[c] = perHeat * (plan_.hasMurphree() ? leaving_ : vapor_).enthalpy;

  const std::size_t n = c + 1;
  const double bySaturation = lower < 1    ? vapor_.compressibility / lower
                              : excess > 1 ? 1 / excess
                                           : 0;
  for (std::size_t i = 0; i < c; ++i) {
    double* row = &rows_[i * columns_];
    const double k = std::exp(liquid_.lnPhi[i] - vapor_.lnPhi[i]) / (lower * excess);
    const double wanted = k * x[i];
    for (std::size_t j = 0; j < c; ++j) {
      row[j] = wanted * vapor_.lnPhiByX[i * c + j];
      row[n + j] = wanted * liquid_.lnPhiByX[i * c + j];
    }
    row[i] += 1;
    row[n + i] += k;
    row[c] = wanted * (atSetTemperature_ ? bySaturation : vapor_.lnPhiByT[i] - liquid_.lnPhiByT[i]);
    row[n + c] = wanted - y[i];
    if (byTemperature_) row[2 * n] = 0;
  }
  double* last = &rows_[c * columns_];
  std::fill(std::fill_n(last, c, byTemperature_ ? 0.0 : 1.0), last + columns_, 0.0);
  if (byTemperature_) last[c] = last[2 * n] = 1;
  return true;
}

void StageEquilibrium::read(std::size_t j, double liquidHeat, double* changes) const {
  const std::size_t c = width_;
  const double* solved = &rows_[c + 1 + j];
  const double perHeat = 1 / plan_.inputs.heatUnit;
  double* vapor = changes + 1;
  double* equilibrium = plan_.hasMurphree() ? vapor + c + 3 : vapor;
  for (std::size_t i = 0; i < c; ++i) equilibrium[i] = solved[i * columns_];
  const double byT = vapor[c + 1] = atSetTemperature_ ? 0 : solved[c * columns_];
  vapor[c + 2] = atSetTemperature_ ? solved[c * columns_] : 0;
  vapor[c] = perHeat * (plan_.hasMurphree()
                            ? leaving_.enthalpyByT * byT
                            : vapor_.enthalpyByT * byT + dot(vapor_.enthalpyByX.data(), vapor, c));
  changes[0] = perHeat * (liquid_.enthalpyByT * byT + liquidHeat);
}

void StageEquilibrium::addVolatilitySlopes(std::size_t s, Profile& profile, const double* weights,
                                           std::vector<double>& slopes) {
  write(s, profile);
  for (std::size_t i = 0; i < width_; ++i) {
    double* causes = &rows_[i * columns_ + width_ + 1];
    std::fill_n(causes, width_, 0.0);
    causes[i] = profile.equilibrium(s)[i];
  }
  eliminate(rows_.data(), width_ + 1, columns_);
  std::vector<double> changes(profile.followers());
  for (std::size_t i = 0; i < width_; ++i) {
    read(i, 0, changes.data());
    slopes[i] += dot(weights, changes.data(), changes.size());
  }
}

}  // namespace minreflux
