// A mixture's compounds and pairs, as its user is shown them.
#pragma once

#include "properties/mixture.hpp"
#include "properties/pair_behavior.hpp"

namespace minreflux {

// For a case with valid components, pairs and pressures.
void surveyMixture(const Mixture& mixture, MixtureFacts& result, Report& report);

// The same for two of its known components, with their curve at the case's pressure.
struct PairCurve : Outcome {
  Model model = Model::nrtl;
  PairFacts facts{};
  std::vector<BoilingPair> curve{};
};
void surveyPair(const Mixture& mixture, std::size_t first, std::size_t second, PairCurve& result,
                Report& report);

}  // namespace minreflux
