#include <array>
#include <functional>
#include <utility>

#include "calls/answer.hpp"
#include "calls/spec_search.hpp"
#include "calls/stage_request.hpp"
#include "column/description.hpp"
#include "input/validate.hpp"
#include "minreflux/stages.hpp"
#include "stage_search/exact_values.hpp"
#include "stage_search/fewest_for_products.hpp"
#include "stage_search/fewest_for_specs.hpp"
#include "stage_search/shortcut.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Progress = std::function<void(double)>;

// A search cannot bring a real column's reflux quite to 0.
constexpr double noRealReflux = 2e-3;
// Whole stages alone move a free distillate by a percent or so.
constexpr double muchMoreDistillate = 1.05;

// How hard the column is run.
struct Level {
  double reflux = 0;              // with the totals of the minimum
  std::optional<double> vapor{};  // of the reboiler, where that is what is held
};

// Designs one case at one level after another, each started from the one before.
class Designer {
 public:
  // For a real mixture this finds the minimum, and may report that there is none.
  Designer(const Case& column, SpecSearch& search, double trace, Report& report)
      : column_(column), search_(search), trace_(trace), cascade_(column, search.table()) {
    if (search.isReal()) {
      tuned_ = search.least(SectionLengths::longOnly, report);
      if (!report.ok()) return;
      const Setting& setting = tuned_.run->setting();
      const double feed = search.table().totalFeed;
      rmin_ = std::max(0.0, setting.reflux());
      vapor_ = feed * search.direct().problem().model.cost(tuned_.run.get()).at(setting.flows);
      distillate_ = feed * setting.flows(1);
      return;
    }
    const Analysis& analysis = *search.settled().analysis;
    rmin_ = analysis.rmin;
    vapor_ = analysis.reboilerVapor();
    distillate_ = analysis.layout.ports[0].total * analysis.layout.groups.unit;
    if (!search.isNeeded())
      trials_.emplace(cascade_, analysis.layout.groups, trace, search.deadline());
  }

  [[nodiscard]] double rmin() const { return rmin_; }

  // A multiple of no reflux is no reflux, and a stripper is run harder by its boil-up.
  [[nodiscard]] Level levelOf(double multiple) const {
    if (search_.isReal() ? rmin_ > noRealReflux : !ties(0, rmin_)) return {multiple * rmin_};
    return {(multiple - 1) * vapor_ / distillate_, multiple * vapor_};
  }

  // Gives whether it found a design. Only that design's own faults go to the report.
  bool run(const Level& level, const Progress& onProgress, Simulation& design, Report& report) {
    if (trials_) {
      trial_ = fewestStages(*trials_, level.reflux, &trial_, onProgress);
      if (trial_.meets()) describeState(column_, search_.table(), cascade_, trial_.state, design);
      return trial_.meets() && !gaveUp();
    }
    const DirectSearch& direct = search_.direct();
    const Problem problem = direct.problem(level.vapor ? Objective::vapor : Objective::reflux);
    const auto fewest = [&](const Problem& held) {
      return fewestStages(
          held, level.vapor ? *level.vapor / search_.table().totalFeed : level.reflux,
          direct.starts(), direct.sections(), tuned_.meets() ? &tuned_ : nullptr, onProgress);
    };
    tuned_ = fewest(problem);
    // What one level cannot keep near, the next is not asked to.
    overshoots_ = overshoots_ || !keepNearExactValues(problem, tuned_, fewest);
    if (tuned_.meets()) search_.describe(tuned_, design, report);
    if (!level.vapor) design.reflux = level.reflux;
    return tuned_.meets() && !gaveUp();
  }

  [[nodiscard]] std::optional<Shortcut> shortcutAt(const Level& level) const {
    const auto& analysis = search_.settled().analysis;
    return analysis ? classicalShortcut(column_, *analysis, level.reflux, trace_) : std::nullopt;
  }

