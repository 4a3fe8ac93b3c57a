// Whether a liquid that is far from ideal splits in two.
#pragma once

#include <vector>

#include "properties/property_model.hpp"

namespace minreflux {

enum class Splitting {
  none,
  slight,  // within the error of a model, which can find such splits in some liquids that have none
  clear
};

// By Michelsen's test: whether a drop of some other liquid would lower the Gibbs energy.
Splitting splittingOf(const PropertyModel& model, const std::vector<double>& x, double kelvin,
                      double pressure);

}  // namespace minreflux
