// The fewest stages at a reflux or a multiple of the minimum, and their curve against it.
#include <array>
#include <functional>
#include <utility>

#include "stage_search/exact_values.hpp"
#include "stage_search/fewest_stages.hpp"
#include "stage_search/shortcut.hpp"
#include "stage_search/side_exchangers.hpp"
#include "stage_search/single_runs.hpp"
#include "staging/questions.hpp"
#include "staging/stage_request.hpp"
#include "staging/vapor_budget.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// A search cannot bring a real column's reflux quite to 0.
constexpr double noRealReflux = 2e-3;
// Past this many times Rmin + 1, more reflux spares no stage.
constexpr double nearTotalReflux = 100;
// An extractive design may take this multiple of its minimum reflux, or else this ratio.
constexpr double extractiveMultiple = 1.2;
constexpr double extractiveReflux = 0.1;

// Designs one case at one level after another, each started from the one before.
class Designer {
 public:
  // `least` is a real mixture's minimum.
  Designer(const CaseSearch& search, Tuned least)
      : search_(search),
        least_(least.run ? VaporBudget(search, *least.run) : VaporBudget(search)),
        last_(std::move(least)) {}

  [[nodiscard]] double rmin() const { return least_.rmin; }

  // A multiple of no reflux is no reflux, and a stripper is run harder by its boil-up.
  [[nodiscard]] Level levelOf(double multiple) const {
    if (search_.ends().freeFeed || !search_.ends().condenser) return {0, multiple * least_.vapor};
    if (search_.hasOwnMinimum() ? least_.rmin > noRealReflux : !ties(0, least_.rmin))
      return {.reflux = multiple * least_.rmin, .isMultiple = true};
    return {(multiple - 1) * least_.vapor / least_.distillate, multiple * least_.vapor};
  }

  // The other way: that at which a column is run.
  [[nodiscard]] double multipleOf(const ColumnRun& run) const {
    return levelOf(1).vapor ? search_.model().vaporOf(run) / least_.vapor
                            : run.plan().reflux / least_.rmin;
  }

  [[nodiscard]] const Tuned& last() const { return last_; }

  // Gives whether it found a design. Only that design's own faults go to the report.
  bool run(const Level& level, const std::function<void(double)>& onProgress, Simulation& design,
           Report& report) {
    bool overshoots = false;
    const auto designWith = [&](const Level& at, const std::vector<Affine>& rows) {
      Problem problem = search_.direct().problem(level.objective());
      problem.goal.rows.insert(problem.goal.rows.end(), rows.begin(), rows.end());
      const auto fewest = [&](const Problem& held) {
        Tuned found = fewestStages(held, at, search_.direct().starts(),
                                   last_.meets() ? &last_ : nullptr, onProgress);
        return found.meets() ? placeExchangers(held, at, std::move(found)) : found;
      };
      Tuned found = fewest(problem);
      // What one level cannot keep near, the next is not asked to.
      if (found.meets()) overshoots = overshoots_ || !keepNearExactValues(problem, found, fewest);
      return found;
    };
    last_ = level.vapor || !search_.ends().areOrdinary() ? designWith(level, refluxLimitAt(level))
                                                         : least_.within(level, designWith);
    overshoots_ = overshoots_ || overshoots;
    if (last_.meets()) search_.describe(last_, design, report);
    if (!level.vapor) design.reflux = level.reflux;
    return last_.meets() && !gaveUp();
  }

  [[nodiscard]] std::optional<Shortcut> shortcutAt(const Level& level) const {
    const auto& analysis = search_.settled().analysis;
    return analysis ? classicalShortcut(search_.column(), *analysis, level.reflux, search_.trace())
                    : std::nullopt;
  }

  [[nodiscard]] bool overshoots() const { return overshoots_; }
  [[nodiscard]] bool gaveUp() const { return last_.abandoned || search_.deadline().passed(); }

  void warnOfBoilUp(double vapor, const char* field, Report& report) const {
    report.warn("boil-up",
                "Rmin is 0, so the multiple applies to the " +
                    (search_.isReal() ? "reboiler's duty."
                                      : "boil-up: the reboiler vapor is " + show(vapor, 5) +
                                            ", where the least is " + show(least_.vapor, 5) + "."),
                {.field = field});
  }

  // For a reflux at which no column was found with the minimum's totals.
  void warnOfMoreDistillate(const Design& design, Report& report) const {
    const double total = sum(design.flows.front());
    if (!least_.isExceededBy(*last_.run) || total <= least_.distillate) return;
    report.warn("more-distillate",
                "At this reflux ratio, no column was found with the " + show(least_.distillate, 4) +
                    " of " + search_.column().streams.front().name +
                    " that the minimum takes, at Rmin = " + show(least_.rmin, 4) +
                    ". This design takes " + show(total, 4) + ", and so more vapor.",
                {.field = "specs"});
  }

