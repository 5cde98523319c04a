// Strings, and the wording of failures.
#include <algorithm>
#include <charconv>
#include <string_view>

#include "builtins.h"

namespace ortho {
namespace {

constexpr char16_t REPLACEMENT = 0xFFFD;

bool isSurrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }

/** Reads one character. The longest start of a sequence that cannot be completed counts as one U+FFFD. */
char32_t decodeOne(std::string_view bytes, std::size_t& at) {
  const unsigned lead = Byte(bytes[at++]);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return REPLACEMENT;
  int missing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  char32_t code = lead & (0x3F >> missing);
  unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  unsigned high = lead == 0xF4 ? 0x8F : 0xBF;
  for (; missing > 0; missing--, low = 0x80, high = 0xBF) {
    if (at == bytes.size() || Byte(bytes[at]) < low || Byte(bytes[at]) > high) return REPLACEMENT;
    code = code << 6 | (bytes[at++] & 0x3F);
  }
  return isSurrogate(code) ? REPLACEMENT : code;
}

std::u16string decode(std::string_view bytes) {
  std::u16string units;
  units.reserve(bytes.size());
  for (std::size_t at = 0; at < bytes.size();) {
    const char32_t code = decodeOne(bytes, at);
    if (code > 0xFFFF) units += char16_t(0xD800 + ((code - 0x10000) >> 10));
    units += char16_t(code > 0xFFFF ? 0xDC00 + (code & 0x3FF) : code);
  }
  return units;
}

bool isSpace(char16_t c) {
  return (c >= 0x09 && c <= 0x0D) || (c >= 0x1C && c <= 0x20) || (c >= 0x2000 && c <= 0x200A && c != 0x2007) ||
         c == 0x1680 || c == 0x2028 || c == 0x2029 || c == 0x205F || c == 0x3000;
}

String padding(char16_t filler, const String& text, Int width) {
  if (width > WIDEST_TEXT) fail("a text cannot be padded to " + toText(width) + " characters");
  return String(std::u16string(width > text.length() ? (width - text.length()).value : 0, filler));
}

template <class T>
T parseWhole(const String& text, const char* type) {
  const std::string digits = text.utf8();
  const char* start = digits.c_str() + (digits[0] == '+' && digits[1] != '-');
  const char* end = digits.c_str() + digits.size();
  T value = 0;
  const auto result = std::from_chars(start, end, value);
  if (result.ec != std::errc() || result.ptr != end) fail("'" + text + "' is not " + type);
  return value;
}

String notInArray(const String& what, Int index, Int length) {
  return what + " from index " + toText(index) + " do not lie in an array of length " + toText(length);
}

}  // namespace

String::String(const char* utf8) : units(decode(utf8)) {}
String::String(const std::string& utf8) : units(decode(utf8)) {}

String& String::operator+=(const String& tail) {
  units += tail.units;
  return *this;
}

std::string String::utf8() const {
  std::string bytes;
  for (std::size_t i = 0; i < units.size(); i++) {
    char32_t code = units[i];
    if (code >> 10 == 0x36 && units[i + 1] >> 10 == 0x37) code = 0x10000 + ((code & 0x3FF) << 10 | (units[++i] & 0x3FF));
    if (isSurrogate(code)) code = '?';
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes += char(more == 0 ? code : 0xFF80 >> more | code >> 6 * more);
    for (int shift = 6 * (more - 1); shift >= 0; shift -= 6) bytes += char(0x80 | (code >> shift & 0x3F));
  }
  return bytes;
}

String types::toText(bool value) { return value ? "true" : "false"; }
String types::toText(Byte value) { return toText(Long(value)); }
String types::toText(Short value) { return toText(Long(value)); }
String types::toText(Int value) { return toText(Long(value)); }
String types::toText(Long value) { return std::to_string(value.value); }

String types::toText(Time value) {
  const char* const units[] = {" ps", " ns", " us", " ms", " s"};
  int unit = 0;
  for (; unit < 4 && value.ps % 1000 == 0; unit++) value.ps /= 1000;
  return toText(Long(value.ps)) + units[unit];
}

int caseOf(const String& selector, std::initializer_list<String> cases) {
  const String* found = std::find(cases.begin(), cases.end(), selector);
  return found == cases.end() ? -1 : int(found - cases.begin());
}

