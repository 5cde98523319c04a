// Native channels: the library's Fifo as an sc_fifo, and the ports of the top netlist as SystemC ports.
#pragma once

#include <ostream>

#include "exclusion.h"

namespace ortho {
namespace types {

/** sc_fifo needs to be able to print what it carries. */
template <class T, class = std::enable_if_t<std::is_class_v<T> || std::is_enum_v<T>>,
          class = std::enable_if_t<!std::is_same_v<T, std::string>>, class = decltype(toText(std::declval<const T&>()))>
std::ostream& operator<<(std::ostream& stream, const T& value) {
  return stream << toText(value).utf8();
}

/**
 * sc_fifo copies a value on its way in and again on its way out, and never uses the original afterwards. A copy of
 * a parcel hands its content on instead, so that a frame costs no more than a number.
 */
template <class T>
struct Parcel {
  mutable T content{};

  Parcel() = default;
  explicit Parcel(T value) : content(std::move(value)) {}
  Parcel(const Parcel& other) : content(std::move(other.content)) {}

  Parcel& operator=(const Parcel& other) {
    content = std::move(other.content);
    return *this;
  }

  friend std::ostream& operator<<(std::ostream& stream, const Parcel& parcel) {
    return stream << toText(parcel.content).utf8();
  }
};

}  // namespace types

/** How a value looks to hand-written modules: arrays, structs and enums stay as they are. */
template <class T>
struct Plain {
  using Type = T;
  static T out(T value) { return value; }
  static T in(T value) { return value; }
};

template <class T>
struct Plain<types::Integer<T>> {
  using Type = T;
  static T out(types::Integer<T> value) { return value.value; }
  static types::Integer<T> in(T value) { return value; }
};

template <>
struct Plain<String> {
  using Type = std::string;
  static std::string out(const String& value) { return value.utf8(); }
  static String in(const std::string& value) { return value; }
};

template <>
struct Plain<Time> {
  using Type = sc_core::sc_time;
  static std::uint64_t ticks() { return Type(1, sc_core::SC_PS).value(); }
  static Time in(const Type& value) { return {std::int64_t(value.value() / ticks())}; }

  static Type out(Time value) {
    if (value < Time{}) fail("SystemC has no negative time such as " + toText(value));
    return Type::from_value(value.ps * ticks());
  }
};

/** How a value travels inside the model. */
template <class T>
struct Packed {
  using Type = types::Parcel<T>;
  static Type out(T value) { return Type(std::move(value)); }
  static T in(const Type& parcel) { return std::move(parcel.content); }
};

/** The functions of a Fifo, on an sc_fifo or on a port to one. A process gives up its turn only if it must wait. */
template <class T, class Form, class Fifo>
class FifoEnds {
 public:
  Fifo* port = nullptr;

  void write(T value) {
    while (port->num_free() == 0) waitFor(port->data_read_event(), "to write to a full sc_fifo");
    port->nb_write(Form::out(std::move(value)));
  }

  T read() {
    typename Form::Type value{};
    while (!port->nb_read(value)) waitFor(port->data_written_event(), "to read from an empty sc_fifo");
    return Form::in(std::move(value));
  }

  void writeAll(const Array<T>& values, Int index, Int count) {
    values.range(index, count);
    for (Int i = 0; i < count; ++i) write(values[index + i]);
  }

  void readAll(Array<T>& into, Int index, Int count) {
    into.range(index, count);
    for (Int i = 0; i < count; ++i) into[index + i] = read();
  }

  Int size() { return port->num_available(); }

 private:
  static void waitFor(const sc_core::sc_event& event, const char* description) {
    const kernel::Outside outside(description);
    sc_core::wait(event);
  }
};

template <class T>
class NativeFifo : public FifoEnds<T, Packed<T>, sc_core::sc_fifo<types::Parcel<T>>> {
 public:
  NativeFifo(const char* name, Int capacity) : channel((std::string(name) + "-fifo").c_str(), capacity.value) {
    this->port = &channel;
  }

 private:
  sc_core::sc_fifo<types::Parcel<T>> channel;
};

// The media behind the ports of the top netlist.

template <class T>
using FifoInput = FifoEnds<T, Plain<T>, sc_core::sc_fifo_in<typename Plain<T>::Type>>;

template <class T>
using FifoOutput = FifoEnds<T, Plain<T>, sc_core::sc_fifo_out<typename Plain<T>::Type>>;

template <class T>
struct SignalInput {
  sc_core::sc_in<typename Plain<T>::Type>* port = nullptr;

  T get() { return Plain<T>::in(port->read()); }
};

/** The channel behind it implements the model's own interface, and may call SystemC's wait() in an update function. */
template <class Interface>
struct InterfacePort {
  sc_core::sc_port<Interface>* port = nullptr;

  Interface* operator->() const { return port->operator->(); }
};

/** Has the guards that read a port tested again whenever its channel's default event comes. */
class PortWatch : public sc_core::sc_module {
 public:
  SC_HAS_PROCESS(PortWatch);

  PortWatch(const sc_core::sc_module_name& name, sc_core::sc_port_base& port, Medium& behind)
      : sc_module(name), medium(behind) {
    SC_METHOD(changed);
    sensitive << port;
    dont_initialize();
  }

 private:
  Medium& medium;

  void changed() { kernel::changedFromOutside(medium); }
};

}  // namespace ortho
