// The tables of core/data against themselves, and petroleum cuts against published figures.
#include <doctest/doctest.h>

#include <cctype>
#include <cmath>
#include <map>
#include <set>
#include <string>

#include "compounds/compound_table.hpp"
#include "compounds/petroleum_cut.hpp"
#include "properties/flash.hpp"
#include "properties/models.hpp"
#include "support/difference.hpp"
#include "support/named.hpp"

using namespace minreflux;
using namespace minreflux::test;

namespace {

// Reads a formula such as (CH2OH)2, in which A and cy only mark a carbon.
double massOf(std::string_view formula) {
  const std::map<std::string, double> atoms{{"C", 12.011}, {"H", 1.008}, {"O", 15.999},
                                            {"N", 14.007}, {"S", 32.06}, {"Cl", 35.45}};
  std::vector<double> open{0};
  double last = 0;
  for (std::size_t at = 0; at < formula.size(); ++at) {
    const std::string symbol(formula.substr(at, formula.substr(at, 2) == "Cl" ? 2 : 1));
    if (atoms.count(symbol) > 0) {
      open.back() += last = atoms.at(symbol);
    } else if (symbol == "(") {
      open.push_back(0);
    } else if (symbol == ")") {
      last = open.back();
      open.pop_back();
      open.back() += last;
    } else if (std::isdigit(symbol[0]) != 0) {
      open.back() += (symbol[0] - '1') * last;
    }
  }
  return open.back();
}

}  // namespace

TEST_CASE("by every model, each compound boils at its boiling point with its latent heat") {
  for (const Species& compound : speciesTable()) {
    for (const ModelKind* kind : realModels()) {
      if (kind->gapIn({compound})) continue;
      CAPTURE(compound.name);
      CAPTURE(std::string(kind->name));
      const Flash flash = flashAtQ(*modelOf(*kind, {compound}), {1}, atmosphere, 1).value();
      CHECK(relativeError(flash.kelvin, compound.boilingPoint) < 0.004);
      // An equation of state has its latent heat from the slope of the vapor pressure instead.
      if (!kind->hasActivity && compound.family != Family::hydrocarbon) continue;
      CHECK(relativeError(flash.vaporEnthalpy - flash.liquidEnthalpy, 1000 * compound.latentHeat) <
            (kind->hasActivity ? 0.002 : 0.08));
    }
  }
}

TEST_CASE("hydrogen and carbon dioxide have their own acentric factors and vapor pressures") {
  const Species dioxide = speciesNamed("CO2").value();
  CHECK(std::abs(speciesNamed("H2").value().acentricFactor + 0.216) < 0.01);
  CHECK(std::abs(dioxide.acentricFactor - 0.224) < 0.002);
  CHECK(relativeError(std::exp(dioxide.lnVaporPressure(216.6)), 518) < 0.01);  // its triple point
  CHECK(relativeError(std::exp(dioxide.lnVaporPressure(273.15)), 3485) < 0.01);
}

TEST_CASE("each compound's groups add up to its molar mass") {
  const DataTable subgroups("unifac_groups");
  std::size_t covered = 0;
  for (const Species& compound : speciesTable()) {
    double mass = 0;
    for (const auto& [id, count] : groupsIn(compound.unifacGroups))
      mass += count * massOf(subgroups.find(id).value().text("name"));
    if (mass == 0) continue;
    CAPTURE(compound.name);
    CHECK(std::abs(mass - compound.molarMass) < 0.03);
    ++covered;
  }
  CHECK(covered >= 134);
}

TEST_CASE("each row of a table of pairs is of two compounds, once, and names its evidence") {
  std::set<std::string_view> ids;
  for (const Species& compound : speciesTable()) CHECK(ids.insert(compound.id).second);
  for (const char* name : {"nrtl", "kij"}) {
    const DataTable table(name);
    std::set<std::set<std::string_view>> pairs;
    for (std::size_t n = 0; n < table.size(); ++n) {
      CAPTURE(n);
      const DataTable::Row row = table[n];
      CHECK(ids.count(row.text("id1")) + ids.count(row.text("id2")) == 2);
      CHECK(pairs.insert({row.text("id1"), row.text("id2")}).second);
      CHECK(row.number("tmin") <= row.number("tmax"));
      CHECK(provenanceOf(row).source != PairSource::none);
      CHECK(row.text("source").find_first_not_of("VSYKGLHM") == std::string_view::npos);
    }
    CHECK(pairs.size() > 300);
  }
}

// Twu, Fluid Phase Equilibria 16 (1984) 137, whose figures are in °R and psia.
TEST_CASE("a petroleum cut has the constants of Twu's correlations") {
  const CutConstants cut = constantsOfCut(510, 1.097);
  CHECK(std::abs(1.8 * cut.criticalTemperature - 1380.3) < 0.1);
  CHECK(std::abs(cut.criticalPressure / 6.894757 - 556.8) < 0.1);
  CHECK(std::abs(cut.molarMass - 130.4) < 0.1);
}

TEST_CASE("an n-alkane, taken as a cut, has nearly its own constants") {
  const std::map<std::string, double> gravities{
      {"n-hexane", 0.664}, {"n-octane", 0.707}, {"n-decane", 0.734}, {"n-hexadecane", 0.777}};
  for (const auto& [name, gravity] : gravities) {
    const Species alkane = speciesNamed(name).value();
    const CutConstants cut = constantsOfCut(alkane.boilingPoint, gravity);
    CHECK(relativeError(cut.criticalTemperature, alkane.criticalTemperature) < 0.005);
    CHECK(relativeError(cut.criticalPressure, alkane.criticalPressure) < 0.05);
    CHECK(relativeError(cut.molarMass, alkane.molarMass) < 0.01);
    CHECK(std::abs(acentricFactorOfCut(alkane.boilingPoint, cut) - alkane.acentricFactor) < 0.03);
  }
}
