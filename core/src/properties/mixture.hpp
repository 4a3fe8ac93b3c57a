// What a case is made of. A call builds one Mixture, which alone looks up names and chooses models.
// All else asks it for compounds and properties, and asks a model only what it can do.
#pragma once

#include <array>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "properties/pair_behavior.hpp"
#include "support/report.hpp"

namespace minreflux {

// All feeds together. It passes over what is not valid, since a case may be half typed.
// A free feed counts at a usual share, so that its typed total decides nothing, such as the model.
PerComponent mixedFeed(const Case& column);

// The case, with the compounds' molar masses if a spec is by mass. A Mixture can take long to make,
// so a call that only validates uses this.
Case withMolarMasses(Case column);

// Some of a mixture's compounds, with a model that has their pair parameters.
struct Fluid {
  // Mole fractions, in the order of `components`.
  [[nodiscard]] std::vector<double> fractionsIn(const PerComponent& flows) const;
  // For two compounds. A gas that only dissolves in the other has nothing to show.
  [[nodiscard]] PairBehavior behaviorAt(double pressure) const;

  std::vector<std::size_t> components{};  // in the case
  Compounds compounds{};
  const ModelKind* model = nullptr;
  std::shared_ptr<const PropertyModel> properties{};
};

using TwoComponents = std::array<std::size_t, 2>;

struct PairFindings {
  const ModelKind* judge = nullptr;
  std::vector<Azeotrope> azeotropes{};
  std::vector<TwoComponents> splits{};  // into two liquids
};

class Mixture {
 public:
  // The case need not be valid, and must outlive the mixture.
  explicit Mixture(const Case& column);

  // As withMolarMasses() gives it.
  [[nodiscard]] const Case& column() const { return withMasses_ ? *withMasses_ : given_; }
  [[nodiscard]] std::size_t size() const { return compounds_.size(); }
  // Unset where a component has neither a compound's name nor valid constants.
  [[nodiscard]] const std::optional<Species>& compound(std::size_t i) const {
    return compounds_[i];
  }
  // The components that have a flow, and are known compounds.
  [[nodiscard]] std::vector<std::size_t> knownIn(const PerComponent& flows) const;
  [[nodiscard]] Compounds compoundsOf(const std::vector<std::size_t>& known) const;
  // In kJ/mol, of each compound that can boil at the top pressure.
  [[nodiscard]] std::vector<std::optional<double>> latentHeats() const;
  // The model that the case asks for; null at constant α.
  [[nodiscard]] const ModelKind* model() const { return model_; }
  [[nodiscard]] bool isReal() const { return model_ != nullptr; }
  [[nodiscard]] bool hasActivity() const { return isReal() && model_->hasActivity; }

  // The case's model, or else one that suits the known compounds of these flows at this pressure.
  [[nodiscard]] const ModelKind& modelFor(const PerComponent& flows, double pressure) const;
  // The user's pairs of known compounds, in their order, each with its place in the case.
  [[nodiscard]] const std::map<TwoComponents, std::size_t>& typedPairs() const { return typed_; }
  // Of two known components for which the model has no gap: the user's, or else the model's own.
  [[nodiscard]] const Interaction& interaction(const ModelKind& model, std::size_t first,
                                               std::size_t second) const;
  // For the components that have a flow. If not, it reports what is lacking, with the `remedy`.
  bool hasDataFor(const ModelKind& model, const PerComponent& flows, const std::string& remedy,
                  Report& report) const;

  // Of the components that have a flow, by the model for them at this pressure or the top's. Gives
  // nothing after it has reported what data are lacking.
  [[nodiscard]] std::optional<Fluid> fluidOf(const PerComponent& flows, const std::string& remedy,
                                             Report& report,
                                             std::optional<double> pressure = {}) const;
  // Of these known components, in this order. Gives nothing if the model lacks data for them.
  [[nodiscard]] std::optional<Fluid> fluidBy(const ModelKind& model,
                                             std::vector<std::size_t> known) const;

  // Whether a known component is past its critical point here, and the fluid's model not made for
  // it.
  [[nodiscard]] bool isExtrapolated(const Fluid& fluid, std::size_t i, double kelvin) const;

  // The same, with this component's compound in the place of each unknown one.
  [[nodiscard]] Mixture withStandIn(std::size_t known) const;

  // Among the main components of the feed, at the top pressure.
  [[nodiscard]] const PairFindings& pairs() const;

  // `remedy` is what to do other than pick a compound.
  void reportUnknown(std::size_t component, const std::string& remedy, Report& report) const;

 private:
  // One that has only a boiling point takes the slope of its vapor pressure from its first points.
  void fitRoughCompounds();
  [[nodiscard]] Interaction findInteraction(const ModelKind& model, TwoComponents pair) const;

  const Case& given_;
  std::optional<Case> withMasses_;
  std::vector<std::optional<Species>> compounds_;
  const ModelKind* model_;
  std::map<TwoComponents, std::size_t> typed_;
  // Found when first asked for.
  mutable std::map<std::pair<Model, TwoComponents>, Interaction> interactions_;
  mutable std::optional<PairFindings> pairs_;
};

}  // namespace minreflux
