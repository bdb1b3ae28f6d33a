#pragma once

#include <stdexcept>
#include <string>

namespace flowtime {

/// Jobs or text that cannot be used. The message names the place and the cause.
struct InputError : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

inline InputError badJob(std::size_t row, const char* field, const std::string& cause) {
  return InputError{"job " + std::to_string(row + 1) + ", " + field + ": " + cause};
}

/// A wrong call: an unknown policy, or an option out of range.
struct OptionError : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

/// One run cannot finish within a limit. The message says what would.
struct LimitError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace flowtime
