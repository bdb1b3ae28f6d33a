#include "model/big_fraction.hpp"

#include <algorithm>
#include <atomic>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>

namespace flowtime {
namespace {

using BigInteger =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

constexpr int kSmallBits = 62;

int bitsOf(const BigInteger& value) {
  const auto& limbs = value.backend();
  const auto highest = static_cast<std::uint64_t>(limbs.limbs()[limbs.size() - 1]);
  const int lowerBits = static_cast<int>((limbs.size() - 1) * sizeof(*limbs.limbs()) * 8);
  return highest == 0 ? 0 : lowerBits + 64 - __builtin_clzll(highest);
}

// The leading bits as a double. `exponent` gets how many were dropped.
double leadingBits(const BigInteger& value, int& exponent) {
  exponent = std::max(0, bitsOf(value) - kSmallBits);
  return value.sign() * static_cast<double>((abs(value) >> exponent).convert_to<std::int64_t>());
}

// Boost's gcd is slow on operands of very different lengths, and one division evens them out.
BigInteger commonFactor(const BigInteger& left, const BigInteger& right) {
  if (left == 1 || right == 1) return 1;
  if (left.is_zero() || right.is_zero()) return abs(left + right);
  return bitsOf(left) > bitsOf(right) ? gcd(abs(left % right), abs(right))
                                      : gcd(abs(right % left), abs(left));
}

BigInteger without(const BigInteger& value, const BigInteger& factor) {
  return factor == 1 ? value : value / factor;
}

// Boost's own conversion goes through streams, which would add much to the WebAssembly.
std::string digitsOf(const BigInteger& value) {
  constexpr int kChunkDigits = 9;
  const BigInteger chunkSize = 1'000'000'000;
  std::string reversed;
  BigInteger quotient;
  BigInteger remainder;
  for (BigInteger rest = abs(value); !rest.is_zero(); rest = quotient) {
    divide_qr(rest, chunkSize, quotient, remainder);
    auto chunk = remainder.convert_to<std::int64_t>();
    for (int digit = 0; digit < kChunkDigits && (chunk > 0 || !quotient.is_zero()); ++digit, chunk /= 10) {
      reversed += static_cast<char>('0' + chunk % 10);
    }
  }
  if (value.sign() < 0) reversed += '-';
  return {reversed.rbegin(), reversed.rend()};
}

}  // namespace

// In lowest terms, with a positive denominator.
struct BigFraction::Parts {
  BigInteger numerator;
  BigInteger denominator;
};

namespace {

struct SharedFraction {
  BigFraction::Parts parts;
  double estimate;
  std::atomic<int> owners{1};
};

SharedFraction* sharedAt(std::int64_t address) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Number keeps the address in its numerator.
  return reinterpret_cast<SharedFraction*>(static_cast<std::intptr_t>(address));
}

}  // namespace

// The parts of any exact number, without copying those of a big one.
class BigFraction::View {
 public:
  explicit View(const Number& value)
      : parts_(value.isBig() ? &sharedAt(value.numerator_)->parts : &widened_) {
    if (value.isBig()) return;
    const Number lowest = value.reduced();
    widened_ = {lowest.numerator_, lowest.denominator_};
  }
  View(const View&) = delete;

  const Parts* operator->() const { return parts_; }

 private:
  Parts widened_;
  const Parts* parts_;
};

void Number::retain(std::int64_t address) noexcept { ++sharedAt(address)->owners; }

void Number::release(std::int64_t address) noexcept {
  if (--sharedAt(address)->owners == 0) delete sharedAt(address);
}

double Number::estimateAt(std::int64_t address) noexcept { return sharedAt(address)->estimate; }

Number Number::ofHugeInteger(std::uint64_t bits, bool isNegative) {
  return BigFraction::store({isNegative ? BigInteger(static_cast<std::int64_t>(bits)) : BigInteger(bits), 1});
}

Number BigFraction::store(Parts parts) {
  if (parts.numerator.is_zero()) return 0;
  if (bitsOf(parts.numerator) <= kSmallBits && bitsOf(parts.denominator) <= kSmallBits) {
    return {parts.numerator.convert_to<std::int64_t>(), parts.denominator.convert_to<std::int64_t>()};
  }
  int above = 0;
  int below = 0;
  const double ratio = leadingBits(parts.numerator, above) / leadingBits(parts.denominator, below);
  auto* shared = new SharedFraction{std::move(parts), std::ldexp(ratio, above - below)};
  return {reinterpret_cast<std::intptr_t>(shared), Number::kBig};
}

Number BigFraction::add(const Number& left, const Number& right) {
  const View first(left);
  const View second(right);
  const BigInteger shared = commonFactor(first->denominator, second->denominator);
  const BigInteger firstOnly = without(first->denominator, shared);
  const BigInteger sum =
      first->numerator * without(second->denominator, shared) + second->numerator * firstOnly;
  // Only a factor that both denominators have can cancel.
  const BigInteger cancelled = commonFactor(sum, shared);
  return store({without(sum, cancelled), firstOnly * without(second->denominator, cancelled)});
}

Number BigFraction::multiply(const Number& left, const Number& right) {
  const View first(left);
  const View second(right);
  const BigInteger down = commonFactor(first->numerator, second->denominator);
  const BigInteger up = commonFactor(second->numerator, first->denominator);
  return store({without(first->numerator, down) * without(second->numerator, up),
                without(first->denominator, up) * without(second->denominator, down)});
}

Number BigFraction::reciprocal(const Number& value) {
  const View parts(value);
  return store(
      {parts->numerator.sign() < 0 ? -parts->denominator : parts->denominator, abs(parts->numerator)});
}

int BigFraction::compare(const Number& left, const Number& right) {
  const View first(left);
  const View second(right);
  if (first->denominator == second->denominator)
    return Number::order(first->numerator.compare(second->numerator), 0);
  return Number::order(
      (first->numerator * second->denominator).compare(second->numerator * first->denominator), 0);
}

Number BigFraction::floor(const Number& value) {
  const View parts(value);
  const BigInteger truncated = parts->numerator / parts->denominator;
  return store({parts->numerator.sign() < 0 && parts->denominator != 1 ? truncated - 1 : truncated, 1});
}

Number BigFraction::numerator(const Number& value) { return store({View(value)->numerator, 1}); }

Number BigFraction::denominator(const Number& value) { return store({View(value)->denominator, 1}); }

Number Number::hugePowerOfTwo(int exponent) {
  const BigInteger power = BigInteger(1) << std::abs(exponent);
  return exponent < 0 ? BigFraction::store({1, power}) : BigFraction::store({power, 1});
}

int BigFraction::lg(const Number& value) {
  const View parts(value);
  const int guess = bitsOf(parts->numerator) - bitsOf(parts->denominator);
  const bool isReached =
      (parts->numerator << std::max(0, -guess)) >= (parts->denominator << std::max(0, guess));
  return isReached ? guess : guess - 1;
}

int BigFraction::bitLength(const Number& value) {
  const View parts(value);
  return std::max(bitsOf(parts->numerator), bitsOf(parts->denominator));
}

std::string BigFraction::toString(const Number& value) {
  const View parts(value);
  std::string text = digitsOf(parts->numerator);
  return parts->denominator == 1 ? text : text.append("/").append(digitsOf(parts->denominator));
}

}  // namespace flowtime
