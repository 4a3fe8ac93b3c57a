#include "compounds/names.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "compounds/compound_table.hpp"

namespace minreflux {
namespace {

// Aspen Plus cuts a name to this many characters, or to five and a number.
constexpr std::size_t idLength = 8;

bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

std::string keyOf(std::string_view name) {
  std::string key;
  for (const char letter : name) {
    if (std::string_view(" -_,\t").find(letter) != std::string_view::npos) continue;
    key += letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
  }
  return key;
}

// For each compound, "|name|synonym|…|CAS number|" as keys.
std::vector<std::string> namesOfCompounds() {
  std::vector<std::string> all;
  for (const Compound& compound : compoundTable()) {
    std::string& names = all.emplace_back("|");
    for (const auto part : {compound.name, compound.synonyms, compound.cas}) {
      names.append(keyOf(part)).append("|");
    }
  }
  return all;
}

using NameIndex = std::vector<std::pair<std::string, std::size_t>>;

NameIndex indexOfNames() {
  NameIndex index;
  const std::vector<std::string> all = namesOfCompounds();
  for (std::size_t n = 0; n < all.size(); ++n) {
    for (std::size_t at = 1, end = 0; at < all[n].size(); at = end + 1) {
      end = all[n].find('|', at);
      if (end > at) index.emplace_back(all[n].substr(at, end - at), n);
    }
  }
  std::sort(index.begin(), index.end());
  return index;
}

using Matches = std::vector<const Compound*>;

Matches withNamePart(const std::string& part) {
  static const std::vector<std::string> allNames = namesOfCompounds();
  Matches found;
  for (std::size_t n = 0; n < allNames.size(); ++n) {
    if (allNames[n].find(part) != std::string::npos) found.push_back(&compoundTable()[n]);
  }
  return found;
}

Matches withFormula(const std::string& key) {
  Matches found;
  for (const Compound& compound : compoundTable()) {
    if (keyOf(compound.formula) == key) found.push_back(&compound);
  }
  return found;
}

// "C6" is any of the hexanes.
Matches alkanesOf(const std::string& key) {
  if (key.size() < 2 || key.size() > 3 || key[0] != 'c') return {};
  if (!std::all_of(key.begin() + 1, key.end(), isDigit)) return {};
  return withFormula(key + "h" + std::to_string(2 * std::stoi(key.substr(1)) + 2));
}

// "BENZE-01" gives "BENZE", and "C6H14-1" gives "C6H14".
std::string_view beforeNumber(std::string_view name) {
  const std::size_t hyphen = name.rfind('-');
  if (hyphen == std::string_view::npos || hyphen + 1 == name.size()) return {};
  const std::string_view number = name.substr(hyphen + 1);
  return std::all_of(number.begin(), number.end(), isDigit) ? name.substr(0, hyphen) : "";
}

Matches shortenedTo(std::string_view name) {
  const bool isId = name.size() == idLength && std::none_of(name.begin(), name.end(), [](char c) {
                      return c == ' ' || (c >= 'a' && c <= 'z');
                    });
  if (!isId || std::all_of(name.begin(), name.end(), isDigit)) return {};
  const std::string_view start = beforeNumber(name);
  const std::string key = keyOf(start.size() == idLength - 3 ? start : name);
  return key.size() < 3 ? Matches{} : withNamePart("|" + key);
}

}  // namespace

std::optional<Species> speciesNamed(std::string_view name) {
  static const NameIndex index = indexOfNames();
  const std::string key = keyOf(name);
  const auto found = std::partition_point(index.begin(), index.end(),
                                          [&](const auto& entry) { return entry.first < key; });
  return found != index.end() && found->first == key ? std::optional(speciesTable()[found->second])
                                                     : std::nullopt;
}

CompoundMatch matchName(std::string_view name) {
  if (const auto exact = speciesNamed(name)) return {.compound = exact->source};
  CompoundMatch match;
  const std::string key = keyOf(name);
  if (key.empty() || key.find('|') != std::string::npos) return match;
  // The number after a formula picks an isomer by a list that is the simulator's own.
  match.candidates = withFormula(keyOf(beforeNumber(name)));
  if (!match.candidates.empty()) return match;
  for (const Matches& fitting : {withFormula(key), alkanesOf(key), shortenedTo(name)}) {
    if (!fitting.empty()) return {.candidates = fitting, .standsForCandidates = true};
  }
  // A plural, as in "xylenes", names the same candidates.
  const std::string stem = key.substr(0, key.size() - (key.back() == 's' ? 1 : 0));
  if (stem.size() >= 4) match.candidates = withNamePart(stem);
  return match;
}

}  // namespace minreflux
