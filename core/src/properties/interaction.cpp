#include "properties/interaction.hpp"

#include <utility>

#include "support/report.hpp"

namespace minreflux {

Interaction Interaction::reversed() const {
  Interaction other = *this;
  std::swap(other.nrtl.a12, other.nrtl.a21);
  std::swap(other.nrtl.b12, other.nrtl.b21);
  return other;
}

Interaction provenanceOf(const DataTable::Row& row) {
  struct Evidence {
    char letter;
    bool isMeasured;
    const char* words;
  };
  constexpr std::array<Evidence, 8> kinds{{
      {'V', true, "bubble points from NIST"},
      {'S', true, "ChemSep's parameters"},
      {'Y', true, "a published x–y table"},
      {'K', true, "Henry's constants from IAPWS"},
      {'G', false, "activity at infinite dilution"},
      {'L', false, "tie lines of two liquids"},
      {'H', false, "heats of mixing"},
      {'M', false, "being known to mix"},
  }};
  const std::string_view letters = row.text("source");
  Interaction pair{
      .source = PairSource::estimated, .range = row.numbers<2>("tmin"), .isHenry = letters == "K"};
  std::vector<std::string> evidence;
  for (const Evidence& kind : kinds) {
    if (letters.find(kind.letter) == std::string_view::npos) continue;
    if (kind.letter == 'M' && pair.source == PairSource::measured)
      continue;  // it goes without saying
    evidence.emplace_back(kind.words);
    if (kind.isMeasured) pair.source = PairSource::measured;
  }
  pair.basis = (pair.source == PairSource::measured ? "" : "modified UNIFAC, corrected for ") +
               showList(evidence);
  if (!row.text("miss_percent").empty()) pair.miss = row.number("miss_percent");
  return pair;
}

}  // namespace minreflux
