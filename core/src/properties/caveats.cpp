#include "properties/caveats.hpp"

#include <algorithm>
#include <cmath>

#include "compounds/constants.hpp"
#include "compounds/unifac_groups.hpp"
#include "input/conditions.hpp"
#include "properties/liquid_behavior.hpp"
#include "properties/named_mixture.hpp"
#include "properties/unifac.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// Pairs are tried among this many of the main components, since every call comes through here.
constexpr std::size_t mostPaired = 8;
// An aromatic and a saturate that boil within this many K may form an azeotrope.
constexpr double closeBoiling = 20;
constexpr double minorShare = 0.005;
constexpr double unifacPressure = 600;

bool holds(const Compound& compound, int main) {
  const auto groups = groupsOf(compound);
  return std::any_of(groups.begin(), groups.end(),
                     [&](const Subgroup* group) { return group->main == main; });
}

bool isSaturate(const Compound& compound) {
  const auto groups = groupsOf(compound);
  return !groups.empty() && std::all_of(groups.begin(), groups.end(), [](const Subgroup* group) {
    return group->main == alkaneGroup;
  });
}

class Adviser {
 public:
  Adviser(const Case& column, Report& report)
      : column_(column),
        report_(report),
        model_(column.model.value_or(Model::constantAlpha)),
        compounds_(compoundsOf(column)),
        feed_(mixedFeed(column)) {
    for (std::size_t i = 0; i < feed_.size(); ++i) {
      if (compounds_[i] != nullptr && feed_[i] > 0) fed_.push_back(i);
    }
  }

  PairFindings advise() {
    if (fed_.size() < 2) return {};
    const auto polar = namesOf([](const Compound& it) { return isPolar(it); });
    if (model_ == Model::unifac) {
      warnOfUnifac();
    } else {
      if (!polar.empty()) warnOfPolar(polar);
      warnOfCloseBoilers();
    }
    return polar.empty() && model_ != Model::unifac ? PairFindings{} : findPairs();
  }

 private:
  template <typename Test>
  [[nodiscard]] std::vector<std::string> namesOf(const Test& test) const {
    std::vector<std::string> names;
    for (const std::size_t i : fed_) {
      if (test(*compounds_[i])) names.push_back(column_.components[i].name);
    }
    return names;
  }

  [[nodiscard]] std::string both(std::size_t i, std::size_t j) const {
    return column_.components[i].name + " and " + column_.components[j].name;
  }

  void warnOfPolar(const std::vector<std::string>& polar) {
    Compounds fed;
    for (const std::size_t i : fed_) fed.push_back(compounds_[i]);
    const auto gap = Unifac::gapIn(fed);
    const bool alike =
        namesOf([](const Compound& it) { return it.family != Family::alcohol; }).empty();
    report_.warn(
        "not-ideal",
        "With " + showList(polar) +
            (alike ? " the mixture may not be ideal" : " the mixture is not ideal") +
            (isReal(model_) ? ", which Peng–Robinson does not describe. "
                            : ", so a constant α can be far off, and misses azeotropes. ") +
            (gap ? "UNIFAC cannot help, as it has no " + gap->missing +
                       ": check the answer against measured data."
                 : "The UNIFAC model allows for that."),
        {.field = "model"});
  }

  void warnOfCloseBoilers() {
    const double least = minorShare * sum(feed_);
    for (const std::size_t i : fed_) {
      for (const std::size_t j : fed_) {
        const Compound& one = *compounds_[i];
        const Compound& other = *compounds_[j];
        const bool sour = one.name == "carbon dioxide" || one.name == "hydrogen sulfide";
        const double apart = std::abs(one.boilingPoint - other.boilingPoint);
        if (i == j || other.family != Family::hydrocarbon || std::min(feed_[i], feed_[j]) < least ||
            apart > (sour ? 1.5 : 1) * closeBoiling ||
            !(sour || (one.family == Family::hydrocarbon && holds(one, aromaticGroup) &&
                       isSaturate(other))))
          continue;
        report_.warn("close-boilers",
                     "The compounds " + both(i, j) +
                         " boil close together but are unlike, and may form an azeotrope that " +
                         (isReal(model_) ? "Peng–Robinson" : "a constant α") +
                         " misses. If the column is to part them, " +
                         (sour ? "check it against measured data." : "choose the UNIFAC model."),
                     {.field = "model"});
        return;
      }
    }
  }

