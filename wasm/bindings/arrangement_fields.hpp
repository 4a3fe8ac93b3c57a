// What the calls on arrangements take and give, in the manner of fields.hpp.
#pragma once

#include "fields.hpp"
#include "minreflux/arrangements.hpp"

namespace minreflux::wire {

FIELDS(ArrangementOptions) { FIELD(groups, search); }

struct ChosenArrangement {
  std::string name{};
  bool liquid = false;
  std::vector<double> point{};
  Grouping groups{};
};
FIELDS(ChosenArrangement) { FIELD(name, liquid, point, groups); }

struct ChosenPlace {
  double distillate = 0;
  double vapor = 0;
  Grouping groups{};
};
FIELDS(ChosenPlace) { FIELD(distillate, vapor, groups); }

FIELDS(PureProduct) {
  FIELD(letter, name);
  FIELD_AS(components, componentName);
  FIELD(alpha, flow);
}

FIELDS(VminPoint) { FIELD(keys, between, distillate, vapor, vreb); }

FIELDS(RankedArrangement) {
  FIELD(name, vreb);
  FIELD_AS(known, omitted);
  FIELD(couplings, liquid, proved, losesComponent, point);
  FIELD_AS(duty, omitted);
}

FIELDS(Arrangements) { FIELD(products, q, petlyuk, vmin, sharp, configurations, kaibel); }

FIELDS(ArrangedStream) { FIELD(name, kind, span, flows, q, coupled); }

FIELDS(ArrangedColumn) { FIELD(streams, vapors, reflux); }

FIELDS(Arrangement) {
  FIELD(products, vreb, columns);
  FIELD_AS(duty, omitted);
}

}  // namespace minreflux::wire
