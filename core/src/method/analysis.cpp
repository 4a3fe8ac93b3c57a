#include "method/analysis.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "input/specs.hpp"
#include "method/bounds.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

const std::string& portName(const Case& column, const Layout& layout, std::size_t port) {
  return column.streams[layout.ports[port].stream].name;
}

void checkEndProducts(const Case& column, const FlowTable& table, Report& report) {
  for (const std::size_t s : {std::size_t{0}, column.streams.size() - 1}) {
    if (table.carriesFlow(s)) continue;
    report.infeasible("empty-product",
                      "The specs leave nothing for " + column.streams[s].name + ". Ease one.",
                      {.stream = s, .field = "flows"});
  }
}

void checkSidedraws(const Case& column, const Layout& layout, Report& report) {
  for (std::size_t port = 1; port < layout.sections.size(); ++port) {
    const Port& draw = layout.ports[port];
    if (!draw.isProduct()) continue;
    for (std::size_t g = 0; g < draw.flows.size(); ++g) {
      const double passing = layout.sections[port].netFlows[g] * layout.groups.unit;
      if (draw.flows[g] > 0 || passing == 0) continue;
      const std::size_t i = layout.groups.leader[g];
      const std::string& name = column.components[i].name;
      const std::string& stream = column.streams[draw.stream].name;
      report.infeasible("sidedraw-lacks-component",
                        stream + " holds no " + name + ", yet " + show(std::abs(passing), 4) +
                            " of it must flow " + (passing > 0 ? "up" : "down") + " past " +
                            stream + ", and a sidedraw takes some of all that passes. If a trace " +
                            "was rounded to 0, give it more digits or leave its cell free.",
                        {.stream = draw.stream, .component = i});
    }
  }
}

struct Reversal {
  std::string fact;
  std::string remedy;
  Place place;
};

Reversal describeReversal(const Case& column, const Layout& layout, Passage passage) {
  const std::size_t j = passage.interval;
  const std::string& upper = portName(column, layout, passage.upperPort);
  const std::string& lower = portName(column, layout, passage.lowerPort);
  const std::string& light = column.components[layout.groups.leader[j + 1]].name;
  const std::string& heavy = column.components[layout.groups.leader[j]].name;
  Reversal reversal{
      .fact = "in the split between " + light + " and " + heavy + ", " + upper +
              " is heavier than " + lower + " below it",
      .remedy = "Send more " + light + " to " + upper + ", or more " + heavy + " to " + lower + ".",
      .place = {.stream = layout.ports[passage.upperPort].stream,
                .component = layout.groups.leader[j + 1]}};
  const bool upperLacks = layout.ports[passage.upperPort].flows[j + 1] == 0;
  if (upperLacks || layout.ports[passage.lowerPort].flows[j] == 0) {
    reversal.remedy += " If the 0 for " +
                       (upperLacks ? light + " in " + upper : heavy + " in " + lower) +
                       " is a rounded trace, give it more digits or leave its cell free.";
  }
  return reversal;
}

Bound floorBound(const Layout& layout, const WindowEdge& floor) {
  Bound bound{.kind = BoundKind::floor, .reflux = layout.refluxAt(floor.topVapor)};
  if (floor.passage) {
    const std::size_t j = floor.passage->interval;
    bound.between = {{layout.groups.leader[j + 1], layout.groups.leader[j]}};
  }
  return bound;
}

}  // namespace

double Analysis::reboilerVapor() const {
  const double vapor = topVapor() - layout.sections.back().vaporOffset;
  return vapor > roundingShare * topVapor() ? vapor * layout.groups.unit : 0;
}

std::vector<Bound> Analysis::controlling() const {
  std::vector<Bound> tied;
  const auto collect = [&](auto wanted) {
    for (const Bound& bound : bounds) {
      if (!wanted(bound) || !ties(bound.reflux, rmin)) continue;
      // One double root blocks the feeds at both ends of its section.
      const bool repeated = std::any_of(tied.begin(), tied.end(), [&](const Bound& other) {
        return bound.beside && other.section == bound.section && other.between == bound.between;
      });
      if (!repeated) tied.push_back(bound);
    }
  };
  collect([](const Bound& bound) { return bound.stream.has_value(); });
  collect([](const Bound& bound) { return bound.section.has_value(); });
  if (tied.empty()) tied.push_back(bounds.back());
  return tied;
}

std::vector<Bound> Analysis::unmetAt(double reflux) const {
  std::vector<Bound> unmet;
  const bool floorControls = controlling().front().kind == BoundKind::floor;
  for (const Bound& bound : bounds) {
    const bool counts = bound.kind != BoundKind::floor || floorControls;
    if (counts && fallsShort(reflux, bound.reflux)) unmet.push_back(bound);
  }
  std::stable_sort(unmet.begin(), unmet.end(),
                   [](const Bound& a, const Bound& b) { return a.reflux > b.reflux; });
  return unmet;
}

std::optional<Analysis> analyze(const Case& column, const FlowTable& table, Report& report) {
  Groups groups(column, table);
  checkEndProducts(column, table, report);
  checkSpecs(column, table, report);
  checkGroupRatios(column, table, groups, report);
  if (!report.ok()) return std::nullopt;

  Analysis analysis{Layout(column, table, std::move(groups))};
  const Layout& layout = analysis.layout;
  checkSidedraws(column, layout, report);
  if (!report.ok()) return std::nullopt;

  const Window& window = analysis.window = findWindow(layout);
  if (window.isShut() && window.ceiling.passage) {
    const Reversal reversal = describeReversal(column, layout, *window.ceiling.passage);
    report.infeasible("products-reversed",
                      "No reflux makes these products: " + reversal.fact + ". " + reversal.remedy,
                      reversal.place);
    return std::nullopt;
  }

  analysis.bounds = findBounds(layout);
  analysis.bounds.push_back(floorBound(layout, window.floor));
  for (const Bound& bound : analysis.bounds) {
    if (!(std::abs(bound.reflux) < 1e100)) {
      report.infeasible("unbounded-reflux",
                        "These products need a reflux ratio above 1e100. Look for a flow that is "
                        "far too small beside the others, and raise it.",
                        {.stream = bound.stream});
      return std::nullopt;
    }
    analysis.rmin = std::max(analysis.rmin, bound.reflux);
  }
  return analysis;
}

void addCaveats(const Case& column, const Analysis& analysis, Report& report) {
  const Layout& layout = analysis.layout;
  const WindowEdge& ceiling = analysis.window.ceiling;
  if (ceiling.passage && ceiling.topVapor < analysis.topVapor() * (1 - 1e-6)) {
    const Reversal reversal = describeReversal(column, layout, *ceiling.passage);
    report.warn("ceiling",
                "These exact products need a reflux ratio of at most " +
                    show(layout.refluxAt(ceiling.topVapor), 5) + ", which is below Rmin: " +
                    reversal.fact + ". If the flows are rounded, give more digits; otherwise " +
                    "check them with the stage-by-stage column.",
                reversal.place);
  }
  for (const Bound& bound : analysis.controlling()) {
    if (bound.kind != BoundKind::dry) continue;
    const std::size_t k = bound.section.value_or(0);
    report.warn("dry-section",
                std::string("The ") + (bound.phase == Phase::vapor ? "vapor" : "liquid") +
                    " between " + portName(column, layout, k) + " and " +
                    portName(column, layout, k + 1) +
                    " runs dry before any pinch forms, so the flows set this minimum and not the "
                    "separation. Sharper products would cost little or nothing more.");
    break;
  }
}

}  // namespace minreflux
