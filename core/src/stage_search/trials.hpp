// Runs one column after another against the same products, each started from the one before.
#pragma once

#include <optional>

#include "column/cascade.hpp"
#include "stage_search/target.hpp"
#include "support/deadline.hpp"
#include "support/numbers.hpp"

namespace minreflux {

struct Trial {
  SteadyState state{};
  double miss = infinity;  // infinite if the column runs dry or did not converge

  [[nodiscard]] bool meets() const { return miss <= 0; }
};

class Trials {
 public:
  Trials(const Cascade& cascade, const Groups& groups, double trace, const Deadline& deadline)
      : cascade_(cascade), target_(cascade, groups, trace), deadline_(deadline) {}

  Trial run(double reflux, const StageCounts& stages, const Trial* nearby = nullptr) {
    Trial trial{.state = {.reflux = reflux, .stages = stages}};
    if (gaveUp() || runsDry(cascade_, reflux, stages)) return trial;
    const bool warm = nearby != nullptr && nearby->miss < infinity;
    auto state =
        findSteadyState(cascade_, reflux, stages, deadline_, warm ? &nearby->state : nullptr);
    if (!state) {
      gaveUp_ = true;
      return trial;
    }
    trial.state = std::move(*state);
    trial.miss = target_.miss(trial.state);
    return trial;
  }

  [[nodiscard]] const Cascade& cascade() const { return cascade_; }
  // Once a column has not converged or time is up, no conclusion may be drawn from the trials.
  [[nodiscard]] bool gaveUp() {
    gaveUp_ = gaveUp_ || deadline_.passed();
    return gaveUp_;
  }

 private:
  const Cascade& cascade_;
  Target target_;
  const Deadline& deadline_;
  bool gaveUp_ = false;
};

}  // namespace minreflux
