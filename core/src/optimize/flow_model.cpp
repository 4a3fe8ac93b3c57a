#include "optimize/flow_model.hpp"

#include <algorithm>
#include <cmath>

#include "optimize/rules.hpp"
#include "support/numbers.hpp"

namespace minreflux {
namespace {

using Eigen::Index;

constexpr double largestTopVapor = 1e7;

Form combine(const Eigen::MatrixXd& forms, const PerGroup& factors) {
  Form form = Form::Zero(forms.rows());
  for (std::size_t g = 0; g < factors.size(); ++g) form += factors[g] * forms.col(indexOf(g));
  return form;
}

// Going down, whenever the net flow is nearly zero, the largest free flow since the last such
// place makes it exactly zero. The same rule closes the balance at the bottom.
void snapNetFlows(const Case& column, const std::vector<Cell>& free, std::size_t i, double noise,
                  FlowTable& table) {
  double net = 0;
  double* largest = nullptr;
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    double& flow = table.flows[s][i];
    net += withdrawn(column.streams[s].kind) * flow;
    const bool adjustable = std::any_of(free.begin(), free.end(), [&](const Cell& cell) {
      return cell.stream == s && cell.component == i;
    });
    if (adjustable && flow > (largest != nullptr ? *largest : 0)) largest = &flow;
    const bool last = s + 1 == column.streams.size();
    if (largest == nullptr || (std::abs(net) > noise && !last) || net >= *largest) continue;
    *largest -= net;
    net = 0;
    largest = nullptr;
  }
}

}  // namespace

FlowModel::FlowModel(const Case& stated, const FlowTable& settled)
    : column(stated),
      table(settled),
      groups(stated, settled),
      freeGroups_(groups.size()),
      groupFeed_(groups.gather(settled.feed)) {
  for (std::size_t n = 0; n < table.free.size(); ++n) {
    if (!table.takesTheRest(n)) ++unknowns_;
    freeGroups_[groups.groupOf[table.free[n].component].value_or(0)] = true;
  }
  Eigen::MatrixXd net = Eigen::MatrixXd::Zero(unknowns_ + 1, indexOf(groups.size()));
  // Above the distillate, all of the top vapor comes back as liquid.
  const Form topVapor = Form::Unit(unknowns_ + 1, unknowns_ - 1);
  SectionFlows<Form> section{topVapor, topVapor};
  for (std::size_t s = 0; s < column.streams.size(); ++s) {
    if (!table.isActive(s)) continue;
    const Port& port = ports.emplace_back(makePort(column, table, groups, s));
    Eigen::MatrixXd& flows = portFlows_.emplace_back(Eigen::MatrixXd::Zero(net.rows(), net.cols()));
    for (std::size_t i = 0; i < column.components.size(); ++i) {
      if (const auto group = groups.groupOf[i]) flows.col(indexOf(*group)) += cell({s, i});
    }
    net += withdrawn(port.kind) * flows;
    section.pass(port.kind, port.q, flows.rowwise().sum(), constant(port.boiled));
    flows_.push_back(section);
    Eigen::MatrixXd& below = netFlows_.emplace_back(net);
    for (std::size_t g = 0; g < groups.size(); ++g) {
      double& fixed = below(unknowns_, indexOf(g));
      if (std::abs(fixed) <= roundingShare * groupFeed_[g]) fixed = 0;
      if (isFree(g)) continue;
      fixed = 0;
      for (const std::size_t i : groups.members(g)) {
        fixed += netFlowBelow(column, table, {s, i}) / groups.unit;
      }
    }
  }
}

Form FlowModel::constant(double value) const {
  Form form = Form::Zero(unknowns_ + 1);
  form(unknowns_) = value;
  return form;
}

Form FlowModel::cell(Cell place) const {
  Form form = constant(table.flows[place.stream][place.component] / groups.unit);
  const double shared = table.unplaced[place.component] / groups.unit;
  Index first = 0;  // of the unknowns of the component at hand
  Index next = 0;
  for (std::size_t n = 0; n < table.free.size(); ++n) {
    const bool last = table.takesTheRest(n);
    if (table.free[n].stream == place.stream && table.free[n].component == place.component) {
      if (last) form.segment(first, next - first).setConstant(-shared);
      form(last ? unknowns_ : next) = shared;
      break;
    }
    if (last) {
      first = next;
    } else {
      ++next;
    }
  }
  return form;
}

Form FlowModel::total(std::size_t stream) const {
  for (std::size_t port = 0; port < ports.size(); ++port) {
    if (ports[port].stream == stream) return portFlows_[port].rowwise().sum();
  }
  return constant(0);
}

Form FlowModel::netFlow(std::size_t section, std::size_t group) const {
  return netFlows_[section].col(indexOf(group));
}

Form FlowModel::portFlow(std::size_t port, std::size_t group) const {
  return portFlows_[port].col(indexOf(group));
}

Form FlowModel::weighted(std::size_t section, const PerGroup& factors) const {
  return combine(netFlows_[section], factors);
}

