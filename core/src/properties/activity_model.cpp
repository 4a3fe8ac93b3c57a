#include "properties/activity_model.hpp"

#include <algorithm>
#include <cmath>

#include "properties/models.hpp"

namespace minreflux {

// No case can ask for it. Results report it as constant α.
constinit const ModelKind raoult{.id = Model::constantAlpha,
                                 .word = nullptr,
                                 .name = "Raoult's law",
                                 .make = makeModel<ActivityModel>};

void ActivityModel::evaluate(Phase phase, const double* x, double kelvin, double pressure,
                             PhaseState& state) const {
  constexpr double nudge = 1e-5;  // K, for the slopes by temperature
  const bool liquid = phase == Phase::liquid;
  state.packing = liquid ? 1 : 0;
  state.compressibility = liquid ? 0 : 1;
  state.enthalpy = state.enthalpyByT = 0;
  for (std::size_t i = 0; i < width(); ++i) {
    const Species& compound = compounds_[i];
    const double latent = liquid ? compound.latentHeatAt(kelvin) : 0;
    const double warmer = liquid ? compound.latentHeatAt(kelvin + nudge) : 0;
    state.enthalpyByX[i] = compound.gas.enthalpy(kelvin) - latent;
    state.enthalpy += x[i] * state.enthalpyByX[i];
    state.enthalpyByT += x[i] * (compound.gas.heatCapacity(kelvin) - (warmer - latent) / nudge);
    state.lnPhi[i] = liquid ? roughLnK(i, kelvin, pressure) : 0;
    state.lnPhiByT[i] = liquid ? roughLnK(i, kelvin + nudge, pressure) : 0;
  }
  std::fill(state.lnPhiByX.begin(), state.lnPhiByX.end(), 0);
  if (liquid) {
    addLnGamma(x, kelvin, state.lnPhi.data(), state.lnPhiByX.data());
    addLnGamma(x, kelvin + nudge, state.lnPhiByT.data(), nullptr);
  }
  for (std::size_t i = 0; i < width(); ++i)
    state.lnPhiByT[i] = (state.lnPhiByT[i] - state.lnPhi[i]) / nudge;
}

double ActivityModel::roughLnK(std::size_t i, double kelvin, double pressure) const {
  return compounds_[i].lnVaporPressure(kelvin) - std::log(pressure);
}

}  // namespace minreflux
