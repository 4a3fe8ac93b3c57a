// The flows of a stage-by-stage column, and its steady state.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "input/flow_table.hpp"
#include "input/section_balance.hpp"
#include "minreflux/types/simulation.hpp"
#include "support/deadline.hpp"

namespace minreflux {

using StageCounts = std::vector<int>;  // by section

int totalOf(const StageCounts& stages);

// What stays the same while reflux and stage counts vary. Flows are fractions of the total feed,
// and only components that are fed appear.
struct Cascade {
  struct Connection {
    std::size_t stream = 0;  // in the case
    StreamKind kind = StreamKind::feed;
    double q = 1;
    double total = 0;
    double boiled = 0;
    std::vector<double> flows{};
  };

  Cascade(const Case& column, const FlowTable& table);

  std::vector<std::size_t> components;  // in the case
  std::vector<double> alpha;
  std::vector<Connection> connections;  // the streams that carry flow or heat, top first

  [[nodiscard]] std::size_t sections() const { return connections.size() - 1; }
  [[nodiscard]] int condenserStages() const { return connections[0].q < 1 ? 1 : 0; }
  // The stages of a steady state, whose first section includes a partial condenser.
  [[nodiscard]] StageCounts withCondenser(StageCounts stages) const {
    stages[0] += condenserStages();
    return stages;
  }
  // The share of a product that leaves its stage as liquid. A total condenser is no stage: its
  // distillate is the top stage's vapor.
  [[nodiscard]] double drawnAsLiquid(std::size_t connection) const {
    return connection == 0 && condenserStages() == 0 ? 0 : connections[connection].q;
  }
  // Counted from 0, with a partial condenser.
  [[nodiscard]] std::size_t stageOf(std::size_t connection, const StageCounts& stages) const;
  [[nodiscard]] SectionFlows<double> flowsIn(std::size_t section, double reflux) const;
  // Below this, a section that has stages runs dry.
  [[nodiscard]] double leastReflux(const StageCounts& stages) const;
};

inline bool runsDry(const Cascade& cascade, double reflux, const StageCounts& stages) {
  return reflux < cascade.leastReflux(stages) - roundingShare * (reflux + 1);
}

struct SteadyState {
  double reflux = 0;
  StageCounts stages{};
  // Mole fractions, stage after stage, from a partial condenser on.
  std::vector<double> liquid{};
  std::vector<double> vapor{};

  // The component flows of a product.
  [[nodiscard]] std::vector<double> product(const Cascade& cascade, std::size_t connection) const;
};

// For each stage of a column with other counts, the stage to copy. A stage's `width` mole fractions
// start every `stride` numbers.
std::vector<std::size_t> restaging(const double* liquid, std::size_t width, std::size_t stride,
                                   const StageCounts& before, const StageCounts& after);

// The liquid of a state, stretched or shortened to other stage counts.
std::vector<double> restaged(const Cascade& cascade, const SteadyState& state,
                             const StageCounts& stages);

// Gives nothing if it does not converge in time. A nearby state saves most of the work.
std::optional<SteadyState> findSteadyState(const Cascade& cascade, double reflux,
                                           const StageCounts& stages, const Deadline& deadline,
                                           const SteadyState* nearby = nullptr);

}  // namespace minreflux
