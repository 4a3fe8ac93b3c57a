#include "support/least_squares.hpp"

#include <utility>

#include "support/numbers.hpp"
#include "support/small_lu.hpp"

namespace minreflux {
namespace {

constexpr int mostFitSteps = 60;
constexpr double nudge = 1e-6;
constexpr double leastGain = 1e-6;  // of the sum, for another step to be worth taking
constexpr double heaviestDamping = 1e8;

// JᵀJ, with −Jᵀr as its last column.
std::vector<double> normalEquations(const Misses& missesOf, std::vector<double> unknowns,
                                    const std::vector<double>& misses) {
  const std::size_t n = unknowns.size();
  const std::size_t count = misses.size();
  std::vector<double> slopes;
  for (std::size_t j = 0; j < n; ++j) {
    const double kept = std::exchange(unknowns[j], unknowns[j] + nudge);
    missesOf(unknowns, slopes);
    unknowns[j] = kept;
    for (std::size_t k = 0; k < count; ++k)
      slopes[j * count + k] = (slopes[j * count + k] - misses[k]) / nudge;
  }
  std::vector<double> rows;
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j)
      rows.push_back(dot(&slopes[i * count], &slopes[j * count], count));
    rows.push_back(-dot(&slopes[i * count], misses.data(), count));
  }
  return rows;
}

}  // namespace

double fitLeastSquares(const Misses& missesOf, std::vector<double>& unknowns) {
  const std::size_t n = unknowns.size();
  std::vector<double> misses;
  const auto costOf = [&](const std::vector<double>& trial) {
    misses.clear();
    missesOf(trial, misses);
    return dot(misses.data(), misses.data(), misses.size());
  };
  double cost = costOf(unknowns);
  double damping = 1e-3;
  for (int step = 0; step < mostFitSteps; ++step) {
    const std::vector<double> normal = normalEquations(missesOf, unknowns, misses);
    const double before = cost;
    for (; !(cost < before) && damping < heaviestDamping; damping *= 4) {
      std::vector<double> rows = normal;
      for (std::size_t j = 0; j < n; ++j) rows[j * (n + 2)] += damping * (rows[j * (n + 2)] + 1e-9);
      eliminate(rows.data(), n, n + 1);
      std::vector<double> trial = unknowns;
      for (std::size_t j = 0; j < n; ++j) trial[j] += rows[j * (n + 1) + n];
      if (const double trialCost = costOf(trial); trialCost < cost) {
        cost = trialCost;
        unknowns = std::move(trial);
      }
    }
    damping /= 40;
    if (!(before - cost > leastGain * cost + 1e-16)) break;
  }
  return cost;
}

}  // namespace minreflux
