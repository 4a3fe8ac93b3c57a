#include "properties/group_activity.hpp"

#include <algorithm>
#include <cmath>

namespace minreflux {
namespace {

struct Subgroup {
  DataTable::Row row;
  double count;

  [[nodiscard]] std::string_view main() const { return row.text("main"); }
};

std::vector<Subgroup> subgroupsOf(const GroupMethod& method, const Species& compound) {
  std::vector<Subgroup> all;
  for (const auto& [id, count] : groupsIn(compound.*method.groupsOf))
    all.push_back({method.groups.find(id).value(), count});
  return all;
}

// Unset where none is published, which is never the same as 0.
std::optional<std::array<double, 3>> energyOf(const GroupMethod& method, std::string_view main,
                                              std::string_view partner) {
  if (main == partner) return std::array<double, 3>{};
  const auto pair = method.pairs.between(main, partner);
  if (!pair) return std::nullopt;
  const DataTable::Row& row = pair->row;
  return pair->reversed ? std::array{row.number("a_nm"), row.number("b_nm"), row.number("c_nm")}
                        : std::array{row.number("a_mn"), row.number("b_mn"), row.number("c_mn")};
}

}  // namespace

const GroupMethod& originalUnifac() {
  static const GroupMethod method{"UNIFAC", DataTable("unifac_groups"), PairTable("unifac_pairs"),
                                  &Species::unifacGroups, 1};
  return method;
}

const GroupMethod& modifiedUnifac() {
  static const GroupMethod method{"modified UNIFAC", DataTable("dortmund_groups"),
                                  PairTable("dortmund_pairs"), &Species::dortmundGroups, 0.75};
  return method;
}

const GroupMethod& modifiedUnifac2() {
  static const GroupMethod method{"modified UNIFAC 2.0", DataTable("dortmund_groups"),
                                  PairTable("dortmund2_pairs"), &Species::dortmundGroups, 0.75};
  return method;
}

std::optional<DataGap> gapInGroups(const GroupMethod& method, const Compounds& compounds) {
  std::vector<std::pair<Subgroup, std::string_view>> seen;
  for (std::size_t i = 0; i < compounds.size(); ++i) {
    const std::string name(compounds[i].name);
    const std::vector<Subgroup> groups = subgroupsOf(method, compounds[i]);
    if (groups.empty()) return DataGap{i, "groups for " + name};
    for (const Subgroup& group : groups) {
      bool known = false;
      for (const auto& [other, owner] : seen) {
        known = known || other.main() == group.main();
        if (energyOf(method, group.main(), other.main())) continue;
        return DataGap{i, "parameters between the " + std::string(group.row.text("name")) +
                              " group of " + name + " and the " +
                              std::string(other.row.text("name")) + " group of " +
                              std::string(owner)};
      }
      if (!known) seen.emplace_back(group, compounds[i].name);
    }
  }
  return std::nullopt;
}

GroupActivity::GroupActivity(const GroupMethod& method, const Compounds& compounds)
    : width_(compounds.size()), volumes_(width_), areas_(width_) {
  std::vector<std::string_view> mains;
  for (std::size_t i = 0; i < width_; ++i) {
    for (const Subgroup& group : subgroupsOf(method, compounds[i])) {
      const auto k = static_cast<std::size_t>(std::find(mains.begin(), mains.end(), group.main()) -
                                              mains.begin());
      if (k == mains.size()) mains.push_back(group.main());
      groupAreas_.resize(mains.size() * width_);
      groupAreas_[k * width_ + i] += group.count * group.row.number("q");
      areas_[i] += group.count * group.row.number("q");
      volumes_[i] += group.count * group.row.number("r");
    }
    sizes_.push_back(std::pow(volumes_[i], method.volumePower));
  }
  groups_ = mains.size();
  for (const std::string_view m : mains) {
    for (const std::string_view k : mains) energies_.push_back(energyOf(method, m, k).value());
  }
}

}  // namespace minreflux
