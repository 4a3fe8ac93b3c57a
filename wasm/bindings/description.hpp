// Describes the types of fields.hpp as JSON, from which .scripts/write-binding.mjs writes the
// JavaScript end of the wire and its types.
#pragma once

#include <cctype>
#include <map>
#include <string>
#include <utility>

#include "minreflux/outcome.hpp"
#include "wire.hpp"

namespace minreflux::wire {

template <typename Type>
struct Tag {};

struct AnyMember {
  template <typename Type>
  operator Type() const;
};

// A base counts as one member.
template <typename Struct, typename... Members>
constexpr std::size_t memberCount() {
  if constexpr (requires { Struct{Members{}..., AnyMember{}}; }) {
    return memberCount<Struct, Members..., AnyMember>();
  } else {
    return sizeof...(Members);
  }
}

template <typename Struct>
concept isResult = std::is_base_of_v<Outcome, Struct> && !std::is_same_v<Outcome, Struct>;

class Description {
 public:
  template <typename Value>
  void member(const char* name, const Value& value, Shown shown = {}) {
    derived(name, value, shown);
    ++current_.members;
  }

  template <typename Value>
  void derived(const char* name, const Value& /*value*/, Shown shown = {}) {
    addField(R"("name":)" + quoted(name) + R"(,"type":)" + typeOf(Tag<Value>{}) +
             (shown.index != nullptr ? R"(,"index":)" + quoted(shown.index) : "") +
             (shown.omitted ? R"(,"omitted":true)" : "") +
             (shown.nullIfEmpty ? R"(,"nullIfEmpty":true)" : ""));
  }

  template <typename Base>
  void base(Base& /*value*/) {
    addField(R"("base":)" + typeOf(Tag<Base>{}));
    if (!isResult<Base>) ++current_.members;
  }

  template <typename... Members>
  void notSent(const Members&... /*members*/) {
    current_.members += sizeof...(Members);
  }

  [[nodiscard]] static std::size_t position() { return 0; }

  template <typename Options, typename Result>
  void addCall(const char* name) {
    append(calls_, quoted(name) + R"(:{"options":)" + typeOf(Tag<Options>{}) + R"(,"result":)" +
                       typeOf(Tag<Result>{}) + "}");
  }

  void addModel(const char* word, const char* name) {
    append(models_, quoted(word) + ":" + quoted(name));
  }

  [[nodiscard]] std::string json() const {
    std::string structs;
    for (const auto& [name, text] : structs_) append(structs, quoted(name) + ":" + text);
    return R"({"models":{)" + models_ + R"(},"calls":{)" + calls_ + R"(},"structs":{)" + structs +
           "}}";
  }

  template <typename Value>
  std::string typeOf(Tag<Value> tag) {
    if constexpr (std::is_same_v<Value, bool>) {
      return quoted("boolean");
    } else if constexpr (std::is_arithmetic_v<Value>) {
      return quoted("number");
    } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
      return quoted("string");
    } else if constexpr (std::is_pointer_v<Value>) {
      return wrapped<std::remove_cv_t<std::remove_pointer_t<Value>>>("optional");
    } else if constexpr (std::is_enum_v<Value>) {
      std::string words;
      for (int n = 0; const char* word = wordFor(tag, static_cast<Value>(n)); ++n) {
        append(words, quoted(hyphenated(word)));
      }
      return R"({"words":[)" + words + "]}";
    } else {
      describeStruct(tag);
      return R"({"struct":)" + quoted(nameOf(tag)) + "}";
    }
  }

  template <typename Value>
  std::string typeOf(Tag<std::optional<Value>> /*tag*/) {
    return wrapped<Value>("optional");
  }

  template <typename Value>
  std::string typeOf(Tag<std::vector<Value>> /*tag*/) {
    return wrapped<Value>("list");
  }

  template <typename Value, std::size_t Count>
  std::string typeOf(Tag<std::array<Value, Count>> /*tag*/) {
    return R"({"tuple":)" + typeOf(Tag<Value>{}) + R"(,"length":)" + std::to_string(Count) + "}";
  }

 private:
  struct Struct {
    std::string fields{};
    std::size_t members = 0;
  };

  static std::string quoted(const std::string& word) { return '"' + word + '"'; }

  static std::string hyphenated(std::string_view name) {
    std::string word;
    for (const char letter : name) {
      if (std::isupper(letter) != 0) word += '-';
      word += static_cast<char>(std::tolower(letter));
    }
    return word;
  }

  static void append(std::string& list, const std::string& item) {
    list += (list.empty() ? "" : ",") + item;
  }

  void addField(const std::string& body) { append(current_.fields, "{" + body + "}"); }

  template <typename Value>
  std::string wrapped(const char* wrapper) {
    return "{" + quoted(wrapper) + ":" + typeOf(Tag<Value>{}) + "}";
  }

  template <typename Value>
  void describeStruct(Tag<Value> tag) {
    Struct outer = std::exchange(current_, {});
    if (isResult<Value>) ++current_.members;
    Value value{};
    fields(*this, value);
    structs_[nameOf(tag)] = R"({"members":)" + std::to_string(memberCount<Value>()) +
                            R"(,"named":)" + std::to_string(current_.members) + R"(,"fields":[)" +
                            current_.fields + "]}";
    current_ = std::move(outer);
  }

  Struct current_;
  std::map<std::string, std::string> structs_;
  std::string calls_;
  std::string models_;
};

}  // namespace minreflux::wire
