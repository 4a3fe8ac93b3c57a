#include "arranging/descent.hpp"

#include <algorithm>
#include <cmath>

#include "stage_search/small_qp.hpp"

namespace minreflux::arranging {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

// Vapors are shares of the highest peak.
constexpr double allowedBreach = 1e-9;
constexpr double leastGain = 1e-9;
constexpr double worthADescent = 1e-7;
constexpr int mostSteps = 40;
constexpr int mostHalvings = 12;
constexpr int mostRaises = 30;
// The problem is nearly linear, so the first step is long.
constexpr double firstCurvature = 0.1;

double withinLimits(double recovery) {
  return std::clamp(recovery, leastRecovery, 1 - leastRecovery);
}

struct Step {
  VectorXd change;
  std::vector<double> prices;  // by margin
};

// Makes up a share of each breach.
std::optional<Step> bestStep(const Network& network, const Unknowns& x, const MatrixXd& curvature,
                             double mending) {
  const Eigen::Index count = curvature.rows();
  SmallQp program(count);
  VectorXd row(count);
  for (const Margin& margin : network.margins) {
    row = margin.slope.head(count);
    const double limit = -margin.value * (margin.exact || margin.value < 0 ? mending : 1);
    program.addRow(row, limit);
    if (margin.exact) program.addRow(row *= -1, -limit);
  }
  for (const Split& split : network.layout().splits) {
    for (std::size_t n = split.unknown + 1; n <= split.unknown + split.shared(); ++n)
      program.addBounds(indexOf(n), leastRecovery - x[n], 1 - leastRecovery - x[n]);
  }
  auto solution = program.solve(curvature, network.costSlope.head(count));
  if (!solution) return std::nullopt;
  Step step{std::move(solution->x), {}};
  auto price = solution->multipliers.begin();
  for (const Margin& margin : network.margins) {
    step.prices.push_back(*price++);
    if (margin.exact) step.prices.back() -= *price++;
  }
  return step;
}

Slope lagrangianSlope(const Network& network, const std::vector<double>& prices) {
  Slope slope = network.costSlope;
  for (std::size_t n = 0; n < prices.size(); ++n) slope -= prices[n] * network.margins[n].slope;
  return slope;
}

// BFGS, damped as by Powell so that the curvature stays positive.
void learn(MatrixXd& curvature, const VectorXd& moved, VectorXd turned) {
  const VectorXd expected = curvature.lazyProduct(moved);
  const double bend = moved.dot(expected);
  if (!(bend > 0)) return;
  const double seen = moved.dot(turned);
  if (seen < 0.2 * bend) turned = expected + (0.8 * bend / (bend - seen)) * (turned - expected);
  const double damped = moved.dot(turned);
  for (Eigen::Index j = 0; j < moved.size(); ++j)
    curvature.col(j) += turned * (turned(j) / damped) - expected * (expected(j) / bend);
}

}  // namespace

Searcher::Searcher(const Feed& feed, const Configuration& layout)
    : network_(feed, layout), least_(highestPeak(feed) - feed.vapor + petlyukSlack) {}

void Searcher::offer(const Unknowns& x, Found& best) {
  network_.evaluate(x);
  if (network_.breach <= allowedBreach && network_.cost < best.cost) best = {network_.cost, x};
}

// Each split gets the vapor that it needs, and then what the neediest in its column asks for. That
// is repeated, since columns can feed each other.
Unknowns Searcher::start(const std::vector<Choice>& choices, const Unknowns* recoveries) {
  const std::vector<Split>& splits = network_.layout().splits;
  Unknowns x = recoveries != nullptr ? *recoveries : Unknowns(network_.layout().unknowns);
  std::vector<double> asked(splits.size());
  for (int pass = 0; pass < mostRaises; ++pass) {
    for (std::size_t s = 0; s < splits.size(); ++s) {
      const Split& split = splits[s];
      const Feed& feed = network_.feedSplit(s);
      if (recoveries == nullptr && split.shared() > 0) {
        const Choice& choice = choices[s];
        const Cut from = feed.preferred(split.keys);
        const Cut to = choice.share > 0 ? feed.preferred(choice.keys) : from;
        for (std::size_t n = 1, i = split.keys.first + 1; n <= split.shared(); ++n, ++i) {
          x[split.unknown + n] = withinLimits(
              from.recoveries[i] + choice.share * (to.recoveries[i] - from.recoveries[i]));
        }
      }
      network_.runSplit(s, x);
      double need = 0;
      for (std::size_t j = split.keys.first; j < split.keys.last; ++j)
        need = std::max(need, feed.need(network_.cutOf(s).recoveries, j));
      x[split.unknown] = std::max(asked[s], need * (1 + choices[s].spare));
      network_.runSplit(s, x);
    }
    double mismatch = 0;
    for (std::size_t s = 0; s < splits.size(); ++s) {
      const double surplus = network_.surplusBelow(s);
      const std::size_t lacking = surplus > 0 ? s : splits[s].below.value_or(s);
      if (surplus != 0)
        asked[lacking] = std::max(asked[lacking], x[splits[lacking].unknown] + std::abs(surplus));
      mismatch += std::abs(surplus);
    }
    if (mismatch <= allowedBreach / 10) break;
  }
  return x;
}

