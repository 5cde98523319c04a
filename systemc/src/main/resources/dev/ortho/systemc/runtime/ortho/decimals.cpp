// Floating-point numbers as decimals, and the arithmetic that is defined by those.
#include <algorithm>
#include <charconv>

#include "builtins.h"

namespace ortho {
namespace {

/** 0.digits times ten to the power of `point`. The digits of zero are empty, and no others end in 0. */
struct Decimal {
  std::string digits;
  int point = 0;

  /** Keeps this many digits. A half goes up. */
  void round(int kept) {
    if (kept < int(digits.size())) {
      const bool up = kept >= 0 && digits[kept] >= '5';
      digits.resize(std::max(kept, 0));
      if (up) increment();
    }
    digits.erase(digits.find_last_not_of('0') + 1);
  }

  void increment() {
    digits.erase(digits.find_last_not_of('9') + 1);
    if (digits.empty()) {
      digits = "0";
      point++;
    }
    digits.back()++;
  }

  /** The digits from one position up to another, counted from the point. */
  std::string slice(int from, int to) const {
    std::string text;
    for (int i = point + from; i < point + to; i++) text += i >= 0 && i < int(digits.size()) ? digits[i] : '0';
    return text;
  }

  std::string plain(int decimals) const {
    return slice(std::min(-point, -1), 0) + (decimals > 0 ? "." : "") + slice(0, decimals);
  }
};

/** With a number of decimals, or else with the fewest that read back as the same value. */
template <class Real, class... Precision>
std::string scientific(Real x, Precision... decimals) {
  char buffer[64];
  return {buffer, std::to_chars(buffer, std::end(buffer), x, std::chars_format::scientific, decimals...).ptr};
}

Decimal fromScientific(const std::string& text) {
  const std::size_t e = text.find('e');
  Decimal decimal{text.substr(0, e).erase(1, 1), std::stoi(text.substr(e + 1)) + 1};
  decimal.round(int(e));
  return decimal;
}

/** The digits that `ortho run` prints for the size of a finite number. */
template <class Real>
Decimal decimalOf(Real number) {
  const Real x = std::fabs(number);
  if (x == 0) return {};
  const Decimal shortest = fromScientific(scientific(x));
  return shortest.digits.size() > 1 ? shortest : fromScientific(scientific(x, 1));
}

template <class Real>
std::string realText(Real x) {
  if (x != x) return "NaN";
  const std::string sign = std::signbit(x) ? "-" : "";
  if (std::isinf(x)) return sign + "Infinity";
  Decimal decimal = decimalOf(x);
  const int exponent = decimal.point - 1;
  const bool isPlain = exponent >= -3 && exponent < 7;
  if (!isPlain) decimal.point = 1;
  const std::string text = sign + decimal.plain(std::max(1, int(decimal.digits.size()) - decimal.point));
  return isPlain ? text : text + "E" + std::to_string(exponent);
}

__extension__ using Wide = __int128;

Wide divideUp(Wide a, Wide positive) { return a / positive + (a % positive > 0); }

Time fitting(Wide ps) {
  if (ps != std::int64_t(ps)) failTimeOverflow();
  return {std::int64_t(ps)};
}

/** a / positive * 10^exponent, rounded up. */
Time scaled(Wide a, Wide positive, int exponent) {
  Wide quotient = divideUp(a, positive);
  Wide excess = quotient * positive - a;
  for (; exponent > 0; exponent--) {
    quotient = Wide(fitting(quotient).ps) * 10 - excess * 10 / positive;
    excess = excess * 10 % positive;
  }
  for (; exponent < 0; exponent++) quotient = divideUp(quotient, 10);
  return fitting(quotient);
}

Decimal scaleOf(double number) {
  if (!std::isfinite(number)) fail("a time cannot be scaled by " + toText(number));
  return decimalOf(number);
}

}  // namespace

String types::toText(float value) { return realText(value); }
String types::toText(double value) { return realText(value); }

String fixed(double x, Int decimals) {
  if (decimals < 0 || decimals > WIDEST_TEXT) fail("a number cannot be written with " + toText(decimals) + " decimals");
  if (!std::isfinite(x)) return toText(x);
  Decimal decimal = decimalOf(x);
  decimal.round(decimal.point + decimals.value);
  return (x < 0 && !decimal.digits.empty() ? "-" : "") + decimal.plain(decimals.value);
}

Time types::operator*(Time time, double factor) {
  const Decimal decimal = scaleOf(factor);
  if (factor == 0) return {};
  const Wide product = Wide(time.ps) * std::stoull(decimal.digits);
  return scaled(factor < 0 ? -product : product, 1, decimal.point - int(decimal.digits.size()));
}

Time types::operator/(Time time, double divisor) {
  const Decimal decimal = scaleOf(divisor);
  if (divisor == 0) failDivision();
  const Wide dividend = divisor < 0 ? -Wide(time.ps) : time.ps;
  return scaled(dividend, std::stoull(decimal.digits), int(decimal.digits.size()) - decimal.point);
}

Long types::operator/(Time a, Time b) { return b.ps == -1 ? (-a).ps : floorDiv(Long(a.ps), b.ps); }
Time types::operator%(Time a, Time b) { return {floorMod(Long(a.ps), b.ps).value}; }

Time types::operator/(Time time, Long divisor) {
  const Time other{divisor.value};
  return {(time / other).value + (time % other != Time{})};
}

}  // namespace ortho