PerGroup FlowModel::poleFactors(Theta theta, int order) const {
  PerGroup factors(groups.size());
  for (std::size_t g = 0; g < factors.size(); ++g) {
    const double gap = theta.gapTo(groups.alpha[g]);
    if (gap != 0) factors[g] = groups.alpha[g] / (order == 1 ? gap : gap * gap);
  }
  return factors;
}

Form FlowModel::excess(std::size_t section, Theta theta) const {
  Form form = weighted(section, poleFactors(theta, 1));
  form -= vapor(section);
  return form;
}

Form FlowModel::slope(std::size_t section, Theta theta) const {
  return weighted(section, poleFactors(theta, 2));
}

Form FlowModel::rootEquation(std::size_t port, Theta theta) const {
  PerGroup factors = poleFactors(theta, 1);
  for (double& factor : factors) factor -= 1 - ports[port].q;
  return combine(portFlows_[port], factors);
}

// Light components count for how low they leave, and heavy ones for how high. The middle one of
// an odd number counts as light.
Form FlowModel::bluntness() const {
  const auto count = static_cast<double>(groups.size());
  const auto depths = static_cast<double>(sections());
  Form form = constant(0);
  for (std::size_t port = 0; port < ports.size(); ++port) {
    if (!ports[port].isProduct()) continue;
    const double depth = static_cast<double>(port) / depths;
    PerGroup factors(groups.size());
    for (std::size_t g = 0; g < factors.size(); ++g) {
      const double lightness = (2 * static_cast<double>(g) + 1.5 - count) / count;
      factors[g] = lightness * (lightness > 0 ? depth : depth - 1) / totalFeed();
    }
    form += combine(portFlows_[port], factors);
  }
  return form;
}

std::pair<double, double> FlowModel::netFlowRange(std::size_t section, std::size_t group) const {
  const auto form = netFlows_[section].col(indexOf(group));
  double least = form(unknowns_);
  double most = least;
  Index first = 0;
  Index next = 0;
  for (std::size_t n = 0; n < table.free.size(); ++n) {
    if (!table.takesTheRest(n)) {
      ++next;
      continue;
    }
    least += std::min(0.0, form.segment(first, next - first).minCoeff());
    most += std::max(0.0, form.segment(first, next - first).maxCoeff());
    first = next;
  }
  const auto snapped = [&](double flow) {
    return isFree(group) && std::abs(flow) <= roundingShare * groupFeed_[group] ? 0 : flow;
  };
  return {snapped(least), snapped(most)};
}

PerGroup FlowModel::valuesAt(const Eigen::MatrixXd& forms, const Eigen::VectorXd& x) const {
  PerGroup values(groups.size());
  for (std::size_t g = 0; g < values.size(); ++g) {
    const auto form = forms.col(indexOf(g));
    const double value = form.head(unknowns_).dot(x) + form(unknowns_);
    const bool noise = std::abs(value) <= lpNoise * groupFeed_[g] && isFree(g);
    values[g] = noise ? 0 : value;
  }
  return values;
}

PerGroup FlowModel::portFlowsAt(std::size_t port, const Eigen::VectorXd& x) const {
  PerGroup flows = valuesAt(portFlows_[port], x);
  for (double& flow : flows) flow = std::max(0.0, flow);
  return flows;
}

PerGroup FlowModel::netFlowsAt(std::size_t section, const Eigen::VectorXd& x) const {
  return valuesAt(netFlows_[section], x);
}

Eigen::VectorXd FlowModel::upperLimits() const {
  Eigen::VectorXd upper = Eigen::VectorXd::Ones(unknowns_);
  upper(unknowns_ - 1) = largestTopVapor;
  return upper;
}

Eigen::VectorXd FlowModel::unknownsOf(const FlowTable& full, double topVapor) const {
  PerComponent shared(table.feed.size(), 1e-300);
  for (const Cell& free : table.free)
    shared[free.component] += full.flows[free.stream][free.component];
  Eigen::VectorXd x(unknowns_);
  Index next = 0;
  for (std::size_t n = 0; n < table.free.size(); ++n) {
    const auto [stream, i] = table.free[n];
    if (!table.takesTheRest(n)) x(next++) = full.flows[stream][i] / shared[i];
  }
  x(next) = topVapor;
  return x;
}

FlowTable FlowModel::tableAt(const Eigen::VectorXd& x, double noise) const {
  FlowTable full = table;
  full.free.clear();
  Index next = 0;
  double rest = 1;
  for (std::size_t n = 0; n < table.free.size(); ++n) {
    const std::size_t i = table.free[n].component;
    const bool last = table.takesTheRest(n);
    const double share = last ? rest : x(next++);
    rest = last ? 1 : rest - share;
    full.flows[table.free[n].stream][i] = share > noise ? share * table.unplaced[i] : 0;
    if (!last) continue;
    snapNetFlows(column, table.free, i, noise * table.unplaced[i], full);
    full.unplaced[i] = 0;
  }
  return full;
}

}  // namespace minreflux
