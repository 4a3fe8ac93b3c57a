// K = γ Psat / P over an ideal gas, with γ by the original UNIFAC. Its slope by temperature is too
// poor for a heat of mixing.
#include "properties/group_activity.hpp"
#include "properties/models.hpp"

namespace minreflux {
namespace {

class Unifac {
 public:
  static constexpr bool hasHeatOfMixing = false;

  Unifac(const Compounds& compounds, const Interactions& /*pairs*/)
      : compounds_(compounds), groups_(originalUnifac(), compounds) {}

  void fill(Terms<Curve>& terms) const { groups_.fill(terms.kelvin, terms.lists[0]); }

  [[nodiscard]] PureLiquid pureLiquid(std::size_t i, const Terms<Curve>& terms) const {
    const Species& compound = compounds_[i];
    return {compound.lnVaporPressure(terms.kelvin), 0, -compound.latentHeatAt(terms.kelvin)};
  }

  template <typename T, typename X, typename Number>
  Bulk lnPhi(Phase phase, const Terms<T>& terms, const X& x, double /*pressure*/,
             Number* out) const {
    if (phase == Phase::vapor) {
      std::fill_n(out, compounds_.size(), 0.0);
      return {0, 1};
    }
    groups_.lnGamma(terms.lists[0], x, out);
    return plainLiquid;
  }

 private:
  const Compounds& compounds_;
  GroupActivity groups_;
};

}  // namespace

constinit const ModelKind unifac{
    .id = Model::unifac,
    .word = "unifac",
    .name = "UNIFAC",
    .hasActivity = true,
    .highestPressure = 600,
    .interactionOf =
        [](const Species&, const Species&) {
          return Interaction{.source = PairSource::estimated, .basis = "the original UNIFAC"};
        },
    .gapIn = [](const Compounds& compounds) { return gapInGroups(originalUnifac(), compounds); },
    .make = makeModel<Unifac>};

}  // namespace minreflux
