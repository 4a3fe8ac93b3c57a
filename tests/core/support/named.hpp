// Compounds and models by name.
#pragma once

#include "compounds/names.hpp"
#include "properties/property_model.hpp"

namespace minreflux::test {

inline Compounds named(std::initializer_list<const char*> names) {
  Compounds all;
  for (const char* name : names) all.push_back(speciesNamed(name).value());
  return all;
}

// The model's own, in the order of placeOfPair().
inline Interactions pairsOf(const ModelKind& model, const Compounds& compounds) {
  Interactions pairs;
  for (std::size_t j = 1; j < compounds.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i)
      pairs.push_back(model.interactionOf(compounds[i], compounds[j]));
  }
  return pairs;
}

inline std::unique_ptr<PropertyModel> modelOf(const ModelKind& model, const Compounds& compounds) {
  return model.make(compounds, pairsOf(model, compounds));
}

}  // namespace minreflux::test
