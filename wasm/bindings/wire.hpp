// Values cross to and from JavaScript as one run of numbers, which costs a fraction of building
// each object through Embind. The build writes the other end from description.hpp.
//
// A list is its length and then its items, an optional value is a list of none or one, a text is
// its length and then its UTF-8 bytes, and a struct is its fields in the order of fields.hpp.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace minreflux::wire {

// How JavaScript shows a field. By default an index is a number, and an unset value is null.
struct Shown {
  const char* index = nullptr;  // the method of its reader that turns an index into a word
  bool omitted = false;         // when it is unset or empty
  bool nullIfEmpty = false;
};

// On the way in, every field is optional: one that is left out keeps its default.
class Reader {
 public:
  explicit Reader(const std::vector<double>& numbers) : numbers_(numbers) {}

  template <typename Value>
  Value next() {
    Value value{};
    read(value);
    return value;
  }

  template <typename Value>
  void member(const char* /*name*/, Value& value, Shown /*shown*/ = {}) {
    if (next<bool>()) read(value);
  }

  template <typename Value>
  void member(const char* /*name*/, std::optional<Value>& value, Shown /*shown*/ = {}) {
    read(value);
  }

 private:
  double number() { return numbers_.at(at_++); }

  template <typename Value>
  void read(Value& value) {
    if constexpr (std::is_floating_point_v<Value>) {
      value = number();
    } else if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
      // Far past every limit of the core, and safe to convert even from NaN.
      value = static_cast<Value>(static_cast<int>(std::max(-1e9, std::min(1e9, number()))));
    } else {
      fields(*this, value);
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
    values.assign(next<std::size_t>(), Value{});
    for (Value& value : values) read(value);
  }

  template <typename Value, std::size_t Count>
  void read(std::array<Value, Count>& values) {
    for (Value& value : values) read(value);
  }

  const std::vector<double>& numbers_;
  std::size_t at_ = 0;
};

class Writer {
 public:
  explicit Writer(std::vector<double>& numbers) : numbers_(numbers) { numbers_.clear(); }

  template <typename Value>
  void member(const char* /*name*/, const Value& value, Shown /*shown*/ = {}) {
    write(value);
  }

  template <typename Value>
  void derived(const char* /*name*/, const Value& value, Shown /*shown*/ = {}) {
    write(value);
  }

  template <typename Base>
  void base(Base& value) {
    fields(*this, value);
  }

  template <typename... Members>
  void notSent(const Members&... /*members*/) {}

  // Of the struct at hand, in its list.
  [[nodiscard]] std::size_t position() const { return position_; }

  template <typename Value>
  void write(const Value& value) {
    if constexpr (std::is_enum_v<Value>) {
      write(static_cast<int>(value));
    } else if constexpr (std::is_arithmetic_v<Value>) {
      numbers_.push_back(static_cast<double>(value));
    } else if constexpr (std::is_pointer_v<Value>) {
      write(value != nullptr);
      if (value != nullptr) write(*value);
    } else {
      fields(*this, const_cast<Value&>(value));  // one list of fields serves both ways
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
      const std::size_t outer = position_;
      for (position_ = 0; position_ < values.size(); ++position_) write(values[position_]);
      position_ = outer;
    }
  }

  template <typename Value, std::size_t Count>
  void write(const std::array<Value, Count>& values) {
    for (const Value& value : values) write(value);
  }

 private:
  std::vector<double>& numbers_;
  std::size_t position_ = 0;
};

}  // namespace minreflux::wire
