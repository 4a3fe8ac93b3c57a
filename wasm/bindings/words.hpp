// The word that JavaScript has for each value of an enum.
#pragma once

#include "description.hpp"
#include "for_each.hpp"
#include "minreflux/compare.hpp"
#include "minreflux/cost.hpp"
#include "minreflux/diagrams.hpp"
#include "minreflux/size.hpp"
#include "properties/models.hpp"

namespace minreflux::wire {

// Each gives null past the last value. A name such as timeLimit stands for "time-limit". The build
// makes a switch that lacks a value an error.
#define WORD(name)            \
  case decltype(value)::name: \
    return #name;
#define WORDS(Enum, ...)                                      \
  inline const char* wordFor(Tag<Enum> /*tag*/, Enum value) { \
    switch (value) { FOR_EACH(WORD, __VA_ARGS__) }            \
    return nullptr;                                           \
  }

WORDS(Status, ok, infeasible, invalid, failed)
WORDS(Severity, error, warning)
WORDS(StreamKind, distillate, feed, sidedraw, bottoms, exchanger)
WORDS(EndExchanger, fitted, none)
WORDS(Measure, recovery, purity, flow)
WORDS(Basis, mole, mass)
WORDS(BoundKind, feed, sidedraw, section, dry, floor)
WORDS(Phase, liquid, vapor)
WORDS(SearchStop, finished, timeLimit, workLimit, memoryLimit, precisionLimit, noProgress, noBound)
WORDS(Verdict, agrees, finiteStages, shortSection, sharperProducts, noLongColumn, otherProducts)
WORDS(Standing, met, sharper, missed)
WORDS(SavingCause, unfinishedSearch, shortSections, fallingRoot, otherProducts)
WORDS(PinchKind, saddle, node)
WORDS(SweptInput, q, flow, alpha, temperature, pressure, spec)
WORDS(Bottleneck, flooding, condenser, reboiler)
WORDS(Equipment, shell, trays, condenser, reboiler, furnace, compressor)
WORDS(Definition, table, constants, antoine, boilingPoint, cut)
WORDS(PairSource, measured, estimated, typed, none)
WORDS(CurveMethod, trueBoilingPoint, astmD86)

inline const char* wordFor(Tag<Model> /*tag*/, Model value) {
  if (const ModelKind* kind = kindOf(value)) return kind->word;
  return value == Model::constantAlpha ? "constant-alpha" : nullptr;
}

inline const char* wordFor(Tag<SectionLengths> /*tag*/, SectionLengths value) {
  switch (value) {
    case SectionLengths::longOnly:
      return "long";
    case SectionLengths::any:
      return "any";
  }
  return nullptr;
}

}  // namespace minreflux::wire
