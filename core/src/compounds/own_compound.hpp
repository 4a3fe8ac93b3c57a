// A component's compound: the table's, the table's with some constants replaced, or the user's own.
#pragma once

#include <optional>
#include <string>

#include "compounds/species.hpp"

namespace minreflux {

// Why a component's constants make no compound.
struct BadConstants {
  const char* field;
  std::string message;
};

struct Identity {
  std::optional<Species> compound{};  // unset for a mere label, and beside a fault
  std::optional<BadConstants> fault{};
};

bool hasOwnConstants(const Component& component);

// The component must outlive the compound, which points at its name.
Identity identityOf(const Component& component);

// For a compound that has only a boiling point, multiplies the entropy of Trouton's rule, and so
// its latent heat. Any other stays as it is.
Species withEntropyTimes(Species compound, double factor);

}  // namespace minreflux
