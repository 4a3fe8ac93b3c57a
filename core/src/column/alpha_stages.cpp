#include "column/alpha_stages.hpp"

#include <algorithm>

#include "column/restaging.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// From the flows in each section and the total of each connection, or from their slopes.
template <typename Section, typename Total>
std::vector<StageFlows> spreadOverStages(const StagePlan& plan, const Section& section,
                                         const Total& total) {
  const StageCounts counts = listedStages(plan.layout, plan.stages);
  std::vector<StageFlows> flows(static_cast<std::size_t>(totalOf(counts)));
  for (std::size_t k = 0, stage = 0; k < counts.size(); ++k) {
    const auto [vapor, liquid] = section(k);
    for (int n = 0; n < counts[k]; ++n, ++stage) {
      if (stage == 0) continue;
      flows[stage - 1].liquidDown = liquid;
      flows[stage].vaporUp = vapor;
    }
  }
  for (const std::size_t n : plan.layout.products) {
    StageFlows& drawnFrom = flows[listedAt(plan, n)];
    drawnFrom.liquidDrawn += drawnAsLiquid(plan.layout, n) * total(n);
    drawnFrom.vaporDrawn += (1 - drawnAsLiquid(plan.layout, n)) * total(n);
  }
  return flows;
}

}  // namespace

StageCounts listedStages(const ColumnLayout& layout, StageCounts stages) {
  if (layout.hasPartialCondenser()) ++stages[0];
  return stages;
}

std::size_t listedAt(const StagePlan& plan, std::size_t connection) {
  return plan.stageOf(connection) - (connection == 0 || plan.layout.hasPartialCondenser() ? 0 : 1);
}

std::vector<StageFlows> stageFlowsOf(const StagePlan& plan) {
  const auto section = [&](std::size_t k) {
    const auto [vapor, liquid] = plan.flowsIn(k, plan.reflux);
    return SectionFlows<double>{std::max(0.0, vapor), std::max(0.0, liquid)};
  };
  return spreadOverStages(plan, section, [&](std::size_t n) { return plan.totals[n]; });
}

std::vector<StageFlows> stageFlowSlopes(const StagePlan& plan, const Knobs& knobs,
                                        Eigen::Index knob) {
  const auto section = [&](std::size_t k) {
    const auto& [vapor, liquid] = knobs.sections[k];
    return SectionFlows<double>{vapor.slope(knob), liquid.slope(knob)};
  };
  return spreadOverStages(plan, section,
                          [&](std::size_t n) { return knobs.totals[n].slope(knob); });
}

void AlphaProfile::advance(const std::vector<double>& step, std::size_t width) {
  for (std::size_t first = 0; first < liquid.size(); first += width) {
    double total = 0;
    for (std::size_t at = first; at < first + width; ++at) {
      total += liquid[at] = std::max(liquid[at] + step[at], 0.1 * liquid[at]);
    }
    const double scale = 1 / total;
    for (std::size_t at = first; at < first + width; ++at) liquid[at] *= scale;
  }
}

void AlphaProfile::equilibrate(const std::vector<double>& alpha, std::vector<double>& k) {
  const std::size_t width = alpha.size();
  vapor.resize(liquid.size());
  k.resize(liquid.size());
  for (std::size_t first = 0; first < k.size(); first += width) {
    const double* x = &liquid[first];
    double* y = &vapor[first];
    double* ratio = &k[first];
    double mean = 0;
    for (std::size_t i = 0; i < width; ++i) mean += alpha[i] * x[i];
    const double scale = 1 / mean;
    for (std::size_t i = 0; i < width; ++i) {
      ratio[i] = alpha[i] * scale;
      y[i] = ratio[i] * x[i];
    }
  }
}

AlphaProfile AlphaProfile::restaged(const StagePlan& before, const StageCounts& after) const {
  const ColumnLayout& layout = before.layout;
  const std::size_t width = layout.width();
  AlphaProfile other;
  for (const std::size_t source :
       restaging(liquid.data(), width, width, listedStages(layout, before.stages),
                 listedStages(layout, after))) {
    const double* x = &liquid[source * width];
    other.liquid.insert(other.liquid.end(), x, x + width);
  }
  return other;
}

void AlphaProfile::addNetInflows(const std::vector<StageFlows>& flows, double* inflows) const {
  const std::size_t width = liquid.size() / flows.size();
  for (std::size_t s = 0; s < flows.size(); ++s) {
    const bool last = s + 1 == flows.size();
    const double* x = &liquid[s * width];
    const double* y = &vapor[s * width];
    const double* xAbove = s > 0 ? x - width : x;
    const double* yBelow = last ? y : y + width;
    const double fromAbove = s > 0 ? flows[s - 1].liquidDown : 0;
    const double fromBelow = last ? 0 : flows[s + 1].vaporUp;
    const double liquidOut = flows[s].liquid();
    const double vaporOut = flows[s].vapor();
    double* net = inflows + s * width;
    for (std::size_t i = 0; i < width; ++i) {
      net[i] += fromAbove * xAbove[i] + fromBelow * yBelow[i] - liquidOut * x[i] - vaporOut * y[i];
    }
  }
}

Eigen::VectorXd AlphaProfile::products(const StagePlan& plan) const {
  const std::size_t width = plan.layout.width();
  Eigen::VectorXd flows(indexOf(plan.layout.products.size() * width));
  double* flow = flows.data();
  for (const std::size_t n : plan.layout.products) {
    const double q = drawnAsLiquid(plan.layout, n);
    const std::size_t first = listedAt(plan, n) * width;
    for (std::size_t at = first; at < first + width; ++at)
      *flow++ = plan.totals[n] * (q * liquid[at] + (1 - q) * vapor[at]);
  }
  return flows;
}

}  // namespace minreflux
