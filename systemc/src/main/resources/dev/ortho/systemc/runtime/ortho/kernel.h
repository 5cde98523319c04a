// Ortho's sweep loop on SystemC's kernel.
//
// SystemC leaves open which of several runnable threads goes first, and Ortho does not. So one process at a time has
// the turn. When it blocks, it hands the turn to the next process, by number, that may be able to move; past the last
// one, a new sweep begins. When none can move, the quantity managers that are due resolve, and after that the kernel
// sleeps in SystemC's time until the earliest timer.
#pragma once

#include <systemc>
#include <vector>

#include "values.h"

namespace ortho {

class Medium;
class Process;
struct Claim;

/** What the kernel knows of a process. */
struct ProcessState {
  Process& module;
  const char* declaredAt;
  bool isDaemon;
  int number = 0;
  bool finished = false;
  sc_core::sc_event turn;
  std::uintptr_t stackLimit = 0;

  /** Whether it waits for a condition, so that waking it too often is harmless. */
  bool watching = false;
  /** Whether it may go on after a meeting or a request. */
  bool released = false;
  /** When its delay or timeout ends, or negative. */
  Time timer{-1};
  /** For the report of a deadlock. */
  const char* waitsFor = "";
  const Medium* waitsIn = nullptr;

  /** What it uses and holds, innermost last. */
  std::vector<const Claim*> claims;
  /** The media whose fields it may be changing, innermost last. */
  std::vector<Medium*> visits;

  ProcessState(Process& owner, const char* where, bool daemon) : module(owner), declaredAt(where), isDaemon(daemon) {}
};

/** The processes to wake when something changes. One that has gone on meanwhile stays until the next change. */
class Watchers {
 public:
  void add(ProcessState& process);
  void wakeAll();

 private:
  std::vector<ProcessState*> processes;
};

/** A process or a medium. The base classes declare few names, since each would hide one of the model's. */
class Component {
 public:
  virtual ~Component() = default;

  /** Sets the fields, before the run. */
  virtual void initialize() {}
};

enum class Role { PROCESS, DAEMON };

/** A module with one thread. Processes are numbered in the order of their construction. */
class Process : public sc_core::sc_module, public Component {
 public:
  ProcessState state_;

  virtual void thread() = 0;

 protected:
  Process(const sc_core::sc_module_name& name, const char* where, Role role = Role::PROCESS);

 private:
  SC_HAS_PROCESS(Process);
  void main_();
};

/** A passive object, whose functions run in the calling process. */
class Medium : public sc_core::sc_object, public Component {
 public:
  Watchers watchers_;
  std::vector<ProcessState*> parked_;
  std::int64_t unparkedIn_ = -1;

 protected:
  explicit Medium(const char* name);
};

/** How the top netlist was exported. */
struct Options {
  /** The baseline: every blocked process is polled, and each check of a list asks all other processes. */
  bool processCentric;
  /** Whether processes wait for SystemC's own channels, whose delta cycles then count as sweeps. */
  bool nativeChannels;
  std::size_t stackBytes;
};

class Top : public sc_core::sc_module {
 protected:
  Top(const sc_core::sc_module_name& name, Options options);
};

/** An array of instances, each made from its name and its index. */
template <class T>
class Instances {
 public:
  template <class Make>
  Instances(const std::string& name, int count, Make make) {
    for (int i = 0; i < count; i++) elements.emplace_back(make((name + "[" + std::to_string(i) + "]").c_str(), i));
  }

  T& operator[](int index) { return *elements[index]; }

 private:
  std::vector<std::unique_ptr<T>> elements;
};

[[noreturn]] void failPortIndex(Int index, Int count);

/** An array of ports. A single port is a pointer to its interface. */
template <class Interface>
struct Ports {
  std::vector<Interface*> media;

  Int length() const { return std::int32_t(media.size()); }

  Interface* operator[](Int index) const {
    if (index < 0 || index >= length()) failPortIndex(index, length());
    return media[index.value];
  }
};

Time now();
void delay(Time duration);
[[noreturn]] void stop();

/** The time at which a timeout that starts now ends. */
Time after(Time duration);

/** Blocks until the end of a sweep in which the medium unparks. */
void park(Medium& medium);
void unparkAll(Medium& medium);

/** Stands in a function that may call itself, and turns a stack that runs out into an error. */
struct Recursion {
  Recursion();
  ~Recursion();
};

/** Simulates until nothing can move, or until everything at the given time is done. Gives the exit status. */
int run(Time until = Time{std::numeric_limits<std::int64_t>::max()});

/** For a caller that has run sc_start() itself: closes the files, reports any error, and gives the exit status. */
int finish();

// What the rest of the run-time support needs of the kernel.
namespace kernel {

extern Options options;
extern std::vector<ProcessState*> processes;

/** The process that has the turn, if any. */
extern ProcessState* running;

/** Positive in guards, eval functions, field initializers and resolution, where calls are no events. */
extern int quiet;

/** The running process has moved, and is about to block: wakes those that it may have enabled. */
void announce();

/** Gives up the turn until the process is woken. */
void sleep(const char* waitsFor, const Medium* waitsIn = nullptr);

void wake(ProcessState& process);
void setTimer(Time time);
void clearTimer();

/** Blocks until another process, or a resolution, calls `release`. */
void awaitRelease(const char* waitsFor);
void release(ProcessState& process);

/** Lets the other processes move while this one is in code that may call SystemC's wait(). */
class Outside {
 public:
  explicit Outside(const char* waitsFor);
  ~Outside();

 private:
  ProcessState& process;
};

/** Code outside the model has changed a medium. */
void changedFromOutside(Medium& medium);

/** Names the manager whose code runs, for a failure. */
void blame(const Medium* manager);

/** A name as the model knows it. */
String pathOf(const sc_core::sc_object& object);

}  // namespace kernel
}  // namespace ortho