  void reportNoDesign(const Level& level, const char* field, Report& report) const {
    if (last_.abandoned) {
      reportGaveUp(search_.deadline(), report);
      return;
    }
    // Whether the nearest column meets the case, though not at this level.
    const bool meets = last_.run && search_.problem().goal.margin(last_.run->products()) >= 0;
    const bool tooLow = (meets || search_.hasPapersProducts()) &&
                        (level.vapor ? *level.vapor <= least_.vapor : level.reflux <= least_.rmin);
    const std::string sought =
        "column of up to " + show(limits::stages) + " stages" +
        (level.isMultiple && search_.ends().areOrdinary() ? " and about the minimum's totals"
                                                          : "") +
        describe(level);
    // The minimum is that of the vapor, and with a free sidedraw other totals may need less reflux.
    const ColumnLayout& layout = search_.model().layout;
    const bool shown =
        tooLow && (level.vapor || layout.table.free.empty() || layout.products.size() == 2);
    search_.reportMiss(
        last_, {shown, "no-design", sought, remedyFor(level, meets && !tooLow, field), field},
        report);
  }

 private:
  // An extractive column has its reflux to spare, and the fewest stages alone would waste heat.
  [[nodiscard]] std::vector<Affine> refluxLimitAt(const Level& level) const {
    const ColumnLayout& layout = search_.model().layout;
    const Knobs& knobs = search_.model().knobs;
    if (!layout.ends.areFitted() || !layout.freeFeed || !level.vapor) return {};
    const double entrainer = *level.vapor / layout.table.totalFeed;
    Problem held = search_.direct().problem(Objective::reflux);
    held.goal.addEquation(knobs.totals[*layout.freeFeed] - entrainer);
    Starts starts = search_.direct().starts();
    if (last_.meets()) starts.values = {last_.run->setting().values};
    for (Eigen::VectorXd& values : starts.values) values(knobs.costly()) = entrainer;
    const Tuned least = leastWithLongSections(held, starts);
    if (!least.meets()) return {};
    const double most = std::max(extractiveMultiple * least.run->plan().reflux, extractiveReflux);
    return {(most + 1) * knobs.totals.front() - knobs.topVapor};
  }

  [[nodiscard]] std::string describe(const Level& level) const {
    if (!level.vapor) return " at a reflux ratio of " + show(level.reflux, 4);
    const auto free = search_.ends().freeFeed;
    return free ? " with " + show(*level.vapor, 4) + " of " + search_.column().streams[*free].name
                : " at a reboiler vapor of " + show(*level.vapor, 4);
  }

  [[nodiscard]] std::string remedyFor(const Level& level, bool nearestMeets,
                                      const std::string& field) const {
    const std::string ease =
        search_.hasPapersProducts() ? ", or allow a larger trace." : ", or ease a spec.";
    if (level.vapor && nearestMeets && !search_.ends().areOrdinary())
      return "Running it this much harder breaks a spec, or leaves it dry. Lower the " + field +
             ease;
    if (level.vapor) return "Raise the " + field + ease;
    if (nearestMeets && last_.run->plan().reflux < level.reflux)
      return "More reflux can spoil a product, as when it dilutes a sidedraw. Lower the " + field +
             ease;
    if (level.reflux > nearTotalReflux * (least_.rmin + 1))
      return "This is as good as total reflux. Lower the " + field + ease;
    return (search_.isReal() ? "The real minimum is " : "Rmin is ") + show(least_.rmin, 4) +
           ". Raise the " + field + ease;
  }

  const CaseSearch& search_;
  VaporBudget least_;
  Tuned last_;
  bool overshoots_ = false;  // an exact value, by far
};

void warnOfEmptySections(const Case& column, const Design& design, Report& report) {
  std::vector<std::string> pairs;
  std::optional<std::size_t> above;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    if (!design.streamStages[s]) continue;
    if (above && design.streamStages[*above] == design.streamStages[s]) {
      pairs.push_back("between " + column.streams[*above].name + " and " + column.streams[s].name);
    }
    above = s;
  }
  if (pairs.empty()) return;
  report.warn("empty-section",
              "The section " + showList(pairs) + " is empty, so those streams share a stage. " +
                  (Ends(column).areOrdinary() ? "Rmin = " + show(design.rmin, 4) : "The minimum") +
                  " is for long sections between all streams: this column has another minimum, and "
                  "may work at " +
                  (Ends(column).areOrdinary() ? "Rmin" : "that") + " or below.",
              {.field = "stages"});
}

