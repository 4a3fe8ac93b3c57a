// Values cross to and from JavaScript as one run of numbers, which costs a fraction of building
// each object through Embind. src/core/wire.ts is the other end.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace minreflux::wire {

// A list is its length and then its items, an optional value is a list of none or one, and a text
// is its length and then its UTF-8 bytes.
class Reader {
 public:
  explicit Reader(const std::vector<double>& numbers) : numbers_(numbers) {}

  template <typename... Values>
  void operator()(Values&... values) {
    (read(values), ...);
  }

  template <typename Value>
  Value next() {
    Value value{};
    read(value);
    return value;
  }

 private:
  double number() { return numbers_.at(at_++); }

  template <typename Value>
  void read(Value& value) {
    if constexpr (std::is_floating_point_v<Value>) {
      value = number();
    } else if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
      value = static_cast<Value>(static_cast<int>(number()));
    } else {
      transfer(*this, value);
    }
  }

  void read(std::string& text) {
    text.resize(next<std::size_t>());
    for (char& byte : text) byte = next<char>();
  }

  template <typename Value>
  void read(std::optional<Value>& value) {
    if (next<bool>()) read(value.emplace());
  }

  template <typename Value>
  void read(std::vector<Value>& values) {
    values.resize(next<std::size_t>());
    for (Value& value : values) read(value);
  }

  const std::vector<double>& numbers_;
  std::size_t at_ = 0;
};

class Writer {
 public:
  explicit Writer(std::vector<double>& numbers) : numbers_(numbers) { numbers_.clear(); }

  template <typename... Values>
  void operator()(const Values&... values) {
    (write(values), ...);
  }

 private:
  template <typename Value>
  void write(const Value& value) {
    if constexpr (std::is_enum_v<Value>) {
      write(static_cast<int>(value));
    } else if constexpr (std::is_arithmetic_v<Value>) {
      numbers_.push_back(static_cast<double>(value));
    } else {
      transfer(*this, value);
    }
  }

  void write(std::string_view text) {
    write(text.size());
    for (const char byte : text) write(static_cast<unsigned char>(byte));
  }

  void write(const std::string& text) { write(std::string_view(text)); }

  template <typename Value>
  void write(const std::optional<Value>& value) {
    write(value.has_value());
    if (value) write(*value);
  }

  template <typename Value>
  void write(const std::vector<Value>& values) {
    write(values.size());
    if constexpr (std::is_same_v<Value, double>) {
      numbers_.insert(numbers_.end(), values.begin(), values.end());
    } else {
      for (const Value& value : values) write(value);
    }
  }

  template <typename Value>
  void write(const std::array<Value, 2>& pair) {
    (*this)(pair[0], pair[1]);
  }

  std::vector<double>& numbers_;
};

}  // namespace minreflux::wire
