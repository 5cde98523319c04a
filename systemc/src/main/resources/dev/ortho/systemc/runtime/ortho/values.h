// Ortho's strings and arrays. They are values: a copy shares nothing, and a move costs nothing.
#pragma once

#include <cstdlib>
#include <cstring>
#include <initializer_list>
#include <memory>
#include <new>
#include <string>
#include <utility>

#include "numbers.h"

namespace ortho {

[[noreturn]] void failIndex(std::int32_t index, std::int32_t length);
[[noreturn]] void failLength(std::int32_t length);
[[noreturn]] void failRange(std::int32_t index, std::int32_t count, std::int32_t length);
[[noreturn]] void failOrdinal(std::int32_t ordinal, const char* enumeration);

namespace types {

/** Positions and lengths count UTF-16 code units. */
class String {
 public:
  std::u16string units;

  String() = default;
  String(const char* utf8);
  String(const std::string& utf8);
  explicit String(std::u16string text) : units(std::move(text)) {}

  Int length() const { return std::int32_t(units.size()); }
  std::string utf8() const;

  String& operator+=(const String& tail);
  friend String operator+(String head, const String& tail) { return std::move(head += tail); }
  friend bool operator==(const String& a, const String& b) { return a.units == b.units; }
  friend bool operator!=(const String& a, const String& b) { return a.units != b.units; }
};

template <class T>
class Array {
 public:
  Array() = default;
  Array(std::initializer_list<T> values) { append(values.begin(), std::int32_t(values.size())); }
  Array(const Array& other) { append(other.items, other.count); }
  Array(Array&& other) noexcept : items(std::exchange(other.items, nullptr)), count(std::exchange(other.count, 0)) {}

  ~Array() {
    if constexpr (!std::is_trivially_destructible_v<T>) {
      for (std::int32_t i = 0; i < count; i++) items[i].~T();
    }
    std::free(items);
  }

  static Array zeros(Int length) {
    if (length.value < 0) failLength(length.value);
    Array array;
    if constexpr (std::is_trivially_copyable_v<T>) {
      array.items = checked(std::calloc(length.value, sizeof(T)), length.value);
      array.count = length.value;
    } else {
      array.items = checked(std::malloc(length.value * sizeof(T)), length.value);
      for (; array.count < length.value; array.count++) new (array.items + array.count) T();
    }
    return array;
  }

  /** Keeps the storage if the lengths agree. */
  Array& operator=(const Array& other) {
    if (count != other.count) return *this = Array(other);
    overwrite(0, other.items, count);
    return *this;
  }

  Array& operator=(Array&& other) noexcept {
    Array incoming(std::move(other));
    std::swap(items, incoming.items);
    std::swap(count, incoming.count);
    return *this;
  }

  Int length() const { return count; }
  T* data() { return items; }
  const T* data() const { return items; }

  T& operator[](Int index) {
    if (std::uint32_t(index.value) >= std::uint32_t(count)) failIndex(index.value, count);
    return items[index.value];
  }

  const T& operator[](Int index) const {
    if (std::uint32_t(index.value) >= std::uint32_t(count)) failIndex(index.value, count);
    return items[index.value];
  }

  /** The first of `n` elements, which must all exist. */
  T* range(Int index, Int n) { return items + checkedStart(index.value, n.value); }
  const T* range(Int index, Int n) const { return items + checkedStart(index.value, n.value); }

  /** The source may lie in this array. */
  void overwrite(std::int32_t index, const T* source, std::int32_t n) {
    T* target = items + index;
    if constexpr (std::is_trivially_copyable_v<T>) {
      if (n > 0) std::memmove(target, source, n * sizeof(T));
    } else if (std::uintptr_t(target) < std::uintptr_t(source)) {
      for (std::int32_t i = 0; i < n; i++) target[i] = source[i];
    } else {
      for (std::int32_t i = n - 1; i >= 0; i--) target[i] = source[i];
    }
  }

  bool operator==(const Array& other) const {
    if (count != other.count) return false;
    for (std::int32_t i = 0; i < count; i++) {
      if (!(items[i] == other.items[i])) return false;
    }
    return true;
  }

 private:
  T* items = nullptr;
  std::int32_t count = 0;

  static T* checked(void* memory, std::int32_t length) {
    if (memory == nullptr && length > 0) throw std::bad_alloc();
    return static_cast<T*>(memory);
  }

  std::int32_t checkedStart(std::int32_t index, std::int32_t n) const {
    if (index < 0 || n < 0 || n > count - index) failRange(index, n, count);
    return index;
  }

  void append(const T* source, std::int32_t n) {
    if (n == 0) return;
    items = checked(std::malloc(n * sizeof(T)), n);
    if constexpr (std::is_trivially_copyable_v<T>) {
      std::memcpy(items, source, n * sizeof(T));
      count = n;
    } else {
      for (; count < n; count++) new (items + count) T(source[count]);
    }
  }
};

/** A value that can no longer change, so that all its copies can be one. */
template <class T>
class Shared {
 public:
  Shared() = default;
  explicit Shared(T initial) : content(std::make_shared<const T>(std::move(initial))) {}

  const T& value() const {
    if (content) return *content;
    static const T zero{};
    return zero;
  }

  bool operator==(const Shared& other) const { return value() == other.value(); }

 private:
  std::shared_ptr<const T> content;
};

// A value as `+` on strings shows it. A model adds its enums and structs.
String toText(bool value);
String toText(Byte value);
String toText(Short value);
String toText(Int value);
String toText(Long value);
String toText(float value);
String toText(double value);
String toText(Time value);
inline String toText(const String& value) { return value; }

template <class T>
String toText(const Array<T>& array) {
  String text = "{";
  for (Int i = 0; i < array.length(); ++i) text += (i == 0 ? "" : ", ") + toText(array[i]);
  return text += "}";
}

template <class T>
String toText(const Shared<T>& shared) {
  return "Shared(value = " + toText(shared.value()) + ")";
}

}  // namespace types

using types::Array;
using types::Shared;
using types::String;
using types::toText;

/** Ends the run with an error. */
[[noreturn]] void fail(const String& message, const char* where = nullptr);

/** `new T[n]`. */
template <class T>
Array<T> newArray(Int length) {
  return Array<T>::zeros(length);
}

/** `new T[n][m]`, and so on. */
template <class T, class... More>
auto newArray(Int length, Int inner, More... more) {
  auto rows = Array<decltype(newArray<T>(inner, more...))>::zeros(length);
  for (Int i = 0; i < length; ++i) rows[i] = newArray<T>(inner, more...);
  return rows;
}

/** An array that takes over its elements, which an initializer list would copy. */
template <class T, std::size_t N>
Array<T> arrayOf(T (&&values)[N]) {
  Array<T> array = Array<T>::zeros(std::int32_t(N));
  for (std::size_t i = 0; i < N; i++) array[std::int32_t(i)] = std::move(values[i]);
  return array;
}

/** An argument beside a `ref` argument that may be the same element: it is copied only if it is. */
template <class T>
class Distinct {
  T spare;

 public:
  const T& value;

  Distinct(const T& argument, const T& written)
      : spare(&argument == &written ? argument : T()), value(&argument == &written ? spare : argument) {}
};

/** `(E) ordinal`. */
template <class E>
E toEnum(Int ordinal, std::int32_t count, const char* name) {
  if (ordinal < 0 || ordinal >= count) failOrdinal(ordinal.value, name);
  return E(ordinal.value);
}

/** For a switch on a string: its position among the cases, or -1. */
int caseOf(const String& selector, std::initializer_list<String> cases);

}  // namespace ortho