// For a column with nothing to turn.
void designForGivenFlows(const CaseSearch& search, Design& result, Report& report) {
  constexpr int ampleLength = 100;
  const Problem problem = search.problem();
  const auto onProgress = [&](double done) { search.deadline().progress(done); };
  const Tuned found = fewestBySingleRuns(problem, 0, nullptr, onProgress);
  if (found.meets()) return search.describe(found, result, report);
  const Tuned nearest = runOnce(problem, 0, problem.model.layout.equalSections(ampleLength));
  search.reportMiss(nearest,
                    {!found.abandoned, "no-design", "count of stages with these flows",
                     "Mark the oil, water or gas that does the work as free, to find how much it "
                     "takes; or ease a spec.",
                     "specs"},
                    report);
}

void validateDesignReflux(const CaseSearch& search, Report& report) {
  const Ends& ends = search.ends();
  if (ends.condenser && !ends.freeFeed) return;
  report.invalid(
      "bad-reflux",
      ends.condenser
          ? "With a free feed, a design takes a multiple of its least flow and finds its "
            "own reflux. Give that multiple, or fix the flow of " +
                search.column().streams[*ends.freeFeed].name + "."
          : "A column with no condenser has no reflux ratio. Give a multiple of its "
            "minimum.",
      {.field = "reflux"});
}

// Gives whether it found a design.
bool answerAt(const CaseSearch& search, Designer& designer, const Level& level, const char* field,
              const std::function<void(double)>& onProgress, Design& result, Report& report) {
  result.rmin = designer.rmin();
  if (!designer.run(level, onProgress, result, report)) {
    designer.reportNoDesign(level, field, report);
    return false;
  }
  result.shortcut = designer.shortcutAt(level);
  if (search.ends().areOrdinary() && level.vapor) {
    designer.warnOfBoilUp(*level.vapor, field, report);
  } else if (search.ends().areOrdinary()) {
    designer.warnOfMoreDistillate(result, report);
  }
  if (designer.overshoots()) warnOfExactValues(report);
  warnOfEmptySections(search.column(), result, report);
  return true;
}

}  // namespace

void designColumn(const CaseSearch& search, std::optional<double> multiple, double reflux,
                  Design& result, Report& report) {
  if (!multiple) validateDesignReflux(search, report);
  if (!report.ok()) return;
  if (search.model().knobs.size() == 0) return designForGivenFlows(search, result, report);
  Tuned least = search.ownMinimum(report);
  if (!report.ok()) return;
  Designer designer(search, std::move(least));
  const auto onProgress = [&](double done) { search.deadline().progress(done); };
  answerAt(search, designer, multiple ? designer.levelOf(*multiple) : Level{reflux},
           multiple ? "multiple" : "reflux", onProgress, result, report);
}

Tuned designAbove(const CaseSearch& search, const Tuned& least, double multiple, Design& result,
                  Report& report) {
  Designer designer(search, least);
  const bool found = answerAt(
      search, designer, designer.levelOf(multiple), "multiple", [](double) {}, result, report);
  return found ? designer.last() : Tuned{};
}

std::optional<double> multipleNeededBy(const CaseSearch& search, const Tuned& least,
                                       const Tuned& design) {
  const Tuned eased = retune(search.problem(), design, design.stages(), {});
  if (!eased.meets()) return std::nullopt;
  return Designer(search, least).multipleOf(*eased.run);
}

void traceStages(const CaseSearch& search, StageCurve& curve, Report& report) {
  constexpr std::array multiples{1.02, 1.05, 1.1, 1.15, 1.2, 1.3, 1.5, 1.75, 2.0, 2.5, 3.0};
  Tuned least = search.ownMinimum(report);
  if (!report.ok()) return;
  Designer designer(search, std::move(least));
  for (std::size_t n = 0; n < multiples.size() && report.ok() && !designer.gaveUp(); ++n) {
    const Level level = designer.levelOf(multiples[n]);
    StageCurve::Point point{.multiple = multiples[n], .reflux = level.reflux};
    Simulation found;
    Report foundReport(search.column(), found);
    const auto onProgress = [&](double done) {
      search.deadline().progress((static_cast<double>(n) + done) / multiples.size());
    };
    if (designer.run(level, onProgress, found, foundReport)) {
      point.totalStages = totalOf(found.stages);
      point.reflux = found.reflux;
    }
    if (!found.ok()) report.adopt(found);
    if (const auto shortcut = designer.shortcutAt(level)) point.gilliland = shortcut->stages;
    curve.points.push_back(point);
  }
  if (report.ok() && designer.gaveUp()) reportGaveUp(search.deadline(), report);
}

}  // namespace minreflux
