#include "properties/models.hpp"

#include <algorithm>

#include "properties/nrtl.hpp"

namespace minreflux {

const ModelKind& chooseModel(const Compounds& compounds, const std::vector<double>& fractions,
                             double pressure, const std::vector<const PairData*>& typed) {
  constexpr double trace = 0.02;
  constexpr double lowPressure = 500;
  const auto anyHas = [&](auto member) {
    return std::any_of(typed.begin(), typed.end(),
                       [&](const PairData* pair) { return (pair->*member).has_value(); });
  };
  if (pengRobinson.gapIn(compounds) || anyHas(&PairData::nrtl)) return nrtl;
  if (anyHas(&PairData::kij)) return pengRobinson;

  double water = 0;
  double gases = 0;
  double polar = 0;
  bool suitsNrtl = !typed.empty();
  for (std::size_t i = 0; i < compounds.size(); ++i) {
    const Species& compound = compounds[i];
    water += compound.family == Family::water ? fractions[i] : 0;
    gases += compound.isGas() ? fractions[i] : 0;
    polar += compound.isPolar() ? fractions[i] : 0;
    suitsNrtl = suitsNrtl || compound.isPolar() ||
                (!compound.dortmundGroups.empty() && compound.ppr78Groups.empty());
  }
  // Peng–Robinson misses the solubility of gases in water by up to 10,000 times.
  if (water > 0.1) {
    double rest = 1;
    for (std::size_t i = 0; i < compounds.size(); ++i)
      rest -= dissolvesByHenry(compounds[i]) ? fractions[i] : 0;
    if (water >= 0.9 * rest) return nrtl;
  }
  const bool liquids = polar > trace || (pressure <= lowPressure && suitsNrtl);
  return gases <= trace && liquids ? nrtl : pengRobinson;
}

}  // namespace minreflux
