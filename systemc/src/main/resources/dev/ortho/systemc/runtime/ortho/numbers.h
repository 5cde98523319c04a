// Ortho's numbers. Integers wrap as Java's do, where C++'s would overflow; times fail instead.
#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace ortho {

[[noreturn]] void failDivision();
[[noreturn]] void failTimeOverflow();

// The value types have a namespace of their own, so that a call in a model finds nothing else through its arguments.
namespace types {

template <class T>
struct Integer {
  using Bits = std::make_unsigned_t<T>;
  static constexpr int SHIFT_MASK = 8 * sizeof(T) - 1;

  T value = 0;

  constexpr Integer() = default;
  constexpr Integer(T initial) : value(initial) {}
  template <class Other>
  constexpr explicit Integer(Integer<Other> other) : value(T(other.value)) {}

  friend constexpr Integer operator+(Integer a, Integer b) { return T(Bits(a.value) + Bits(b.value)); }
  friend constexpr Integer operator-(Integer a, Integer b) { return T(Bits(a.value) - Bits(b.value)); }
  friend constexpr Integer operator*(Integer a, Integer b) { return T(Bits(a.value) * Bits(b.value)); }
  friend constexpr Integer operator&(Integer a, Integer b) { return a.value & b.value; }
  friend constexpr Integer operator|(Integer a, Integer b) { return a.value | b.value; }
  friend constexpr Integer operator^(Integer a, Integer b) { return a.value ^ b.value; }
  constexpr Integer operator-() const { return T(0 - Bits(value)); }
  constexpr Integer operator~() const { return ~value; }
  constexpr Integer operator<<(Integer<std::int32_t> n) const { return T(Bits(value) << (n.value & SHIFT_MASK)); }
  constexpr Integer operator>>(Integer<std::int32_t> n) const { return value >> (n.value & SHIFT_MASK); }

  friend Integer operator/(Integer a, Integer b) {
    if (b.value == 0) failDivision();
    return b.value == -1 ? -a : Integer(a.value / b.value);
  }

  friend Integer operator%(Integer a, Integer b) {
    if (b.value == 0) failDivision();
    return b.value == -1 ? 0 : a.value % b.value;
  }

  friend constexpr bool operator==(Integer a, Integer b) { return a.value == b.value; }
  friend constexpr bool operator!=(Integer a, Integer b) { return a.value != b.value; }
  friend constexpr bool operator<(Integer a, Integer b) { return a.value < b.value; }
  friend constexpr bool operator<=(Integer a, Integer b) { return a.value <= b.value; }
  friend constexpr bool operator>(Integer a, Integer b) { return a.value > b.value; }
  friend constexpr bool operator>=(Integer a, Integer b) { return a.value >= b.value; }

  Integer& operator+=(Integer b) { return *this = *this + b; }
  Integer& operator-=(Integer b) { return *this = *this - b; }
  Integer& operator*=(Integer b) { return *this = *this * b; }
  Integer& operator/=(Integer b) { return *this = *this / b; }
  Integer& operator%=(Integer b) { return *this = *this % b; }
  Integer& operator&=(Integer b) { return *this = *this & b; }
  Integer& operator|=(Integer b) { return *this = *this | b; }
  Integer& operator^=(Integer b) { return *this = *this ^ b; }
  Integer& operator<<=(Integer<std::int32_t> n) { return *this = *this << n; }
  Integer& operator>>=(Integer<std::int32_t> n) { return *this = *this >> n; }
  Integer& operator++() { return *this = T(Bits(value) + 1); }
  Integer& operator--() { return *this = T(Bits(value) - 1); }
  Integer operator++(int) { return ++*this - 1; }
  Integer operator--(int) { return --*this + 1; }
};

using Int = Integer<std::int32_t>;
using Long = Integer<std::int64_t>;

/** Whole picoseconds. Scaling rounds up, and the ratio of two times rounds down. */
struct Time {
  std::int64_t ps = 0;

  friend constexpr Time operator+(Time a, Time b) {
    if (__builtin_add_overflow(a.ps, b.ps, &a.ps)) failTimeOverflow();
    return a;
  }

  friend constexpr Time operator-(Time a, Time b) {
    if (__builtin_sub_overflow(a.ps, b.ps, &a.ps)) failTimeOverflow();
    return a;
  }

  friend constexpr Time operator*(Time a, Long factor) {
    if (__builtin_mul_overflow(a.ps, factor.value, &a.ps)) failTimeOverflow();
    return a;
  }

  constexpr Time operator-() const { return Time{} - *this; }

  friend constexpr bool operator==(Time a, Time b) { return a.ps == b.ps; }
  friend constexpr bool operator!=(Time a, Time b) { return a.ps != b.ps; }
  friend constexpr bool operator<(Time a, Time b) { return a.ps < b.ps; }
  friend constexpr bool operator<=(Time a, Time b) { return a.ps <= b.ps; }
  friend constexpr bool operator>(Time a, Time b) { return a.ps > b.ps; }
  friend constexpr bool operator>=(Time a, Time b) { return a.ps >= b.ps; }

  Time& operator+=(Time b) { return *this = *this + b; }
  Time& operator-=(Time b) { return *this = *this - b; }
};

// A factor or divisor that is a double counts as the decimal that it prints as: 100 ps * 1.1 is 110 ps.
Time operator*(Time time, double factor);
Time operator/(Time time, double divisor);
Time operator/(Time time, Long divisor);
Long operator/(Time a, Time b);
Time operator%(Time a, Time b);
inline Time operator*(Long factor, Time time) { return time * factor; }
inline Time operator*(double factor, Time time) { return time * factor; }

}  // namespace types

using Byte = std::uint8_t;
using Short = std::int16_t;
using types::Int;
using types::Long;
using types::Time;

constexpr Time operator""_ps(unsigned long long count) { return {std::int64_t(count)}; }
constexpr Time operator""_ns(unsigned long long count) { return {std::int64_t(count) * 1'000}; }
constexpr Time operator""_us(unsigned long long count) { return {std::int64_t(count) * 1'000'000}; }
constexpr Time operator""_ms(unsigned long long count) { return {std::int64_t(count) * 1'000'000'000}; }
constexpr Time operator""_s(unsigned long long count) { return {std::int64_t(count) * 1'000'000'000'000}; }

/** Ortho's `>>>`. */
template <class T>
constexpr types::Integer<T> unsignedShift(types::Integer<T> a, Int count) {
  return T(std::make_unsigned_t<T>(a.value) >> (count.value & types::Integer<T>::SHIFT_MASK));
}

/** Java's cast of a floating-point number: NaN gives 0, and what does not fit gives the nearest that does. */
template <class T>
constexpr T saturate(double x) {
  using Limits = std::numeric_limits<T>;
  if (x != x) return 0;
  return x <= double(Limits::min()) ? Limits::min() : x >= double(Limits::max()) ? Limits::max() : T(x);
}

constexpr Int toInt(double x) { return saturate<std::int32_t>(x); }
constexpr Long toLong(double x) { return saturate<std::int64_t>(x); }

}  // namespace ortho
