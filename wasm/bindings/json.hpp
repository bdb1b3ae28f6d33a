#pragma once

#include <string>
#include <string_view>
#include <type_traits>

#include "model/number.hpp"

namespace flowtime::js {

/// Builds nested records as JSON text, which crosses the boundary many times faster than a call per field.
/// Its strings are the core's own words and numbers, so nothing needs escaping.
class Json {
 public:
  Json& set(const char* key, const Json& value) { return put(key, value.text()); }
  Json& set(const char* key, const Number& value) { return word(key, value.toString()); }
  Json& word(const char* key, std::string_view value) { return put(key, '"' + std::string(value) + '"'); }
  Json& whole(const char* key, std::int64_t value) { return put(key, std::to_string(value)); }
  Json& flag(const char* key, bool value) { return put(key, value ? "true" : "false"); }

  /// `convert` gives each item's Json, or a whole number.
  template <class Range, class Convert>
  Json& list(const char* key, const Range& items, Convert convert) {
    put(key, "[");
    for (const auto& item : items) {
      if (text_.back() != '[') text_ += ',';
      if constexpr (std::is_integral_v<decltype(convert(item))>) {
        text_ += std::to_string(convert(item));
      } else {
        text_ += convert(item).text();
      }
    }
    text_ += ']';
    return *this;
  }

  [[nodiscard]] std::string text() const { return '{' + text_ + '}'; }

 private:
  Json& put(const char* key, const std::string& value) {
    text_.append(text_.empty() ? "\"" : ",\"").append(key).append("\":").append(value);
    return *this;
  }

  std::string text_;
};

}  // namespace flowtime::js
