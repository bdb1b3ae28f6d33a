#pragma once

#include <optional>
#include <string_view>

#include "model/number.hpp"

namespace flowtime {

/// A number as a student types it: `11.5`, `11,5`, `23/2`, `11 1/2`, `11½`, `1 234` or `50%`.
std::optional<Number> readTyped(std::string_view text);

/// Whether the text is the value, or less than the tolerance from it. `1,234` may be either of its readings.
bool typedEquals(std::string_view text, const Number& value, const Number& tolerance = 0);

/// Cuts the text up to the next separator, and the separator, off its front.
std::string_view takeUntil(std::string_view& text, char separator);

}  // namespace flowtime
