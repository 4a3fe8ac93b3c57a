// Fits a pair's parameters to the user's own bubble points.
#pragma once

#include "properties/property_model.hpp"

namespace minreflux {

// For valid points, and a model that takes parameters and has no gap for the two compounds.
// `pressure` is that of a point without one.
Interaction fitToPoints(const ModelKind& model, const Compounds& two, const PairData& given,
                        double pressure);

// No activity coefficients can make up for vapor pressures of the wrong slope: every fitted y then
// misses on one side. This is the factor for withEntropyTimes() that evens them out.
double entropyFactorFor(const Compounds& two, const PairData& given, double pressure);

}  // namespace minreflux