// Sequential quadratic programming, with the cost plus a multiple of the breach as its merit.
// Gives whether it started within the margins, and converged.
bool Searcher::descend(Unknowns x, Found& best) {
  offer(x, best);
  if (network_.layout().isSimple() || isLeast(best)) return true;
  const bool startsWithin = network_.breach <= allowedBreach;
  const Eigen::Index count = indexOf(x.size());
  MatrixXd curvature = firstCurvature * MatrixXd::Identity(count, count);
  network_.findSlopes();
  double penalty = 1;
  for (int n = 0; n < mostSteps && std::isfinite(network_.cost); ++n) {
    double mending = 1;
    auto step = bestStep(network_, x, curvature, mending);
    if (!step) step = bestStep(network_, x, curvature, mending = 0.1);
    if (!step) return false;
    const double dearest = largestOf(step->prices.data(), step->prices.size());
    penalty = std::max(1.2 * dearest, (penalty + dearest) / 2);
    const double merit = network_.cost + penalty * network_.breach;
    const double gain =
        mending * penalty * network_.breach - network_.costSlope.head(count).dot(step->change);
    if (gain < leastGain && network_.breach <= allowedBreach) return startsWithin;

    const Slope before = lagrangianSlope(network_, step->prices);
    Unknowns next = x;
    double length = 1;
    for (int halvings = 0;; ++halvings, length /= 2) {
      if (halvings == mostHalvings) return false;
      for (const Split& split : network_.layout().splits) {
        for (std::size_t k = split.unknown; k <= split.unknown + split.shared(); ++k) {
          next[k] = x[k] + length * step->change(indexOf(k));
          if (k > split.unknown) next[k] = withinLimits(next[k]);
        }
      }
      offer(next, best);
      if (isLeast(best)) return true;
      if (network_.cost + penalty * network_.breach <= merit - 0.01 * length * gain) break;
    }
    network_.findSlopes();
    learn(curvature, length * step->change,
          (lagrangianSlope(network_, step->prices) - before).head(count));
    x = std::move(next);
  }
  return false;
}

std::vector<Searcher::Choice> Searcher::preferredChoices() const {
  return std::vector<Choice>(network_.layout().splits.size());
}

bool Searcher::fromPreferredSplits(Found& best) {
  return isLeast(best) || descend(start(preferredChoices(), nullptr), best);
}

void Searcher::fromRecoveriesOf(const Unknowns& other, Found& best) {
  if (isLeast(best)) return;
  const Unknowns x = start(preferredChoices(), &other);
  network_.evaluate(x);
  // A descent from each would cost as much as random starts, and find less.
  if (network_.cost + network_.breach < best.cost - worthADescent) descend(x, best);
}

void Searcher::tighten(Found& found) {
  Found tight;
  offer(start(preferredChoices(), &found.x), tight);
  if (tight.cost <= found.cost + allowedBreach) found = tight;
}

// Optima lie mostly at the corners of a split's region in the Vmin diagram.
void Searcher::fromRandomSplits(std::minstd_rand& random, Found& best) {
  // The library's distributions differ between compilers.
  const auto uniform = [&] { return static_cast<double>(random()) / std::minstd_rand::max(); };
  std::vector<Choice> choices;
  for (const Split& split : network_.layout().splits) {
    Choice& choice = choices.emplace_back(Choice{.keys = split.keys});
    const double corner = uniform() * (split.shared() > 1 ? 3 : 2);
    if (corner < 1 || corner >= 2) ++choice.keys.first;
    if (corner >= 1) --choice.keys.last;
    choice.share = std::clamp(2 * uniform() - 0.6, 0.0, 0.999);
    if (split.shared() < 2) choice.spare = std::max(0.0, 2 * uniform() - 1.6);
  }
  if (!isLeast(best)) descend(start(choices, nullptr), best);
}

}  // namespace minreflux::arranging
