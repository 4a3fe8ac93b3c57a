// Whole trays make the cost a saw in the multiple m, with many dips of under 1%, so no local search
// serves. This designs at a few multiples, fits a + b m − c ln(m − 1) to their costs, and designs
// at the least of that. Each tooth is cheapest where its stages only just suffice, so it ends by
// easing the best designs to there.
#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "costing/annual_cost.hpp"
#include "costing/appraisal.hpp"
#include "costing/cheapest.hpp"
#include "staging/by_search.hpp"
#include "staging/control.hpp"
#include "staging/questions.hpp"
#include "staging/stage_request.hpp"
#include "support/least_squares.hpp"

namespace minreflux::costing {
namespace {

// The usual one comes first, since its fault is the one to tell if none has a design.
constexpr std::array firstMultiples{defaultMultiple, 1.12, 1.07, 1.03, 1.35, 1.6};
// Nearer than the first, the minimum itself is not known.
constexpr double leastMultiple = 1.01;
constexpr double mostMultiple = 10;
constexpr std::size_t usualDesigns = 12;
constexpr std::size_t designsEased = 3;
// Easing is passed over for a design that costs this much more than the best.
constexpr double outOfReach = 1.02;
constexpr double asGood = 1.01;
// The curve goes on toward the minimum until it has risen this far, so that the range is inside it.
constexpr double plainRise = 1.03;

struct Trend {
  double a = 1;
  double b = 0;
  double c = 0;

  [[nodiscard]] double at(double m) const { return a + b * m - c * std::log(m - 1); }
  [[nodiscard]] double leastUpTo(double highest) const {
    if (b > 0 && c > 0) return std::clamp(1 + c / b, leastMultiple, highest);
    return at(leastMultiple) < at(highest) ? leastMultiple : highest;
  }
};

class RefluxSearch {
 public:
  RefluxSearch(const CaseSearch& search, const Tuned& least, const Trays& trays)
      : search_(search), least_(least), trays_(trays) {}

  void run() {
    for (const double multiple : firstMultiples) design(multiple);
    if (costed().empty()) return;
    while (bestMultiple() == trials_.rbegin()->first && design(2 * bestMultiple() - 1)) {
    }
    while (bestMultiple() == trials_.begin()->first && design((bestMultiple() + 1) / 2)) {
    }
    if (costed().front().totalAnnualCost < plainRise * leastTotal()) design(leastMultiple);
    design(trend().leastUpTo(costed().back().multiple));

    std::vector<Cheapest::Point> leaders = costed();
    std::sort(leaders.begin(), leaders.end(), isCheaper);
    leaders.resize(std::min(leaders.size(), designsEased));
    for (const Cheapest::Point& leader : leaders) {
      if (leader.totalAnnualCost > outOfReach * leaders.front().totalAnnualCost) break;
      const auto needed = multipleNeededBy(search_, least_, trials_.at(leader.multiple).column);
      // A design's own tuning is coarser, and must find some room.
      if (needed) design(*needed + 1e-3);
    }
  }

  void describe(Cheapest& result, Report& report) const {
    if (costed().empty()) {
      if (search_.deadline().passed()) return reportGaveUp(search_.deadline(), report);
      return report.adopt(trials_.at(defaultMultiple).costed);
    }
    const double multiple = bestMultiple();
    const CostedDesign& best = trials_.at(multiple).costed;
    const Outcome ofMinimum = result;
    static_cast<CostedDesign&>(result) = best;
    static_cast<Outcome&>(result) = ofMinimum;
    report.adoptNew(best);
    result.multiple = multiple;
    result.curve = costed();
    result.range = rangeAround(multiple);
    warnOfGaps(result, report);
  }

 private:
  struct Trial {
    CostedDesign costed;
    Tuned column;
  };

  static bool isCheaper(const Cheapest::Point& a, const Cheapest::Point& b) {
    return a.totalAnnualCost < b.totalAnnualCost;
  }

  // Each starts from the minimum, at a multiple that can be typed, so that design() repeats it.
  // Gives whether it made a new trial.
  bool design(double wanted) {
    const double multiple =
        std::clamp(std::ceil(1000 * wanted - 1e-6) / 1000, leastMultiple, mostMultiple);
    if (trials_.count(multiple) > 0 || search_.deadline().passed()) return false;
    Trial& trial = trials_[multiple];
    Report report(search_.column(), trial.costed);
    trial.column = designAbove(search_, least_, multiple, trial.costed, report);
    appraise(search_.mixture(), trays_, trial.costed, report);
    search_.deadline().progress(static_cast<double>(trials_.size()) /
                                static_cast<double>(std::max(usualDesigns, trials_.size() + 1)));
    return true;
  }

