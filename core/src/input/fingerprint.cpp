#include "input/fingerprint.hpp"

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace minreflux {
namespace {

// FNV-1a, whose value is the same with every compiler. Each struct is taken apart whole, so a new
// member does not compile until it has been thought of here.
class Hash {
 public:
  template <typename... Values>
  void add(const Values&... values) {
    (mix(values), ...);
  }

  [[nodiscard]] std::string text() const { return std::to_string(state_); }

 private:
  void mixBytes(std::string_view bytes) {
    for (const char byte : bytes) {
      state_ = (state_ ^ static_cast<unsigned char>(byte)) * 0x100000001b3U;
    }
  }

  void mix(double number) {
    number += 0.0;  // JSON does not keep the sign of a zero
    std::array<char, sizeof number> bytes{};
    std::memcpy(bytes.data(), &number, bytes.size());
    mixBytes({bytes.data(), bytes.size()});
  }

  void mix(int count) { mix(static_cast<double>(count)); }

  void mix(const std::string& name) {
    mix(static_cast<double>(name.size()));
    mixBytes(name);
  }

  template <typename Value>
  void mix(const std::optional<Value>& value) {
    mix(value ? 1.0 : 0.0);
    if (value) mix(*value);
  }

  template <typename Value>
  void mix(const std::vector<Value>& values) {
    mix(static_cast<double>(values.size()));
    for (const Value& value : values) mix(value);
  }

  void mix(const Component& component) {
    const auto& [name, alpha, latentHeat, alphaFromTable, molarMass, boilingPoint,
                 criticalTemperature, criticalPressure, acentricFactor, specificGravity, antoine] =
        component;
    // An exchanger's duty goes through the latent heats. The constants act only through these.
    add(name, alpha, latentHeat, molarMass);
  }

  void mix(const Stream& stream) {
    const auto& [name, kind, flows, q, vapor, duty, temperature, vaporFraction, pressure, coupled,
                 condenser, reboiler, free] = stream;
    // A feed's conditions, and the case's model, pairs and pressures, act only through q and α.
    // The paper's method sees only columns with both ends and no free feed.
    add(name, static_cast<double>(kind), flows, q, vapor, duty);
    if (coupled) add(1);
  }

  void mix(const Spec& spec) {
    const auto& [stream, component, measure, min, max, basis] = spec;
    add(stream, component, static_cast<double>(measure), min, max, static_cast<double>(basis));
  }

  void mix(const Case& column) {
    const auto& [components, streams, specs, molPerSecond, settled, model, top, bottom, pairs,
                 murphree, economics] = column;
    add(components, streams, specs, molPerSecond);
  }

  std::uint64_t state_ = 0xcbf29ce484222325U;
};

}  // namespace

std::string fingerprintOf(const Case& column, const Settlement& settlement) {
  Hash hash;
  hash.add(column, settlement.flows, settlement.gap, settlement.longColumn, settlement.longStages);
  return hash.text();
}

}  // namespace minreflux
