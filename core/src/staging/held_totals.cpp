#include "staging/held_totals.hpp"

#include <algorithm>
#include <cmath>

#include "input/specs.hpp"
#include "optimize/clash.hpp"
#include "optimize/sharp_split.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

// A total within this share of one that the case allows is that one, rounded.
constexpr double sameTotal = 1e-4;

std::string fieldOf(const ProductTotal& given) { return "totals." + given.name; }

std::size_t streamOf(const Case& column, const ProductTotal& given) {
  return indexOfName(column.streams, given.name).value_or(0);
}

void validateTotal(const Case& column, const ProductTotal& given, Report& report) {
  const auto s = indexOfName(column.streams, given.name);
  const std::string field = fieldOf(given);
  if (!s || !isProduct(column.streams[*s].kind)) {
    report.invalid("bad-totals",
                   "A total is given for " + given.name +
                       ", which is no product of the case. Remove it, or correct the name.",
                   {.field = field.c_str()});
  } else if (!(given.total >= 0 && given.total <= limits::largestFlow)) {
    report.invalid("bad-totals",
                   "The total of " + given.name + " is " + show(given.total) +
                       ". Enter a positive molar flow.",
                   {.field = field.c_str()});
  }
}

// Those that the typed flows and the other totals leave open.
std::vector<ProductTotal> openTotals(const ColumnLayout& layout,
                                     const std::vector<ProductTotal>& totals, Report& report) {
  const FlowTable& table = layout.table;
  std::vector<ProductTotal> open;
  double rest = sum(table.unplaced);
  auto left = std::count_if(layout.products.begin(), layout.products.end(), [&](std::size_t n) {
    return table.hasFreeFlows(layout.connections[n].stream);
  });
  for (const ProductTotal& given : totals) {
    const std::size_t s = streamOf(layout.column, given);
    const double typed = sum(table.flows[s]);
    const bool free = table.hasFreeFlows(s);
    if (free && --left > 0) {
      open.push_back(given);
      rest -= given.total - typed;
    } else if (const double fixed = typed + (free ? rest : 0);
               std::abs(given.total - fixed) > sameTotal * fixed) {
      report.infeasible("totals-clash",
                        "A total of " + show(given.total) + " for " + given.name +
                            " cannot meet the case, since " +
                            (free ? "the other products leave it " : "its flows add up to ") +
                            show(fixed) + ". Use that total, or change the case.",
                        {.field = fieldOf(given).c_str()});
    }
  }
  return open;
}

// How much of its component a spec asks a product to carry, if that alone is more than its total.
std::optional<std::string> overflowOf(const ColumnLayout& layout, std::size_t index,
                                      const std::vector<ProductTotal>& totals) {
  const Spec& spec = layout.column.specs[index];
  const auto component = placeOfSpec(layout.column, index).component;
  if (!component || !spec.min || spec.measure != Measure::recovery) return std::nullopt;
  const auto own = indexOfName(totals, spec.stream);
  double room = layout.table.totalFeed;
  for (const ProductTotal& given : totals) room -= given.total;
  if (own) room = totals[*own].total;
  const double fed = layout.table.feed[*component];
  if (*spec.min * fed <= room) return std::nullopt;
  return (own ? "A total of " + show(room) + " for " + spec.stream
              : "With " + describe(totals) + ", the " + show(room) + " left for " + spec.stream) +
         " cannot hold " + showPercent(*spec.min) + " of the " + show(fed) + " of " +
         *spec.component + ", which is " + show(*spec.min * fed) + ".";
}

// `column` ends with a spec for each total.
std::string explainClash(const ColumnLayout& layout, const Case& column,
                         const std::vector<ProductTotal>& totals) {
  const std::size_t stated = layout.column.specs.size();
  for (std::size_t n = 0; n < stated; ++n) {
    if (const auto overflow = overflowOf(layout, n, totals)) return *overflow;
  }
  std::vector<std::string> wishes;
  for (const std::size_t n : specsAgainstBalances(column, layout.table)) {
    if (n < stated) wishes.push_back("“" + describe(column.specs[n]) + "”");
  }
  std::string text =
      "With " + describe(totals) + ", the balances do not allow " +
      (wishes.empty() ? "the typed flows and a feed of " + show(layout.table.totalFeed)
                      : showList(wishes)) +
      ".";
  const FlowModel stating(layout.column, layout.table);
  for (const ProductTotal& given : totals) {
    const auto [least, most] = rangeOfTotal(stating, streamOf(column, given));
    if (given.total >= least && given.total <= most) continue;
    text += " The case needs " +
            (given.total < least ? "at least " + show(least, 5) : "at most " + show(most, 5)) +
            " for " + given.name + ".";
  }
  return text;
}

void holdKnobs(const ColumnModel& model, const std::vector<ProductTotal>& totals, Goal& goal,
               Report& report) {
  const ColumnLayout& layout = model.layout;
  for (const std::size_t n : layout.products) {
    const Stream& product = layout.column.streams[layout.connections[n].stream];
    const auto given = indexOfName(totals, product.name);
    if (!given) continue;
    if (isEnd(product.kind) && !layout.ends.setTotals()) {
      report.invalid("bad-totals",
                     "With neither condenser nor reboiler, the feeds set the total of " +
                         product.name + ". Remove that total.",
                     {.field = fieldOf(totals[*given]).c_str()});
    }
    goal.addEquation(model.knobs.totals[n] - totals[*given].total / layout.table.totalFeed);
  }
}

}  // namespace

void holdTotals(const ColumnModel& model, const std::vector<ProductTotal>& totals, Goal& goal,
                Report& report) {
  const ColumnLayout& layout = model.layout;
  for (const ProductTotal& given : totals) validateTotal(layout.column, given, report);
  if (!report.ok()) return;
  if (!layout.ends.areOrdinary()) return holdKnobs(model, totals, goal, report);
  std::vector<ProductTotal> open = openTotals(layout, totals, report);
  if (!report.ok() || open.empty()) return;

  Case held = layout.column;
  for (ProductTotal& given : open) {
    const auto [least, most] = rangeOfTotal(FlowModel(held, layout.table), streamOf(held, given));
    const double allowed = std::min(std::max(given.total, least), most);
    if (std::abs(given.total - allowed) <= sameTotal * given.total) given.total = allowed;
    held.specs.push_back(
        {.stream = given.name, .measure = Measure::flow, .min = given.total, .max = given.total});
  }
  if (clashesWithBalances(held, layout.table)) {
    report.infeasible("totals-clash",
                      explainClash(layout, held, open) + " Change a total, or ease a spec.",
                      {.field = fieldOf(open.front()).c_str()});
    return;
  }
  holdKnobs(model, open, goal, report);
}

std::string describe(const std::vector<ProductTotal>& totals) {
  std::vector<std::string> each;
  each.reserve(totals.size());
  for (const ProductTotal& given : totals) each.push_back(show(given.total) + " for " + given.name);
  return showList(each);
}

}  // namespace minreflux