String substring(const String& text, Int from, Int to) {
  if (from < 0 || from > to || to > text.length()) {
    fail("the characters from " + toText(from) + " up to " + toText(to) + " do not lie in a string of length " +
         toText(text.length()));
  }
  return String(text.units.substr(from.value, (to - from).value));
}

Int indexOf(const String& text, const String& part, Int from) {
  const std::size_t found = text.units.find(part.units, max(from, 0).value);
  return found == std::u16string::npos ? -1 : std::int32_t(found);
}

Int charAt(const String& text, Int index) {
  if (index < 0 || index >= text.length()) {
    fail("index " + toText(index) + " is outside a string of length " + toText(text.length()));
  }
  return text.units[index.value];
}

bool startsWith(const String& text, const String& part) {
  return text.units.compare(0, part.units.size(), part.units) == 0;
}

bool endsWith(const String& text, const String& part) {
  const Int start = text.length() - part.length();
  return start >= 0 && text.units.compare(start.value, part.units.size(), part.units) == 0;
}

String trim(const String& text) {
  const auto start = std::find_if_not(text.units.begin(), text.units.end(), isSpace);
  const auto end = std::find_if_not(text.units.rbegin(), std::make_reverse_iterator(start), isSpace).base();
  return String(std::u16string(start, end));
}

Array<String> split(const String& text, const String& separator) {
  if (separator.length() == 0) fail("a string cannot be split at an empty separator");
  Int count = 1;
  for (Int at = indexOf(text, separator); at >= 0; at = indexOf(text, separator, at + separator.length())) ++count;
  Array<String> pieces = newArray<String>(count);
  for (Int i = 0, start = 0; i < count; ++i) {
    const Int end = i == count - 1 ? text.length() : indexOf(text, separator, start);
    pieces[i] = substring(text, start, end);
    start = end + separator.length();
  }
  return pieces;
}

Int parseInt(const String& text) { return parseWhole<std::int32_t>(text, "an int"); }
Long parseLong(const String& text) { return parseWhole<std::int64_t>(text, "a long"); }

double parseDouble(const String& text) {
  const std::string number = text.utf8();
  const bool isWord = number == "NaN" || number == "Infinity" || number == "+Infinity" || number == "-Infinity";
  const bool isDecimal = !number.empty() && number.find_first_not_of("0123456789.eE+-") == std::string::npos;
  char* end = nullptr;
  const double value = std::strtod(number.c_str(), &end);
  if (!isWord && !(isDecimal && *end == 0)) fail("'" + text + "' is not a double");
  return value;
}

String hex(Int value, Int digits) { return hex(Long(std::uint32_t(value.value)), digits); }

String hex(Long value, Int digits) {
  char buffer[16];
  const String text = std::string(buffer, std::to_chars(buffer, std::end(buffer), std::uint64_t(value.value), 16).ptr);
  return padding('0', text, digits) + text;
}

String padLeft(const String& text, Int width) { return padding(' ', text, width) + text; }
String padRight(const String& text, Int width) { return text + padding(' ', text, width); }

Array<Byte> toBytes(const String& text) {
  const std::string utf8 = text.utf8();
  Array<Byte> bytes = newArray<Byte>(std::int32_t(utf8.size()));
  std::copy(utf8.begin(), utf8.end(), bytes.data());
  return bytes;
}

String fromBytes(const Array<Byte>& data, Int index, Int count) {
  const Byte* start = data.range(index, count);
  return std::string(start, start + count.value);
}

void failDivision() { fail("division by zero"); }
void failTimeOverflow() { fail("time overflow: a time holds about 106 days at most"); }
void failAssertion(const char* where, const String& text) { fail("assertion failed: " + text, where); }
void failLength(std::int32_t length) { fail("an array cannot have the negative length " + toText(Int(length))); }

void failIndex(std::int32_t index, std::int32_t length) {
  fail("index " + toText(Int(index)) + " is outside an array of length " + toText(Int(length)));
}

void failRange(std::int32_t index, std::int32_t count, std::int32_t length) {
  fail(notInArray(toText(Int(count)) + " elements", index, length));
}

void failWord(std::int32_t index, std::int32_t bytes, std::int32_t length) {
  fail(notInArray(toText(Int(bytes)) + " bytes", index, length));
}

void failOrdinal(std::int32_t ordinal, const char* enumeration) {
  fail(toText(Int(ordinal)) + " is not the number of any value of " + enumeration);
}

}  // namespace ortho
