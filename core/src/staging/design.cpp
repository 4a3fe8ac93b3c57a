// The fewest stages at a reflux or a multiple of the minimum, and their curve against it.
#include <array>
#include <functional>

#include "stage_search/exact_values.hpp"
#include "stage_search/fewest_stages.hpp"
#include "stage_search/shortcut.hpp"
#include "staging/questions.hpp"
#include "staging/stage_request.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// A search cannot bring a real column's reflux quite to 0.
constexpr double noRealReflux = 2e-3;
// Whole stages alone move a free distillate by a percent or so.
constexpr double muchMoreDistillate = 1.05;

// Designs one case at one level after another, each started from the one before.
class Designer {
 public:
  // For a real mixture this finds the minimum, and may report that there is none.
  Designer(const CaseSearch& search, Report& report) : search_(search) {
    if (!search.isReal()) {
      const Analysis& analysis = *search.settled().analysis;
      rmin_ = analysis.rmin;
      vapor_ = analysis.reboilerVapor();
      distillate_ = analysis.layout.ports[0].total * analysis.layout.groups.unit;
      return;
    }
    last_ = search.least(SectionLengths::longOnly, report);
    if (!report.ok()) return;
    const ColumnRun& least = *last_.run;
    const double feed = search.model().layout.table.totalFeed;
    rmin_ = least.plan().reflux;
    vapor_ = feed * search.model().cost(&least).at(least.setting().values);
    distillate_ = feed * least.plan().totals.front();
  }

  [[nodiscard]] double rmin() const { return rmin_; }

  // A multiple of no reflux is no reflux, and a stripper is run harder by its boil-up.
  [[nodiscard]] Level levelOf(double multiple) const {
    if (search_.isReal() ? rmin_ > noRealReflux : !ties(0, rmin_)) return {multiple * rmin_};
    return {(multiple - 1) * vapor_ / distillate_, multiple * vapor_};
  }

  // Gives whether it found a design. Only that design's own faults go to the report.
  bool run(const Level& level, const std::function<void(double)>& onProgress, Simulation& design,
           Report& report) {
    const Problem problem = search_.direct().problem(level.objective());
    const auto fewest = [&](const Problem& held) {
      return fewestStages(held, level, search_.direct().starts(), last_.meets() ? &last_ : nullptr,
                          onProgress);
    };
    last_ = fewest(problem);
    // What one level cannot keep near, the next is not asked to.
    overshoots_ = overshoots_ || !keepNearExactValues(problem, last_, fewest);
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
                                            ", where the least is " + show(vapor_, 5) + "."),
                {.field = field});
  }

  // At one reflux ratio, more distillate is more vapor, which spares stages at a cost in heat.
  void warnOfMoreDistillate(const Design& design, Report& report) const {
    const double total = sum(design.flows.front());
    if (total <= muchMoreDistillate * distillate_) return;
    const std::string& name = search_.column().streams.front().name;
    report.warn("more-distillate",
                "The specs leave the total of " + name + " free, and this design takes " +
                    show(total, 4) + " where the minimum takes " + show(distillate_, 4) +
                    ". At one reflux ratio, that spares stages but costs vapor. To hold it, add a "
                    "spec on the total flow of " +
                    name + ".",
                {.field = "specs"});
  }

  void reportNoDesign(const Level& level, const char* field, Report& report) const {
    const std::string fault = "No column of up to " + show(limits::stages) +
                              " stages was found that meets the " +
                              (search_.hasPapersProducts() ? "products" : "specs") +
                              (level.vapor ? " at a reboiler vapor of " + show(*level.vapor, 4)
                                           : " at a reflux ratio of " + show(level.reflux, 4)) +
                              ".";
    const std::string raise = std::string("Raise the ") + field;
    if (gaveUp()) {
      reportGaveUp(search_.deadline(), report);
    } else if (search_.isReal()) {
      report.infeasible(
          "no-design",
          fault + " The real minimum is " + show(rmin_, 4) + ". " + raise + ", or ease a spec.",
          {.field = field});
    } else if (search_.hasPapersProducts()) {
      report.infeasible("no-design", fault + " " + raise + ", or allow a larger trace.",
                        {.field = field});
    } else {
      search_.reportMiss(last_, {"no-design", fault, raise + ", or ease a spec.", field}, report);
    }
  }

 private:
  const CaseSearch& search_;
  // Of the minimum. A real column's vapor is its duty over a typical latent heat.
  double rmin_ = 0;
  double vapor_ = 0;
  double distillate_ = 0;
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
              "The section " + showList(pairs) +
                  " is empty, so those streams share a stage. Rmin = " + show(design.rmin, 4) +
                  " is for long sections between all streams: this column has another minimum, and "
                  "may work at Rmin or below.",
              {.field = "stages"});
}

}  // namespace

void designColumn(const CaseSearch& search, std::optional<double> multiple, double reflux,
                  Design& result, Report& report) {
  const char* field = multiple ? "multiple" : "reflux";
  Designer designer(search, report);
  if (!report.ok()) return;

  result.rmin = designer.rmin();
  const Level level = multiple ? designer.levelOf(*multiple) : Level{reflux};
  const auto onProgress = [&](double done) { search.deadline().progress(done); };
  if (!designer.run(level, onProgress, result, report)) {
    designer.reportNoDesign(level, field, report);
    return;
  }
  result.shortcut = designer.shortcutAt(level);
  if (level.vapor) {
    designer.warnOfBoilUp(*level.vapor, field, report);
  } else {
    designer.warnOfMoreDistillate(result, report);
  }
  if (designer.overshoots()) warnOfExactValues(report);
  warnOfEmptySections(search.column(), result, report);
}

void traceStages(const CaseSearch& search, StageCurve& curve, Report& report) {
  constexpr std::array multiples{1.02, 1.05, 1.1, 1.15, 1.2, 1.3, 1.5, 1.75, 2.0, 2.5, 3.0};
  Designer designer(search, report);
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
