#include <limits>

#include "support.hpp"

namespace flowtime::testing {
namespace {

// Sizes on both sides of every threshold of the fast paths.
Number numberNearALimit(Dice& dice) {
  const auto whole = [&] {
    constexpr int kBits[] = {2, 8, 29, 30, 31, 32, 60, 61, 62, 63, 64, 130};
    return Number::powerOfTwo(kBits[dice.between(0, 11)]) + dice.between(-2, 2);
  };
  const Number numerator = whole() * dice.between(-1, 2);
  return dice.between(0, 2) == 0 ? numerator : numerator / whole();
}

TEST_CASE("numbers are read exactly") {
  CHECK(exactly("0.1").toString() == "1/10");
  CHECK(exactly("2.5e3").toString() == "2500");
  CHECK(exactly("+25E-1").toString() == "5/2");
  CHECK(exactly("-4/6").toString() == "-2/3");
  CHECK(exactly(".5") + exactly("5.") == exactly("11/2"));
  CHECK(exactly("007").toString() == "7");
  CHECK(exactly("123456789000000000000000000000.5").toString() == "246913578000000000000000000001/2");
  for (const char* text : {"", "-", ".", "1/0", "1/", "/2", "1/2/3", "1.5/2", "e3", "1e",
                           "1e99999999999999999999", "1 ", "0x1"}) {
    CAPTURE(text);
    CHECK_FALSE(Number::parse(text).has_value());
  }
}

TEST_CASE("machine integers overflow into big ones") {
  CHECK((Number(std::numeric_limits<std::int64_t>::max()) + 1).toString() == "9223372036854775808");
  CHECK(Number(std::numeric_limits<std::int64_t>::min()).toString() == "-9223372036854775808");
  CHECK(Number(std::numeric_limits<std::uint64_t>::max()).toString() == "18446744073709551615");
  CHECK((exactly("4294967297") * exactly("4294967297")).toString() == "18446744082299486209");
  CHECK((exactly("1e30") + 7 - exactly("1e30")).toInteger() == 7);
  CHECK(exactly("1e30") + exactly("1e-30") > exactly("1e30"));
  CHECK_THROWS_AS(Number(1) / 0, std::domain_error);
}

TEST_CASE("arithmetic obeys the laws of a field at every size") {
  Dice dice(1);
  for (int round = 0; round < 1500; ++round) {
    const Number first = numberNearALimit(dice);
    const Number second = numberNearALimit(dice);
    const Number third = numberNearALimit(dice);
    INFO(first.toString(), " ", second.toString(), " ", third.toString());
    REQUIRE(((first + second) * third).toString() == (first * third + second * third).toString());
    REQUIRE((first - second + second).toString() == first.toString());
    REQUIRE(compare(first, second) == (first - second).sign());
    if (second != 0) REQUIRE(first / second * second == first);
    REQUIRE(exactly(first.toString()) == first);
    REQUIRE(first.numerator() / first.denominator() == first);
    REQUIRE((first.floor() <= first && first < first.floor() + 1 && first.floor().denominator() == 1));
    if (first <= 0) continue;
    REQUIRE((Number::powerOfTwo(first.lg()) <= first && first < Number::powerOfTwo(first.lg() + 1)));
    REQUIRE((Number::powerOfTwo(first.ceilLg() - 1) < first && first <= Number::powerOfTwo(first.ceilLg())));
  }
}

TEST_CASE("an approximate number stays marked, and prints as a plain decimal") {
  CHECK_FALSE((Number::approximate(0.5) + 1).isExact());
  CHECK((Number::approximate(1) / 3).toString() == "0.333333333333333");
  CHECK((Number::approximate(0.1) + exactly("0.2")).toString() == "0.3");
  CHECK(Number::approximate(-1234.5).toString() == "-1234.5");
  CHECK(Number::approximate(2e18).toString() == "2000000000000000000");
  CHECK(Number::approximate(1.5e-7).toString() == "0.00000015");
}

}  // namespace
}  // namespace flowtime::testing
