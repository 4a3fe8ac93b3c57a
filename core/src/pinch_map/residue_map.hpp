// The residue curves and azeotropes of a case of three components.
#pragma once

#include "minreflux/types/diagram.hpp"
#include "pinch_map/boiling_surface.hpp"
#include "properties/mixture.hpp"

namespace minreflux {

// Reports a case that is not fed three components.
void validateTernary(const Case& column, Report& report);

// The surface is the fluid's, at the top pressure.
void drawResidueMap(const Mixture& mixture, const Fluid& fluid, const BoilingSurface& surface,
                    ResidueMap& map, Report& report);

// Whether a liquid of a fluid of three components lies at a distillation boundary.
bool isAtBoundary(const Fluid& fluid, double pressure, const std::vector<double>& liquid);

}  // namespace minreflux
