// The native functions of ortho.lang and ortho.io, which the library's manual describes.
#pragma once

#include "values.h"

namespace ortho {

// Output and files

void print(const String& text);
void warn(const String& text);
[[noreturn]] void failAssertion(const char* where, const String& text);
inline void refuseInput(const String& text) { fail(text); }

Int openFile(const String& path);
Int createFile(const String& path);
Int readFile(Int file, Array<Byte>& data, Int index, Int count);
void writeFile(Int file, const Array<Byte>& data, Int index, Int count);
void closeFile(Int file);

/** Closes every file, and flushes the output. Gives what went wrong, if anything. */
String closeEverything();

// An exported model writes no reports or traces, and counts no steps, which is all that these are for.
inline void measure(const String&, double) {}
inline void fillChanged(Int) {}
inline void countStep() {}
inline void settled() {}

// Arrays

template <class T>
T take(T& place) {
  return std::exchange(place, T());
}

template <class T>
T vacate(T& place) {
  return std::move(place);
}

template <class T>
void copy(const Array<T>& from, Int fromIndex, Array<T>& to, Int toIndex, Int count) {
  const T* source = from.range(fromIndex, count);
  to.range(toIndex, count);
  to.overwrite(toIndex.value, source, count.value);
}

template <class T>
void fill(Array<T>& array, Int index, Int count, std::common_type_t<T> value) {
  T* target = array.range(index, count);
  if constexpr (std::is_same_v<T, Byte>) {
    if (count > 0) std::memset(target, value, count.value);
  } else {
    for (std::int32_t i = 0; i < count.value; i++) target[i] = value;
  }
}

// Numbers

constexpr Int min(Int a, Int b) { return a.value < b.value ? a : b; }
constexpr Long min(Long a, Long b) { return a.value < b.value ? a : b; }
constexpr Time min(Time a, Time b) { return a < b ? a : b; }
constexpr Int max(Int a, Int b) { return a.value > b.value ? a : b; }
constexpr Long max(Long a, Long b) { return a.value > b.value ? a : b; }
constexpr Time max(Time a, Time b) { return a > b ? a : b; }
constexpr Int abs(Int x) { return x < 0 ? -x : x; }
constexpr Long abs(Long x) { return x < 0 ? -x : x; }

// NaN wins, and -0.0 is less than 0.0.
inline double min(double a, double b) { return a != a || a < b || (a == b && std::signbit(a)) ? a : b; }
inline double max(double a, double b) { return a != a || a > b || (a == b && std::signbit(b)) ? a : b; }
inline float min(float a, float b) { return float(min(double(a), double(b))); }
inline float max(float a, float b) { return float(max(double(a), double(b))); }
inline double abs(double x) { return std::fabs(x); }
inline float abs(float x) { return std::fabs(x); }

template <class T>
[[noreturn, gnu::noinline]] void failClamp(T low, T high) {
  fail("cannot clamp: the low end " + toText(low) + " is above the high end " + toText(high));
}

template <class T>
T clamp(T x, std::common_type_t<T> low, std::common_type_t<T> high) {
  if (low > high) failClamp(low, high);
  return ortho::min(ortho::max(x, low), high);
}

template <class T>
T floorMod(T a, std::common_type_t<T> b) {
  const T rest = a % b;
  return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
}

template <class T>
T floorDiv(T a, std::common_type_t<T> b) {
  const T rest = a % b;
  return rest != 0 && (rest ^ b) < 0 ? a / b - 1 : a / b;
}

inline double floor(double x) { return std::floor(x); }
inline double ceil(double x) { return std::ceil(x); }
inline double sqrt(double x) { return std::sqrt(x); }
inline Long round(double x) { return toLong(x - std::floor(x) >= 0.5 ? std::floor(x) + 1 : std::floor(x)); }

double pow(double base, double exponent);
double exp(double x);
double log(double x);
double log2(double x);
double log10(double x);
double sin(double angle);
double cos(double angle);
double tan(double angle);
double asin(double x);
double acos(double x);
double atan(double x);
double atan2(double y, double x);

// Bits

inline Int bitCount(Int x) { return __builtin_popcount(x.value); }
inline Int bitCount(Long x) { return __builtin_popcountll(x.value); }
inline Int leadingZeros(Int x) { return x.value == 0 ? 32 : __builtin_clz(x.value); }
inline Int leadingZeros(Long x) { return x.value == 0 ? 64 : __builtin_clzll(x.value); }
inline Int trailingZeros(Int x) { return x.value == 0 ? 32 : __builtin_ctz(x.value); }
inline Int trailingZeros(Long x) { return x.value == 0 ? 64 : __builtin_ctzll(x.value); }
inline Int reverseBytes(Int x) { return std::int32_t(__builtin_bswap32(x.value)); }
inline Long reverseBytes(Long x) { return std::int64_t(__builtin_bswap64(x.value)); }

inline Long reverseBits(Long x) {
  x = (x & 0x5555555555555555) << 1 | (x >> 1 & 0x5555555555555555);
  x = (x & 0x3333333333333333) << 2 | (x >> 2 & 0x3333333333333333);
  x = (x & 0x0F0F0F0F0F0F0F0F) << 4 | (x >> 4 & 0x0F0F0F0F0F0F0F0F);
  return reverseBytes(x);
}

inline Int reverseBits(Int x) { return Int(reverseBits(Long(x)) >> 32); }

template <class T>
T rotateLeft(T x, Int distance) {
  return x << distance | unsignedShift(x, -distance);
}

template <class T>
T rotateRight(T x, Int distance) {
  return rotateLeft(x, -distance);
}

[[noreturn]] void failWord(std::int32_t index, std::int32_t bytes, std::int32_t length);

/** Where a word lies in an array of bytes. */
template <class Word, class Bytes>
auto wordIn(Bytes& data, Int index) {
  const std::int32_t length = data.length().value;
  if (std::uint32_t(index.value) + sizeof(Word) > std::uint32_t(length)) failWord(index.value, sizeof(Word), length);
  return data.data() + index.value;
}

template <class Word>
Word littleEndian(Word word) {
  return __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ ? word : reverseBytes(word);
}

template <class Word>
Word wordAt(const Array<Byte>& data, Int index) {
  Word word;
  std::memcpy(&word.value, wordIn<Word>(data, index), sizeof word);
  return littleEndian(word);
}

template <class Word>
void setWordAt(Array<Byte>& data, Int index, Word word) {
  word = littleEndian(word);
  std::memcpy(wordIn<Word>(data, index), &word.value, sizeof word);
}

inline Int intAt(const Array<Byte>& data, Int index) { return wordAt<Int>(data, index); }
inline Long longAt(const Array<Byte>& data, Int index) { return wordAt<Long>(data, index); }
inline void setIntAt(Array<Byte>& data, Int index, Int value) { setWordAt(data, index, value); }
inline void setLongAt(Array<Byte>& data, Int index, Long value) { setWordAt(data, index, value); }

// Strings

String substring(const String& text, Int from, Int to);
Int indexOf(const String& text, const String& part, Int from = 0);
Int charAt(const String& text, Int index);
bool startsWith(const String& text, const String& part);
bool endsWith(const String& text, const String& part);
String trim(const String& text);
Array<String> split(const String& text, const String& separator);
Int parseInt(const String& text);
Long parseLong(const String& text);
double parseDouble(const String& text);
String hex(Int value, Int digits);
String hex(Long value, Int digits);
String fixed(double x, Int decimals);
String padLeft(const String& text, Int width);
String padRight(const String& text, Int width);
Array<Byte> toBytes(const String& text);
String fromBytes(const Array<Byte>& data, Int index, Int count);

/** More digits, decimals or padding than this is a mistake. */
constexpr std::int32_t WIDEST_TEXT = 1 << 20;

}  // namespace ortho
