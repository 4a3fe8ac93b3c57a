// What a case's equilibrium rests on, and petroleum cuts to make one of.
#pragma once

#include "minreflux/types/mixture.hpp"

namespace minreflux {

// The case's real model or else one that suits it, and each pair. It needs only its components.
MixtureFacts mixture(const Case& column);

// Cuts of equal boiling range. Each one's boiling point and specific gravity make a component.
Cuts cuts(const BoilingCurve& curve);

}  // namespace minreflux
