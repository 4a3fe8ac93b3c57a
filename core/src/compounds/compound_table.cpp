#include "compounds/compound_table.hpp"

#include <map>

#include "compounds/data_table.hpp"

namespace minreflux {
namespace {

Species speciesIn(const DataTable::Row& row, const DataTable& dimers) {
  static const std::map<std::string_view, Family> families{{"hydrocarbon", Family::hydrocarbon},
                                                           {"alcohol", Family::alcohol},
                                                           {"water", Family::water},
                                                           {"polar", Family::polar},
                                                           {"other", Family::other}};
  Species compound{{row.text("name"), row.text("synonyms"), row.text("cas"),
                    families.at(row.text("kind")), row.number("mw"), row.number("tb"),
                    row.number("tc"), row.number("pc"), 0, row.text("formula")}};
  compound.id = row.text("id");
  compound.acentricFactor = row.number("omega");
  compound.boilingVolume = 1e-6 * row.number("v_liquid");
  compound.rackett = rackettFor(compound.acentricFactor);
  if (!row.text("t_melt").empty()) compound.meltingPoint = row.number("t_melt");
  compound.wagner = row.numbers<4>("vp_a").value();
  compound.alphaTerms = row.numbers<3>("pr_2");
  compound.latentTerms = row.numbers<5>("hv_a").value();
  compound.latentHeat = compound.latentHeatAt(compound.boilingPoint) / 1000;
  compound.heatCapacity = row.numbers<5>("cp_0").value();
  compound.heatCapacityUpTo = row.number("cp_tmax");
  compound.density = row.numbers<4>("rho_a");
  compound.surfaceTension = row.numbers<3>("st_a");
  if (const auto dimer = dimers.find(compound.id))
    compound.pairing = {dimer->number("dh"), dimer->number("ds")};
  compound.unifacGroups = row.text("unifac");
  compound.dortmundGroups = row.text("dortmund");
  compound.ppr78Groups = row.text("ppr78");
  return compound;
}

struct BuiltIn {
  BuiltIn() {
    const DataTable rows("compounds");
    const DataTable dimers("dimers");
    species.reserve(rows.size());
    for (std::size_t n = 0; n < rows.size(); ++n) species.push_back(speciesIn(rows[n], dimers));
    compounds.assign(species.begin(), species.end());
    for (std::size_t n = 0; n < rows.size(); ++n) species[n].source = &compounds[n];
  }

  std::vector<Compound> compounds;
  Compounds species;
};

const BuiltIn& builtIn() {
  static const BuiltIn table;
  return table;
}

}  // namespace

std::span<const Compound> compoundTable() { return builtIn().compounds; }

std::span<const Species> speciesTable() { return builtIn().species; }

}  // namespace minreflux
