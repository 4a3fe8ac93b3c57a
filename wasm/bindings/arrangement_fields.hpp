// What the calls on arrangements take and give, in the manner of fields.hpp.
#pragma once

#include "fields.hpp"
#include "minreflux/arrangements.hpp"

namespace minreflux::wire {

FIELDS(ArrangementOptions) {
  FIELD(groups);
  FIELD(search);
}

struct ChosenArrangement {
  std::string name{};
  bool liquid = false;
  std::vector<double> point{};
  Grouping groups{};
};
FIELDS(ChosenArrangement) {
  FIELD(name);
  FIELD(liquid);
  FIELD(point);
  FIELD(groups);
}

struct ChosenPlace {
  double distillate = 0;
  double vapor = 0;
  Grouping groups{};
};
FIELDS(ChosenPlace) {
  FIELD(distillate);
  FIELD(vapor);
  FIELD(groups);
}

FIELDS(PureProduct) {
  FIELD(letter);
  FIELD(name);
  FIELD_AS(components, componentName);
  FIELD(alpha);
  FIELD(flow);
}

FIELDS(VminPoint) {
  FIELD(keys);
  FIELD(between);
  FIELD(distillate);
  FIELD(vapor);
  FIELD(vreb);
}

FIELDS(RankedArrangement) {
  FIELD(name);
  FIELD(vreb);
  FIELD_AS(known, omitted);
  FIELD(couplings);
  FIELD(liquid);
  FIELD(proved);
  FIELD(losesComponent);
  FIELD(point);
}

FIELDS(Arrangements) {
  OUTCOME();
  FIELD(products);
  FIELD(q);
  FIELD(petlyuk);
  FIELD(vmin);
  FIELD(sharp);
  FIELD(configurations);
  FIELD(kaibel);
}

FIELDS(ArrangedStream) {
  FIELD(name);
  FIELD(kind);
  FIELD(span);
  FIELD(flows);
  FIELD(q);
  FIELD(coupled);
}

FIELDS(ArrangedColumn) {
  FIELD(streams);
  FIELD(vapors);
  FIELD(reflux);
}

FIELDS(Arrangement) {
  OUTCOME();
  FIELD(products);
  FIELD(vreb);
  FIELD(columns);
}

}  // namespace minreflux::wire