  [[nodiscard]] bool overshoots() const { return overshoots_; }
  bool gaveUp() { return trials_ ? trials_->gaveUp() : search_.deadline().passed(); }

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
    const std::string& name = column_.streams.front().name;
    report.warn("more-distillate",
                "The specs leave the total of " + name + " free, and this design takes " +
                    show(total, 4) + " where the minimum takes " + show(distillate_, 4) +
                    ". At one reflux ratio, that spares stages but costs vapor. To hold it, add a "
                    "spec on the total flow of " +
                    name + ".",
                {.field = "specs"});
  }

  void reportNoDesign(const Level& level, const char* field, Report& report) {
    const std::string fault = "No column of up to " + show(limits::stages) +
                              " stages was found that meets the " +
                              (trials_ ? "products" : "specs") +
                              (level.vapor ? " at a reboiler vapor of " + show(*level.vapor, 4)
                                           : " at a reflux ratio of " + show(level.reflux, 4)) +
                              ".";
    const std::string raise = std::string("Raise the ") + field;
    if (search_.isReal() && !gaveUp()) {
      report.infeasible(
          "no-design",
          fault + " The real minimum is " + show(rmin_, 4) + ". " + raise + ", or ease a spec.",
          {.field = field});
    } else if (!trials_) {
      search_.reportMiss(tuned_, {"no-design", fault, raise + ", or ease a spec.", field}, report);
    } else if (gaveUp()) {
      reportGaveUp(search_.deadline(), report);
    } else {
      report.infeasible("no-design", fault + " " + raise + ", or allow a larger trace.",
                        {.field = field});
    }
  }

 private:
  const Case& column_;
  SpecSearch& search_;
  double trace_;
  Cascade cascade_;
  // Of the minimum. A real column's vapor is its duty over a typical latent heat.
  double rmin_ = 0;
  double vapor_ = 0;
  double distillate_ = 0;
  std::optional<Trials> trials_;  // for typed products at constant α
  Trial trial_;
  Tuned tuned_;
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

// At a `multiple` of Rmin, or else at the reflux.
void designOf(const Request& request, std::optional<double> multiple, double reflux, double trace,
              Design& result, Report& report) {
  const Case& column = request.column();
  const char* field = multiple ? "multiple" : "reflux";
  validateReflux(reflux, report);
  if (multiple && !(*multiple >= 1 && *multiple <= 1000)) {
    report.invalid("bad-multiple",
                   "The multiple of Rmin is " + show(*multiple) + ". Enter one from 1 to 1000.",
                   {.field = field});
  }
  SpecSearch search(request, trace, report);
  if (!report.ok()) return;
  Designer designer(column, search, trace, report);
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
  warnOfEmptySections(column, result, report);
}

void curveOf(const Request& request, double trace, StageCurve& curve, Report& report) {
  constexpr std::array multiples{1.02, 1.05, 1.1, 1.15, 1.2, 1.3, 1.5, 1.75, 2.0, 2.5, 3.0};
  const Case& column = request.column();
  SpecSearch search(request, trace, report);
  if (!report.ok()) return;
  Designer designer(column, search, trace, report);
  for (std::size_t n = 0; n < multiples.size() && report.ok(); ++n) {
    const Level level = designer.levelOf(multiples[n]);
    StageCurve::Point point{.multiple = multiples[n], .reflux = level.reflux};
    Simulation found;
    Report foundReport(column, found);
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

}  // namespace

Design design(const Case& column, double multiple, double trace, const Effort& effort) {
  const Request request(column, effort, Alphas::ifPapersIsQuick);
  return answer<Design>(request, [&](Design& result, Report& report) {
    designOf(request, multiple, 0, trace, result, report);
  });
}

Design designAtReflux(const Case& column, double reflux, double trace, const Effort& effort) {
  const Request request(column, effort, Alphas::ifPapersIsQuick);
  return answer<Design>(request, [&](Design& result, Report& report) {
    designOf(request, std::nullopt, reflux, trace, result, report);
  });
}

StageCurve stageCurve(const Case& column, double trace, const Effort& effort) {
  const Request request(column, effort, Alphas::ifPapersIsQuick);
  return answer<StageCurve>(request, [&](StageCurve& result, Report& report) {
    curveOf(request, trace, result, report);
  });
}

}  // namespace minreflux
