// The fields of compounds and their mixtures. See fields.hpp.
#pragma once

#include "fields.hpp"
#include "minreflux/compounds.hpp"
#include "minreflux/flash.hpp"
#include "minreflux/mixture.hpp"

namespace minreflux::wire {

inline std::vector<std::string_view> synonymsOf(const Compound& compound) {
  std::vector<std::string_view> synonyms;
  for (std::string_view rest = compound.synonyms; !rest.empty();) {
    synonyms.push_back(rest.substr(0, rest.find('|')));
    rest.remove_prefix(std::min(rest.size(), synonyms.back().size() + 1));
  }
  return synonyms;
}

FIELDS(Compound) {
  FIELD(name);
  io.member("synonyms", synonymsOf(v));
  FIELD(cas);
  io.notSent(v.family);
  FIELD(molarMass, boilingPoint, criticalTemperature, criticalPressure, latentHeat, formula);
}

inline std::vector<std::string_view> namesOf(const std::vector<const Compound*>& all) {
  std::vector<std::string_view> names(all.size());
  std::transform(all.begin(), all.end(), names.begin(), [](const auto* one) { return one->name; });
  return names;
}

FIELDS(CompoundMatch) {
  FIELD(compound);
  io.member("candidates", namesOf(v.candidates));
  FIELD(standsForCandidates);
}

FIELDS(Volatilities::Entry) {
  io.derived("name", io.position(), componentName);
  FIELD(alpha, compound, top, bottom, latentHeat, molarMass);
}

FIELDS(Volatilities) {
  FIELD(components);
  FIELD_AS(reference, componentName);
  FIELD(topTemperature, bottomTemperature, model, azeotropes);
}

FIELDS(Equilibrium) {
  FIELD(temperature, pressure, vaporFraction, liquid, vapor, k, enthalpy, model);
}

FIELDS(LatentHeats) { FIELD(latentHeats); }

FIELDS(CompoundFacts) {
  FIELD(definition, boilingPoint, criticalTemperature, criticalPressure, acentricFactor, molarMass,
        latentHeat);
}

FIELDS(PairAzeotrope) { FIELD(fraction, temperature, twoLiquids); }

FIELDS(PairFacts) {
  FIELD_AS(between, componentName);
  FIELD(source, basis, range, miss, missInY, matters);
  FIELD_AS(kij, omitted);
  FIELD_AS(nrtl, omitted);
  FIELD_AS(azeotrope, omitted);
  FIELD(splits);
}

FIELDS(MixtureFacts) { FIELD(model, components, pairs); }

FIELDS(BoilingPair) { FIELD(x, y, temperature); }

FIELDS(PairCurve) { FIELD(model, facts, curve); }

FIELDS(Cuts::Cut) { FIELD(boilingPoint, specificGravity, molarMass, volumeFraction, moleFraction); }

FIELDS(Cuts) { FIELD(cuts); }

}  // namespace minreflux::wire
