#include "column/knobs.hpp"

#include <algorithm>
#include <utility>

namespace minreflux {

Knobs::Knobs(const ColumnLayout& layout) : layout_(layout) {
  const Ends& ends = layout.ends;
  if (ends.areFitted()) list_.push_back({});
  for (std::size_t p = ends.setTotals() ? 0 : 1; p + 1 < layout.products.size(); ++p)
    list_.push_back({layout.products[p]});
  if (layout.freeFeed) list_.push_back({layout.freeFeed});

  topVapor = fixed(0);
  for (const ColumnLayout::Connection& stream : layout.connections)
    totals.push_back(fixed(stream.total));
  Affine& bottoms = totals.back() = fixed(1);
  for (Eigen::Index a = 0; a < size(); ++a) {
    const Affine own{Eigen::VectorXd::Unit(size(), a)};
    const auto n = list_[static_cast<std::size_t>(a)].connection;
    if (n) bottoms += n == layout.freeFeed ? own - totals[*n] : -1 * own;
    (n ? totals[*n] : topVapor) = own;
  }
  if (!ends.condenser && ends.reboiler) topVapor = totals.front();
  passSections();
  if (ends.reboiler) return;

  // No vapor rises from under the last stream.
  topVapor -= sections.back().vapor;
  if (!ends.condenser) bottoms -= totals.front() = topVapor;
  passSections();
}

void Knobs::passSections() {
  sections.clear();
  SectionFlows<Affine> section{topVapor, topVapor};
  for (std::size_t n = 0; n < layout_.sections(); ++n) {
    const ColumnLayout::Connection& stream = layout_.connections[n];
    section.pass(stream.kind, stream.q, totals[n], fixed(stream.boiled));
    sections.push_back(section);
  }
}

bool Knobs::isProductTotal(Eigen::Index knob) const {
  const auto n = list_[static_cast<std::size_t>(knob)].connection;
  return n && n != layout_.freeFeed;
}

Eigen::VectorXd Knobs::harder(Eigen::VectorXd values, double factor) const {
  const Ends& ends = layout_.ends;
  if (ends.areFitted()) {
    values(0) *= factor;
  } else if (ends.reboiler) {
    values(0) += (1 - 1 / factor) * totals.back().at(values) / 2;
  } else if (ends.freeFeed) {
    values(costly()) *= factor;
  } else if (ends.condenser) {
    values(0) /= factor;
  }
  return values;
}

template <typename Total>
Eigen::VectorXd Knobs::valuesOf(double vapor, const Total& total) const {
  Eigen::VectorXd values(size());
  for (std::size_t a = 0; a < list_.size(); ++a) {
    const auto n = list_[a].connection;
    values(indexOf(a)) = n ? total(layout_.connections[*n]) : vapor;
  }
  return values;
}

Eigen::VectorXd Knobs::valuesFor(double vapor, const std::vector<double>& byStream) const {
  const auto total = [&](const ColumnLayout::Connection& it) { return byStream[it.stream]; };
  return valuesOf(vapor, total) / layout_.table.totalFeed;
}

Setting Knobs::settingAt(double reflux, StageCounts stages) const {
  const auto total = [](const ColumnLayout::Connection& it) { return it.total; };
  return {valuesOf((reflux + 1) * layout_.connections[0].total, total), std::move(stages)};
}

StagePlan Knobs::planOf(const Setting& setting) const {
  StagePlan plan(layout_, 0, setting.stages);
  // Typed totals are kept while no knob moves them, since a tiny bottoms is lost in a difference.
  bool moved = !layout_.table.free.empty();
  for (std::size_t n = 0; n + 1 < totals.size(); ++n)
    moved = moved || totals[n].at(setting.values) != plan.totals[n];
  for (std::size_t n = 0; n < totals.size() && moved; ++n)
    plan.totals[n] = totals[n].at(setting.values);
  if (!layout_.ends.condenser) return plan;
  const double reflux = topVapor.at(setting.values) / plan.totals[0] - 1;
  plan.reflux = reflux > roundingShare ? reflux : 0;
  return plan;
}

}  // namespace minreflux
