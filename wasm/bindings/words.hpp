// The word that JavaScript has for each value of an enum.
#pragma once

#include "description.hpp"
#include "minreflux/compare.hpp"
#include "minreflux/stages.hpp"
#include "properties/models.hpp"

namespace minreflux::wire {

// Gives null past the last value.
#define WORDS(Enum) inline const char* wordFor(Tag<Enum> /*tag*/, Enum value)

WORDS(Status) {
  switch (value) {
    case Status::ok:
      return "ok";
    case Status::infeasible:
      return "infeasible";
    case Status::invalid:
      return "invalid";
    case Status::failed:
      return "failed";
  }
  return nullptr;
}

WORDS(Severity) {
  switch (value) {
    case Severity::error:
      return "error";
    case Severity::warning:
      return "warning";
  }
  return nullptr;
}

WORDS(StreamKind) {
  switch (value) {
    case StreamKind::distillate:
      return "distillate";
    case StreamKind::feed:
      return "feed";
    case StreamKind::sidedraw:
      return "sidedraw";
    case StreamKind::bottoms:
      return "bottoms";
    case StreamKind::exchanger:
      return "exchanger";
  }
  return nullptr;
}

WORDS(Model) {
  if (const ModelKind* kind = kindOf(value)) return kind->word;
  return value == Model::constantAlpha ? "constant-alpha" : nullptr;
}

WORDS(Measure) {
  switch (value) {
    case Measure::recovery:
      return "recovery";
    case Measure::purity:
      return "purity";
    case Measure::flow:
      return "flow";
  }
  return nullptr;
}

WORDS(Basis) {
  switch (value) {
    case Basis::mole:
      return "mole";
    case Basis::mass:
      return "mass";
  }
  return nullptr;
}

WORDS(BoundKind) {
  switch (value) {
    case BoundKind::feed:
      return "feed";
    case BoundKind::sidedraw:
      return "sidedraw";
    case BoundKind::section:
      return "section";
    case BoundKind::dry:
      return "dry";
    case BoundKind::floor:
      return "floor";
  }
  return nullptr;
}

WORDS(Phase) {
  switch (value) {
    case Phase::liquid:
      return "liquid";
    case Phase::vapor:
      return "vapor";
  }
  return nullptr;
}

WORDS(SearchStop) {
  switch (value) {
    case SearchStop::finished:
      return "finished";
    case SearchStop::timeLimit:
      return "time-limit";
    case SearchStop::workLimit:
      return "work-limit";
    case SearchStop::memoryLimit:
      return "memory-limit";
    case SearchStop::precisionLimit:
      return "precision-limit";
    case SearchStop::noProgress:
      return "no-progress";
    case SearchStop::noBound:
      return "no-bound";
  }
  return nullptr;
}

WORDS(Verdict) {
  switch (value) {
    case Verdict::agrees:
      return "agrees";
    case Verdict::finiteStages:
      return "finite-stages";
    case Verdict::shortSection:
      return "short-section";
    case Verdict::sharperProducts:
      return "sharper-products";
    case Verdict::noLongColumn:
      return "no-long-column";
    case Verdict::otherProducts:
      return "other-products";
  }
  return nullptr;
}

WORDS(SectionLengths) {
  switch (value) {
    case SectionLengths::longOnly:
      return "long";
    case SectionLengths::any:
      return "any";
  }
  return nullptr;
}

WORDS(SavingCause) {
  switch (value) {
    case SavingCause::unfinishedSearch:
      return "unfinished-search";
    case SavingCause::shortSections:
      return "short-sections";
    case SavingCause::fallingRoot:
      return "falling-root";
    case SavingCause::otherProducts:
      return "other-products";
  }
  return nullptr;
}

WORDS(SweptInput) {
  switch (value) {
    case SweptInput::q:
      return "q";
    case SweptInput::flow:
      return "flow";
    case SweptInput::alpha:
      return "alpha";
  }
  return nullptr;
}

}  // namespace minreflux::wire
