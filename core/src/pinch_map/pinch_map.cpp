#include "pinch_map/pinch_map.hpp"

#include <algorithm>
#include <cmath>

#include "diagrams/pinch_zones.hpp"
#include "input/conditions.hpp"
#include "pinch_map/residue_map.hpp"
#include "pinch_map/simplex_choice.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// In a mole fraction: the table must give the vapor of each stage this well.
constexpr double tableTolerance = 0.004;
// Of a section's largest net flow: less counts as none. A larger trace can dissolve a saddle on the
// side of the triangle, though the profile still bends there, and is then left out too.
constexpr std::array tracesOfNetFlow{1e-6, 1e-3};

class MapMaker {
 public:
  MapMaker(const ColumnBalances& balances, const Simulation& minimum)
      : balances_(balances),
        plan_(balances.plan()),
        layout_(plan_.layout),
        minimum_(minimum),
        top_(*balances.fluid().properties, topPressure(layout_.column)) {
    if (bottomPressure(layout_.column) != topPressure(layout_.column))
      bottom_.emplace(*balances.fluid().properties, bottomPressure(layout_.column));
  }

  // False for a mixture that a table cannot follow, such as one with a gas that hardly dissolves.
  [[nodiscard]] bool holdsProfile() const {
    for (std::size_t stage = 1; stage <= plan_.last(); ++stage) {
      const Stage& own = minimum_.profile[stage - 1];
      Liquid vapor = top_.at(fed(own.liquid)).vapor;
      if (bottom_) vapor += shareAt(stage) * (bottom_->at(fed(own.liquid)).vapor - vapor);
      if (const double passed = 1 - layout_.column.murphree; passed > 0 && stage < plan_.last()) {
        if (hasStream(stage)) continue;
        vapor += passed * (fed(minimum_.profile[stage].vapor) - vapor);
      }
      if (!((vapor - fed(own.vapor)).norm() < (bottom_ ? 5 : 1) * tableTolerance)) return false;
    }
    return true;
  }

  void drawSections(PinchMap& map) const {
    const std::vector<NetFlows> flows = balances_.at(map.reflux);
    const std::vector<PinchZone> zones = pinchZonesOf(minimum_.stages, minimum_.profile);
    const std::vector<NetFlows> least = balances_.at(map.rmin);
    for (std::size_t k = 0; k < flows.size(); ++k) {
      const std::size_t flattest = flattestStageOf(k, zones).value_or(plan_.stageOf(k + 1));
      const BoilingSurface surface = bottom_ ? top_.toward(*bottom_, shareAt(flattest)) : top_;
      const Path profile = profileIn(k);
      for (const double trace : tracesOfNetFlow) {
        const SectionMap stages(surface, flows[k], trace);
        std::optional<SectionMap::Simplex> simplex;
        if (map.reflux != map.rmin) simplex = simplexAround({surface, least[k], trace}, profile);
        simplex = simplex ? simplexLike(stages, *simplex) : simplexAround(stages, profile);
        if (simplex || map.sections.size() == k) {
          map.sections.resize(k);
          map.sections.push_back(sectionOf(k, stages, simplex, flattest));
        }
        if (simplex) break;
      }
    }
  }

  [[nodiscard]] const BoilingSurface& top() const { return top_; }

 private:
  [[nodiscard]] bool hasStream(std::size_t stage) const {
    for (std::size_t n = 1; n < layout_.sections(); ++n) {
      if (plan_.stageOf(n) == stage) return true;
    }
    return false;
  }

  [[nodiscard]] Liquid fed(const PerComponent& x) const {
    return {x[layout_.components[0]], x[layout_.components[1]], x[layout_.components[2]]};
  }

  [[nodiscard]] std::vector<PerComponent> inCaseOrder(const Path& path) const {
    std::vector<PerComponent> liquids;
    for (const Liquid& x : path) liquids.push_back(layout_.inCaseOrder(x.data()));
    return liquids;
  }

  // Of the way from the top's pressure to the bottom's.
  [[nodiscard]] double shareAt(std::size_t stage) const {
    const double top = topPressure(layout_.column);
    return std::log(plan_.pressureAt(stage) / top) / std::log(bottomPressure(layout_.column) / top);
  }

  [[nodiscard]] Path profileIn(std::size_t k) const {
    Path profile;
    for (std::size_t s = std::max<std::size_t>(1, plan_.stageOf(k)); s <= plan_.stageOf(k + 1); ++s)
      extend(profile, fed(minimum_.profile[s - 1].liquid));
    return profile;
  }

  [[nodiscard]] PinchMap::Section sectionOf(std::size_t k, const SectionMap& stages,
                                            const std::optional<SectionMap::Simplex>& simplex,
                                            std::size_t flattest) const {
    const auto [vapor, liquid] = stages.flowsAt(fed(minimum_.profile[flattest - 1].liquid));
    PinchMap::Section section{layout_.connections[k].stream, layout_.connections[k + 1].stream,
                              vapor * layout_.table.totalFeed, liquid * layout_.table.totalFeed};
    if (!(std::min(vapor, liquid) > 0)) return section;
    for (const SectionMap::Pinch& pinch : stages.pinches()) {
      section.pinches.push_back({layout_.inCaseOrder(pinch.liquid.data()),
                                 pinch.isSaddle() ? PinchKind::saddle : PinchKind::node});
    }
    if (simplex) {
      for (const Path& edge : {simplex->in, simplex->out, stages.thirdEdgeOf(*simplex)}) {
        if (!edge.empty()) section.edges.push_back(inCaseOrder(edge));
      }
    }
    if (k == 0 || k + 1 == layout_.sections()) {
      const Flash& product = balances_.crossing(k == 0 ? 0 : k + 1).flash.value();
      section.fromProduct = inCaseOrder(stages.stagesFrom(Liquid(product.liquid.data()), k > 0));
    }
    return section;
  }

  const ColumnBalances& balances_;
  const StagePlan& plan_;
  const ColumnLayout& layout_;
  const Simulation& minimum_;
  BoilingSurface top_;
  std::optional<BoilingSurface> bottom_;
};

}  // namespace

void drawPinchMap(const Request& request, const ColumnLayout& layout, const Simulation& minimum,
                  PinchMap& map, Report& report) {
  const ColumnBalances balances(request, layout, &minimum, report);
  if (!report.ok()) return;
  std::optional<MapMaker> maker;
  if (!balances.exist() || !maker.emplace(balances, minimum).holdsProfile()) {
    report.failed("no-pinch-map",
                  "This mixture has no triangle to draw, because liquids near those of the column "
                  "do not boil at its pressure, as with a light gas. Use the profile.");
    return;
  }
  map.liquids.resize(layout.column.streams.size());
  for (std::size_t n = 0; n < layout.connections.size(); ++n) {
    if (const auto& flash = balances.crossing(n).flash)
      map.liquids[layout.connections[n].stream] = layout.inCaseOrder(flash->liquid.data());
  }
  maker->drawSections(map);
  drawResidueMap(request.mixture, balances.fluid(), maker->top(), map, report);
}

}  // namespace minreflux
