// The step before all others: builds a case's mixture, and finds the α and q that the case leaves
// to its compounds.
#pragma once

#include <optional>

#include "properties/mixture.hpp"

namespace minreflux {

// Whether a real mixture's α are wanted. Only the paper's method reads them.
enum class Alphas { needed, ifPapersIsQuick, unused };

// What a call works on.
class Request {
 public:
  // The case must outlive the request.
  Request(const Case& stated, const Effort& allowed, Alphas alphas = Alphas::needed);

  // With the feeds as the user stated them.
  [[nodiscard]] const Case& given() const { return mixture.column(); }
  // With every α, and a q for each feed.
  [[nodiscard]] const Case& column() const { return completed_ ? *completed_ : given(); }
  // Whether the case leaves some α to be looked up.
  [[nodiscard]] bool lacksAlpha() const;
  // Whether the paper's answer costs next to nothing, even with free flows.
  [[nodiscard]] bool papersIsQuick() const {
    return given().settled || given().streams.size() == 3;
  }

  Mixture mixture;
  Effort effort;       // with the time that is left
  Outcome completion;  // unless it is ok, column() is not complete

 private:
  void lookUpAlphas(Case& column, Report& report) const;

  std::optional<Case> completed_;
};

}  // namespace minreflux
