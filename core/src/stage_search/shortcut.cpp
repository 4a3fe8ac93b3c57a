#include "stage_search/shortcut.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "input/specs.hpp"

namespace minreflux {
namespace {

struct Keys {
  std::size_t light;
  std::size_t heavy;
};

double fractionIn(const Port& product, std::size_t group, double trace) {
  return product.flows[group] > 0 ? product.flows[group] / product.total : trace;
}

double fenske(const Layout& layout, Keys keys, double trace) {
  const auto logSplit = [&](std::size_t group) {
    return std::log(fractionIn(layout.ports.front(), group, trace)) -
           std::log(fractionIn(layout.ports.back(), group, trace));
  };
  return (logSplit(keys.light) - logSplit(keys.heavy)) /
         std::log(layout.groups.alpha[keys.light] / layout.groups.alpha[keys.heavy]);
}

// The two components that the specs name, or else the neighbors that are hardest to split.
std::optional<Keys> chooseKeys(const Case& column, const Layout& layout, double trace) {
  const auto separated = [&](Keys keys) {
    return layout.ports.front().flows[keys.light] > 0 &&
           layout.ports.back().flows[keys.heavy] > 0 && fenske(layout, keys, trace) > 0;
  };
  if (column.specs.size() == 2) {
    const auto groupOf = [&](std::size_t spec) {
      const auto component = placeOfSpec(column, spec).component;
      return component ? layout.groups.groupOf[*component] : std::nullopt;
    };
    const auto first = groupOf(0);
    const auto second = groupOf(1);
    if (first && second && first != second) {
      const Keys named{std::max(*first, *second), std::min(*first, *second)};
      if (separated(named)) return named;
    }
  }
  std::optional<Keys> hardest;
  for (std::size_t j = 0; j < layout.groups.intervals(); ++j) {
    const Keys keys{j + 1, j};
    if (!separated(keys)) continue;
    if (!hardest || fenske(layout, keys, trace) > fenske(layout, *hardest, trace)) hardest = keys;
  }
  return hardest;
}

}  // namespace

std::optional<Shortcut> classicalShortcut(const Case& column, const Analysis& analysis,
                                          double reflux, double trace) {
  const Layout& layout = analysis.layout;
  if (layout.ports.size() != 3) return std::nullopt;
  const auto keys = chooseKeys(column, layout, trace);
  if (!keys) return std::nullopt;
  Shortcut shortcut{.keys = {layout.groups.leader[keys->light], layout.groups.leader[keys->heavy]},
                    .minimumStages = fenske(layout, *keys, trace)};

  // These correlations count a partial condenser, and the stage-by-stage column does not.
  const double condenser = layout.ports[0].q < 1 ? 1 : 0;
  const double fenskeStages =
      std::exchange(shortcut.minimumStages, std::max(0.0, shortcut.minimumStages - condenser));

  const double x = (reflux - analysis.rmin) / (reflux + 1);
  if (x < 1e-4) return shortcut;
  const double y = 1 - std::exp((1 + 54.4 * x) / (11 + 117.2 * x) * (x - 1) / std::sqrt(x));
  const double stages = (fenskeStages + y) / (1 - y);
  shortcut.stages = std::max(0.0, stages - condenser);

  const Port& distillate = layout.ports[0];
  const Port& feed = layout.ports[1];
  const Port& bottoms = layout.ports[2];
  const double impurities =
      fractionIn(bottoms, keys->light, trace) / fractionIn(distillate, keys->heavy, trace);
  const double belowToAbove =
      std::pow(feed.flows[keys->heavy] / feed.flows[keys->light] * bottoms.total / distillate.total,
               -0.206) *
      std::pow(impurities, -2 * 0.206);
  shortcut.stagesAboveFeed = std::max(0.0, stages / (1 + belowToAbove) - condenser);
  return shortcut;
}

}  // namespace minreflux
