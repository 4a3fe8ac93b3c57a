#include "column/cascade.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "column/alpha_equations.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

constexpr int firstStagesPerSection = 6;

// Long sections hold sharp fronts that a cold start cannot place, so grow them from short ones.
std::optional<SteadyState> growFromCold(const Cascade& cascade, double reflux,
                                        const StageCounts& stages, double growth,
                                        const Deadline& deadline) {
  const std::size_t width = cascade.alpha.size();
  SteadyState state{.reflux = reflux, .stages = stages};
  for (int& count : state.stages) count = std::min(count, firstStagesPerSection);
  std::vector<double> mixedFeed(width);
  for (const auto& connection : cascade.connections) {
    for (std::size_t i = 0; i < width && isFeed(connection.kind); ++i)
      mixedFeed[i] += connection.flows[i];
  }
  for (int n = 0; n < totalOf(state.stages) + cascade.condenserStages(); ++n) {
    state.liquid.insert(state.liquid.end(), mixedFeed.begin(), mixedFeed.end());
  }

  for (double timeStep = 10;; timeStep = 1e4) {
    const bool last = state.stages == stages;
    const StepControl control{.firstTimeStep = timeStep, .steps = 1000, .exact = last};
    if (!relax(cascade, state, control, deadline)) return std::nullopt;
    if (last) return state;
    StageCounts longer = stages;
    for (std::size_t k = 0; k < longer.size(); ++k) {
      longer[k] = std::min(stages[k], static_cast<int>(std::ceil(growth * state.stages[k])));
    }
    state.liquid = restaged(cascade, state, longer);
    state.stages = std::move(longer);
  }
}

}  // namespace

int totalOf(const StageCounts& stages) { return std::accumulate(stages.begin(), stages.end(), 0); }

Cascade::Cascade(const Case& column, const FlowTable& table) {
  for (std::size_t i = 0; i < column.components.size(); ++i) {
    if (table.feed[i] == 0) continue;
    components.push_back(i);
    alpha.push_back(column.components[i].alpha);
  }
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    if (!table.isActive(s)) continue;
    const Stream& stream = column.streams[s];

    Connection connection{.stream = s,
                          .kind = stream.kind,
                          .q = liquidFraction(stream),
                          .boiled = table.boiled[s] / table.totalFeed};
    for (const std::size_t i : components) {
      connection.flows.push_back(table.flows[s][i] / table.totalFeed);
    }
    connection.total = sum(connection.flows);
    connections.push_back(std::move(connection));
  }
}

SectionFlows<double> Cascade::flowsIn(std::size_t section, double reflux) const {
  const double distillate = connections[0].total;
  SectionFlows<double> flows{.vapor = (reflux + 1) * distillate, .liquid = reflux * distillate};
  for (std::size_t n = 1; n <= section; ++n) {
    flows.pass(connections[n].kind, connections[n].q, connections[n].total, connections[n].boiled);
  }
  return flows;
}

std::size_t Cascade::stageOf(std::size_t connection, const StageCounts& stages) const {
  if (connection == 0) return 0;
  const auto end = stages.begin() + static_cast<std::ptrdiff_t>(connection);
  return static_cast<std::size_t>(std::accumulate(stages.begin(), end, condenserStages() - 1));
}

double Cascade::leastReflux(const StageCounts& stages) const {
  double shortfall = 0;
  for (std::size_t k = 0; k < sections(); ++k) {
    const auto [vapor, liquid] = flowsIn(k, 0);
    if (stages[k] > 0) shortfall = std::max({shortfall, -liquid, -vapor});
  }
  return shortfall / connections[0].total;
}

std::vector<double> SteadyState::product(const Cascade& cascade, std::size_t connection) const {
  const std::size_t width = cascade.alpha.size();
  const Cascade::Connection& stream = cascade.connections[connection];
  const std::size_t stage = cascade.stageOf(connection, stages);
  const double q = cascade.drawnAsLiquid(connection);
  std::vector<double> flows(width);
  for (std::size_t i = 0; i < width; ++i) {
    const std::size_t at = stage * width + i;
    flows[i] = stream.total * (q * liquid[at] + (1 - q) * vapor[at]);
  }
  return flows;
}

// Stretches or shortens each section at its flattest stage, where that disturbs the profile least.
std::vector<std::size_t> restaging(const double* liquid, std::size_t width, std::size_t stride,
                                   const StageCounts& before, const StageCounts& after) {
  const auto stage = [&](std::size_t n) { return liquid + n * stride; };
  const auto last = static_cast<std::size_t>(totalOf(before) - 1);
  const auto roughness = [&](std::size_t n) {
    const double* above = stage(n == 0 ? 0 : n - 1);
    const double* below = stage(std::min(n + 1, last));
    double change = 0;
    for (std::size_t i = 0; i < width; ++i) {
      change += std::abs(above[i] - stage(n)[i]) + std::abs(below[i] - stage(n)[i]);
    }
    return n == 0 || n == last ? 2 * change : change;
  };

  std::vector<std::size_t> sources;
  sources.reserve(static_cast<std::size_t>(totalOf(after)));
  std::size_t first = 0;
  for (std::size_t k = 0; k < after.size(); ++k) {
    const auto had = static_cast<std::size_t>(before[k]);
    const auto wanted = static_cast<std::size_t>(after[k]);
    std::size_t flattest = 0;
    double least = infinity;
    for (std::size_t n = 0; n < had && had != wanted; ++n) {
      const double rough = roughness(first + n);
      if (rough < least) {
        least = rough;
        flattest = n;
      }
    }
    const std::size_t removed = had > wanted ? had - wanted : 0;
    const std::size_t cut = std::min(flattest - std::min(flattest, removed / 2), wanted);
    for (std::size_t n = 0; n < wanted; ++n) {
      std::size_t source = first + n;
      if (had == 0) {
        source = first - 1;
      } else if (n >= cut) {
        source = first + std::max(cut + wanted, n + had) - wanted;
      }
      sources.push_back(source);
    }
    first += had;
  }
  return sources;
}

std::vector<double> restaged(const Cascade& cascade, const SteadyState& state,
                             const StageCounts& stages) {
  const std::size_t width = cascade.alpha.size();
  std::vector<double> liquid;
  for (const std::size_t source :
       restaging(state.liquid.data(), width, width, cascade.withCondenser(state.stages),
                 cascade.withCondenser(stages))) {
    const double* x = &state.liquid[source * width];
    liquid.insert(liquid.end(), x, x + width);
  }
  return liquid;
}

std::optional<SteadyState> findSteadyState(const Cascade& cascade, double reflux,
                                           const StageCounts& stages, const Deadline& deadline,
                                           const SteadyState* nearby) {
  if (nearby != nullptr) {
    SteadyState state{
        .reflux = reflux, .stages = stages, .liquid = restaged(cascade, *nearby, stages)};
    if (relax(cascade, state, {.firstTimeStep = 1e4, .steps = 60}, deadline)) return state;
  }
  for (const double growth : {2.0, 1.3, 1.1}) {
    if (deadline.passed()) break;
    if (auto state = growFromCold(cascade, reflux, stages, growth, deadline)) return state;
  }
  return std::nullopt;
}

}  // namespace minreflux
