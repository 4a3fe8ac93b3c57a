// What a liquid that is far from ideal may do: split in two, or boil as an azeotrope.
#pragma once

#include <optional>
#include <vector>

#include "properties/property_model.hpp"

namespace minreflux {

enum class Splitting {
  none,
  slight,  // within the error of UNIFAC, which finds such splits in some liquids that have none
  clear
};

// By Michelsen's test: whether a drop of some other liquid would lower the Gibbs energy.
Splitting splittingOf(const PropertyModel& model, const std::vector<double>& x, double kelvin,
                      double pressure);

struct PairBehavior {
  Splitting splitting = Splitting::none;  // the worst, at any composition
  std::optional<Azeotrope> azeotrope{};   // of components 0 and 1
};

// For a model of two components, where they boil at this pressure.
PairBehavior behaviorOf(const PropertyModel& pair, double pressure);

}  // namespace minreflux
