// What rises through each section of a column whose products are given. Between any two stages of a
// section, the net upward flows of each component, d, and of energy, e, are the same:
//
//   V y − L x = d,   V H − L h = e.
//
// Another reflux changes only e. Flows are per unit of feed, and only fed components appear.
#pragma once

#include <optional>

#include "column/column_layout.hpp"
#include "minreflux/types/simulation.hpp"
#include "properties/flash.hpp"
#include "settling/request.hpp"

namespace minreflux {

struct NetFlows {
  // From the enthalpies of the liquid and of the vapor that pass each other.
  [[nodiscard]] double vapor(double liquidHeat, double vaporHeat) const {
    return (energy - total * liquidHeat) / (vaporHeat - liquidHeat);
  }

  std::vector<double> components{};
  double total = 0;
  double energy = 0;
};

class ColumnBalances {
 public:
  // A stream as it meets its stage. An exchanger has no liquid.
  struct Crossing {
    double heat = 0;  // its whole flow of enthalpy
    std::optional<Flash> flash{};
  };

  // The layout and the run must outlive them. The run, which may be null, says on which stage each
  // stream is. Check `exist()` next.
  ColumnBalances(const Request& request, const ColumnLayout& layout, const Simulation* run,
                 Report& report);

  // False if the mixture lacks data, or some stream does not boil at its pressure.
  [[nodiscard]] bool exist() const { return crossings_.size() == plan_.layout.connections.size(); }
  [[nodiscard]] const StagePlan& plan() const { return plan_; }
  // Of the fed components.
  [[nodiscard]] const Fluid& fluid() const { return fluid_; }
  [[nodiscard]] const Crossing& crossing(std::size_t connection) const {
    return crossings_[connection];
  }
  // By section. An energy is NaN if the top stage has no dew point.
  [[nodiscard]] std::vector<NetFlows> at(double reflux) const;

 private:
  [[nodiscard]] std::optional<Crossing> crossingOf(const Request& request, std::size_t connection,
                                                   const Simulation* run) const;

  StagePlan plan_;
  Fluid fluid_;
  std::vector<Crossing> crossings_;
};

}  // namespace minreflux
