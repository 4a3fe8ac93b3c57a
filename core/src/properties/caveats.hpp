// What a user should know of a mixture of known compounds, whether or not its α is typed.
#pragma once

#include <string>

#include "properties/mixture.hpp"

namespace minreflux {

// Warns of where a model does not hold for these compounds, up to this pressure. Null stands for
// constant α. `harm` is what too high a pressure does.
void warnOfModel(const Mixture& mixture, const std::vector<std::size_t>& known,
                 const ModelKind* model, double pressure, const char* harm, Report& report);

// Warns of two components that name one compound, where its properties are used.
void warnOfTwins(const Mixture& mixture, bool evenIfTyped, Report& report);

// Both for a column's feed, and of azeotropes and of liquids that split.
void warnOfMixture(const Mixture& mixture, Report& report);

// "ethanol and water"
std::string describe(const Case& column, const std::array<std::size_t, 2>& pair);

// "ethanol and water form an azeotrope of …"
std::string describe(const Case& column, const Azeotrope& azeotrope);

// The first few of these phrases about pairs, and a count of the rest.
std::string someOf(const std::vector<std::string>& items);

}  // namespace minreflux
