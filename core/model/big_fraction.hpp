#pragma once

#include <string>

#include "model/number.hpp"

namespace flowtime {

/// What Number falls back on when machine integers are not enough. Each function takes any exact
/// numbers, and gives a small fraction again whenever the result fits one.
struct BigFraction {
  static Number add(const Number& left, const Number& right);
  static Number multiply(const Number& left, const Number& right);
  static Number reciprocal(const Number& value);
  static int compare(const Number& left, const Number& right);
  static Number floor(const Number& value);
  static Number numerator(const Number& value);
  static Number denominator(const Number& value);
  static int lg(const Number& value);
  static int bitLength(const Number& value);
  static std::string toString(const Number& value);

  struct Parts;
  class View;
  static Number store(Parts parts);
};

}  // namespace flowtime
