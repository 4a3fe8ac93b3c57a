#include "compounds/boiling_curve.hpp"

#include <algorithm>
#include <cmath>

#include "compounds/own_compound.hpp"
#include "compounds/petroleum_cut.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using CurvePoints = std::vector<BoilingCurve::Point>;

// A curve must reach this near to both ends, since the rest is continued in a straight line.
constexpr double openEnd = 0.2;

// By Fritsch and Butland (1984): a cubic between each two points, which never overshoots.
class MonotoneCubic {
 public:
  explicit MonotoneCubic(CurvePoints points) : points_(std::move(points)) {}

  [[nodiscard]] double at(double volume) const {
    std::size_t n = 0;
    while (n + 2 < points_.size() && volume > points_[n + 1].volume) ++n;
    const double t = (volume - points_[n].volume) / width(n);
    const double chord = points_[n].temperature + t * width(n) * rise(n);
    if (t < 0 || t > 1) return chord;
    return chord +
           width(n) * t * (1 - t) * ((1 - t) * (slope(n) - rise(n)) - t * (slope(n + 1) - rise(n)));
  }

 private:
  [[nodiscard]] double width(std::size_t n) const {
    return points_[n + 1].volume - points_[n].volume;
  }
  [[nodiscard]] double rise(std::size_t n) const {
    return (points_[n + 1].temperature - points_[n].temperature) / width(n);
  }
  [[nodiscard]] double slope(std::size_t n) const {
    if (n == 0 || n + 1 == points_.size()) return rise(n == 0 ? 0 : n - 1);
    const double before = 2 * width(n) + width(n - 1);
    const double after = width(n) + 2 * width(n - 1);
    return (before + after) / (before / rise(n - 1) + after / rise(n));
  }

  CurvePoints points_;
};

// By Riazi and Daubert (1986), a T^b in K at each of their volumes.
CurvePoints trueBoilingPoints(const MonotoneCubic& d86) {
  constexpr std::array<std::array<double, 3>, 7> rows{{{0, 0.9177, 1.0019},
                                                       {0.1, 0.5564, 1.09},
                                                       {0.3, 0.76517, 1.0425},
                                                       {0.5, 0.9013, 1.0176},
                                                       {0.7, 0.8821, 1.0226},
                                                       {0.9, 0.9552, 1.011},
                                                       {0.95, 0.8177, 1.0355}}};
  CurvePoints points;
  for (const auto& [volume, a, b] : rows) {
    // The rows are separate fits, and can cross on a very narrow curve.
    const double least = points.empty() ? 0 : points.back().temperature + 0.1;
    points.push_back({volume, std::max(least, a * std::pow(d86.at(volume), b))});
  }
  // They end at 95%, and the last rise is taken as it was measured.
  points.push_back({1, points.back().temperature + d86.at(1) - d86.at(0.95)});
  return points;
}

void validateCurve(const BoilingCurve& curve, Report& report) {
  const auto refuse = [&](const char* field, const std::string& message) {
    report.invalid("bad-curve", message, {.field = field});
  };
  const CurvePoints& points = curve.points;
  if (curve.count < 2 || curve.count > static_cast<int>(limits::components))
    refuse("count", "Ask for 2 to " + showCount(limits::components) + " cuts.");
  if (!(curve.specificGravity >= 0.5 && curve.specificGravity <= 1.2)) {
    refuse("specificGravity", "The specific gravity is " + show(curve.specificGravity) +
                                  ". Enter one from 0.5 to 1.2, with water at 1.");
  }
  if (points.size() < 3 || points.size() > limits::points) {
    refuse("points", "The boiling curve has " + showCount(points.size()) + " points. Give 3 to " +
                         showCount(limits::points) + ".");
  }
  for (std::size_t n = 0; n < points.size() && report.ok(); ++n) {
    const auto [volume, kelvin] = points[n];
    const std::string subject = "Point " + showCount(n + 1) + " of the boiling curve, " +
                                showPercent(volume) + " at " + showTemperature(kelvin);
    if (!(volume >= 0 && volume <= 1 && kelvin >= 200 && kelvin <= 1100)) {
      refuse("points", subject + ", is out of range. Give 0 to 100%, and 200 to 1100 K.");
    } else if (n > 0 && !(volume > points[n - 1].volume && kelvin > points[n - 1].temperature)) {
      refuse("points", subject + ", does not lie above the one before. Both figures must rise.");
    }
  }
  if (report.ok() && (points[0].volume > openEnd || points.back().volume < 1 - openEnd)) {
    refuse("points", "The boiling curve runs only from " + showPercent(points[0].volume) + " to " +
                         showPercent(points.back().volume) + ". Give it from at most " +
                         showPercent(openEnd) + " to at least " + showPercent(1 - openEnd) + ".");
  }
}

}  // namespace

void cutCurve(const BoilingCurve& curve, Cuts& result, Report& report) {
  validateCurve(curve, report);
  if (!report.ok()) return;
  MonotoneCubic boiling(curve.points);
  if (curve.method == CurveMethod::astmD86) boiling = MonotoneCubic(trueBoilingPoints(boiling));

  const double step = (boiling.at(1) - boiling.at(0)) / curve.count;
  double start = 0;
  double meanRoot = 0;
  for (int n = 1; n <= curve.count; ++n) {
    const double end =
        whereRising([&](double at) { return boiling.at(at) - boiling.at(0) - n * step; }, 0, 1);
    // Its mean over the volume, by Simpson's rule.
    const double kelvin =
        (boiling.at(start) + 4 * boiling.at((start + end) / 2) + boiling.at(end)) / 6;
    result.cuts.push_back({.boilingPoint = kelvin, .volumeFraction = end - start});
    meanRoot += (end - start) * watsonFactor(kelvin, 1);
    start = end;
  }

  double moles = 0;
  for (Cuts::Cut& cut : result.cuts) {
    cut.specificGravity = curve.specificGravity * watsonFactor(cut.boilingPoint, 1) / meanRoot;
    const Component component{.name = "this curve's cut",
                              .boilingPoint = cut.boilingPoint,
                              .specificGravity = cut.specificGravity};
    const auto [compound, fault] = identityOf(component);
    if (fault) {
      report.invalid(
          "bad-curve",
          "This curve and gravity give a cut that petroleum does not have: it boils at " +
              showTemperature(cut.boilingPoint) + " with a specific gravity of " +
              show(cut.specificGravity, 3) +
              ". Check the gravity, and the unit of the temperatures.",
          {.field = "specificGravity"});
      return;
    }
    cut.molarMass = compound->molarMass;
    moles += cut.moleFraction = cut.volumeFraction * cut.specificGravity / cut.molarMass;
  }
  for (Cuts::Cut& cut : result.cuts) cut.moleFraction /= moles;
}

}  // namespace minreflux