  void warnOfUnifac() {
    if (bottomPressure(column_) > unifacPressure) {
      report_.warn("model-range",
                   "UNIFAC takes the vapor as ideal, which holds up to about " +
                       show(unifacPressure) + " kPa. At " + show(bottomPressure(column_)) +
                       " kPa the reflux may come out too low.",
                   {.field = "model"});
    }
    const auto acids = namesOf([](const Compound& it) { return holds(it, acidGroup); });
    if (acids.empty()) return;
    report_.warn("model-range",
                 "The molecules of " + showList(acids) +
                     " pair up in the vapor, which this model leaves out. It can then find an "
                     "azeotrope where there is none, as it does for acetic acid and water. Check "
                     "the answer against measured data.",
                 {.field = "model"});
  }

  PairFindings findPairs() {
    std::vector<std::size_t> main = fed_;
    std::stable_sort(main.begin(), main.end(),
                     [&](std::size_t a, std::size_t b) { return feed_[a] > feed_[b]; });
    main.resize(std::min(main.size(), mostPaired));
    std::sort(main.begin(), main.end());
    PairFindings found;
    std::vector<std::string> splits;
    for (const std::size_t i : main) {
      for (const std::size_t j : main) {
        const Compounds pair{compounds_[i], compounds_[j]};
        const double critical = std::min(pair[0]->criticalPressure, pair[1]->criticalPressure);
        if (j <= i || !(topPressure(column_) < critical / 2) || Unifac::gapIn(pair)) continue;
        // UNIFAC is no judge of acids, unless the user has made it one.
        if (model_ != Model::unifac && (holds(*pair[0], acidGroup) || holds(*pair[1], acidGroup)))
          continue;
        const auto [splitting, azeotrope] =
            behaviorOf(*propertiesOf(Model::unifac, pair), topPressure(column_));
        if (splitting == Splitting::clear) {
          found.splits.push_back({i, j});
          splits.push_back(both(i, j));
        }
        if (azeotrope) found.azeotropes.emplace_back(*azeotrope).components = {i, j};
      }
    }
    std::string sentences;
    for (const Azeotrope& azeotrope : found.azeotropes)
      sentences += (sentences.empty() ? "" : "; ") + describe(column_, azeotrope);
    if (!sentences.empty()) {
      report_.warn("azeotrope", "By UNIFAC at " + show(topPressure(column_)) + " kPa, " +
                                    sentences + ". No column takes a pair past its azeotrope.");
    }
    for (const std::string& pair : splits) {
      report_.warn("two-liquids", "By UNIFAC, liquid " + pair +
                                      " do not mix in all proportions. Where two liquids form, no "
                                      "answer here holds.");
    }
    return found;
  }

  const Case& column_;
  Report& report_;
  Model model_;
  Compounds compounds_;
  PerComponent feed_;
  std::vector<std::size_t> fed_;  // those that are known compounds
};

}  // namespace

PairFindings warnOfMixture(const Case& column, Report& report) {
  if (column.components.size() > limits::components) return {};
  return Adviser(column, report).advise();
}

std::string describe(const Case& column, const Azeotrope& azeotrope) {
  const std::string& first = column.components[azeotrope.components[0]].name;
  return first + " and " + column.components[azeotrope.components[1]].name +
         " form an azeotrope of " + show(100 * azeotrope.fraction, 3) + " mol% " + first + " at " +
         showTemperature(azeotrope.temperature);
}

}  // namespace minreflux