  [[nodiscard]] std::vector<Cheapest::Point> costed() const {
    std::vector<Cheapest::Point> points;
    for (const auto& [multiple, trial] : trials_) {
      const CostedDesign& it = trial.costed;
      if (!it.ok()) continue;
      points.push_back({multiple, it.reflux, totalOf(it.stages), it.cost.yearlyCapital,
                        runningOf(it.cost), it.cost.totalAnnualCost});
    }
    return points;
  }

  [[nodiscard]] double bestMultiple() const {
    const std::vector<Cheapest::Point> points = costed();
    return std::min_element(points.begin(), points.end(), isCheaper)->multiple;
  }

  [[nodiscard]] double leastTotal() const {
    return trials_.at(bestMultiple()).costed.cost.totalAnnualCost;
  }

  // Of the cost over the best one's. The dearer a design, the less it counts.
  [[nodiscard]] Trend trend() const {
    const std::vector<Cheapest::Point> points = costed();
    const double best = leastTotal();
    if (points.size() < 3 || best == 0) return {};
    std::vector<double> terms{1, 0, 0};
    fitLeastSquares(
        [&](const std::vector<double>& x, std::vector<double>& misses) {
          for (const Cheapest::Point& point : points) {
            const double share = point.totalAnnualCost / best;
            misses.push_back((Trend{x[0], x[1], x[2]}.at(point.multiple) - share) / (share - 0.95));
          }
        },
        terms);
    return {terms[0], terms[1], terms[2]};
  }

  // It reaches no further than to where a design failed, or none was tried.
  [[nodiscard]] std::array<double, 2> rangeAround(double multiple) const {
    const std::vector<Cheapest::Point> points = costed();
    if (points.size() < 3) return {multiple, multiple};
    const double lowest = trials_.begin()->second.costed.ok() ? leastMultiple : points[0].multiple;
    const double highest = points.back().multiple;
    const Trend fitted = trend();
    const double middle = std::max(lowest, fitted.leastUpTo(highest));
    const auto excess = [&](double m) { return fitted.at(m) - asGood * fitted.at(middle); };
    const double low = whereRising([&](double m) { return -excess(m); }, lowest, middle);
    return {std::min(multiple, low), std::max(multiple, whereRising(excess, middle, highest))};
  }

  void warnOfGaps(const Cheapest& result, Report& report) const {
    std::vector<std::string> failed;
    for (const auto& [multiple, trial] : trials_) {
      if (!trial.costed.ok()) failed.push_back(show(multiple));
    }
    if (search_.deadline().passed()) {
      report.warn("unproved",
                  "The search for the cheapest design stopped at its time limit, and this is its "
                  "best so far. Allow more time.");
    } else if (!failed.empty()) {
      report.warn("designs-missing", "No design with a cost was found at " + showList(failed) +
                                         " times the minimum. This is the cheapest of the others.");
    } else if (result.multiple == mostMultiple) {
      report.warn("still-falling", "The cost was still falling at " + show(mostMultiple) +
                                       " times the minimum, where the search ends.");
    }
  }

  const CaseSearch& search_;
  const Tuned& least_;
  const Trays& trays_;
  std::map<double, Trial> trials_;
};

// A minimum goes about as 1 / (α − 1), so it rises faster than its slope says.
void findMargin(const CaseSearch& search, const Tuned& least, Cheapest& result) {
  LeastVapor minimum;
  Report ignored(search.column(), minimum);
  search.describe(least, minimum, ignored);
  explainMinimum(search, *least.run, minimum);
  result.sensitivity = minimum.sensitivity;
  if (!minimum.sensitivity) return;
  const bool byReflux = search.ends().condenser && !search.ends().freeFeed;
  const auto& [component, ofReflux, ofDuty] = *minimum.sensitivity;
  const double slope = byReflux && ofReflux != 0 ? ofReflux : ofDuty;
  if (slope != 0) result.margin = 100 * (1 - 1 / result.multiple) / slope;
}

}  // namespace

Cheapest cheapestReflux(const Case& column, const CheapestOptions& options, const Effort& effort) {
  const auto validate = [&](const Mixture& mixture, Report& report) {
    validateTrays(options.trays, report);
    validateCostable(mixture, report);
    if (Ends(column).least() != Least::nothing) return;
    report.invalid(
        "nothing-to-choose",
        "With no condenser, no reboiler and given feeds, this column has one design, and "
        "nothing to make cheaper. Ask for its cost, or mark a feed as free.");
  };
  return bySearch<Cheapest>(column, options.trace, effort, validate,
                            [&](const CaseSearch& search, Cheapest& result, Report& report) {
                              const Tuned least = search.ownMinimum(report);
                              if (!report.ok()) return;
                              RefluxSearch designs(search, least, options.trays);
                              designs.run();
                              designs.describe(result, report);
                              if (report.ok()) findMargin(search, least, result);
                            });
}

}  // namespace minreflux::costing
