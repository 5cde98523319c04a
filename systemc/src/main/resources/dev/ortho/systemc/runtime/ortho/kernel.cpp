#include "kernel.h"

#include <algorithm>
#include <cstdio>
#include <set>

#include "builtins.h"
#include "constraints.h"
#include "quantities.h"

namespace ortho {
namespace kernel {

Options options{};
std::vector<ProcessState*> processes;
ProcessState* running = nullptr;
int quiet = 0;

namespace {

using sc_core::SC_ZERO_TIME;

constexpr int NOBODY = -1;
constexpr int DEEPEST_RECURSION = 4'000'000;

/** Left free on a stack, for the functions that do not recurse and for the report. */
constexpr std::size_t STACK_RESERVE = 512 << 10;

/** Unwinds the process that ends the run. */
struct Ended {};

/** The numbers of the processes that may be able to move, in this sweep or the next. */
class ReadySet {
 public:
  void resize(std::size_t count) { words.resize(count / 64 + 1); }
  bool isEmpty() const { return size == 0; }

  void add(int number) {
    size += !(words[number / 64] >> number % 64 & 1);
    words[number / 64] |= 1ULL << number % 64;
  }

  int takeFrom(int from) {
    std::uint64_t mask = ~0ULL << from % 64;
    for (std::size_t word = from / 64; size > 0 && word < words.size(); word++, mask = ~0ULL) {
      if ((words[word] & mask) == 0) continue;
      const int bit = __builtin_ctzll(words[word] & mask);
      words[word] ^= 1ULL << bit;
      size--;
      return int(word) * 64 + bit;
    }
    return NOBODY;
  }

 private:
  std::vector<std::uint64_t> words;
  int size = 0;
};

/** The one sweep loop of all the exported netlists in a simulation. */
class SweepLoop : public sc_core::sc_module {
 public:
  std::vector<std::pair<Component*, const sc_core::sc_object*>> components;
  ReadySet ready;
  std::set<std::pair<Time, int>> timers;
  /** The parked processes that become ready at the end of this sweep. */
  std::vector<ProcessState*> unparked;
  Time time;
  std::int64_t sweep = 0;
  /** The lowest number that has not had its turn in this sweep. */
  int cursor = 0;
  bool begun = false;
  bool ended = false;
  String failure;
  /** The component whose code the loop's own thread runs. */
  const sc_core::sc_object* culprit = nullptr;
  std::uintptr_t stackLimit = 0;
  sc_core::sc_event attention;

  SC_HAS_PROCESS(SweepLoop);

  explicit SweepLoop(const sc_core::sc_module_name& name) : sc_module(name) {
    SC_THREAD(supervise);
    set_stack_size(options.stackBytes);
  }

  /** Runs code of the model on a thread's stack. Gives false if that has ended the run. */
  template <class Code>
  bool attempt(std::uintptr_t& limit, Code code) {
    limit = std::uintptr_t(__builtin_frame_address(0)) - (options.stackBytes - STACK_RESERVE);
    try {
      try {
        code();
        return true;
      } catch (const std::bad_alloc&) {
        fail("out of memory");
      }
    } catch (const Ended&) {
      ended = true;
    }
    // SystemC would say so on standard output, which belongs to the model.
    sc_core::sc_report_handler::set_actions("/OSCI/SystemC", sc_core::SC_INFO, sc_core::SC_DO_NOTHING);
    sc_core::sc_stop();
    return false;
  }

  /** Chooses who has the turn next. If nobody has, it arranges for `supervise` to go on. */
  void dispatch() {
    int number = ready.takeFrom(cursor);
    if (number == NOBODY && cursor != 0) {
      endSweep();
      if (!options.nativeChannels) number = ready.takeFrom(0);
    }
    running = number == NOBODY ? nullptr : processes[number];
    if (running != nullptr) {
      cursor = number + 1;
    } else if (!ready.isEmpty() || resolution::isDue()) {
      attention.notify(SC_ZERO_TIME);
    } else {
      attention.cancel();
      if (hasTimer()) attention.notify(sc_core::sc_time::from_value((earliestTimer() - time).ps * ticks));
    }
  }

  void handOver() {
    dispatch();
    if (running != nullptr) running->turn.notify();
  }

  /** Catches up with SystemC's time. */
  void readClock() {
    time = Time{std::int64_t(sc_core::sc_time_stamp().value() / ticks)};
    while (!timers.empty() && timers.begin()->first <= time) {
      ready.add(timers.begin()->second);
      timers.erase(timers.begin());
    }
  }

  /** What the baseline does in the place of watching: all blocked processes test their conditions again. */
  void poll() {
    if (!options.processCentric) return;
    for (ProcessState* process : processes) wake(*process);
  }

  sc_core::sc_time toSystemC(Time t) const { return sc_core::sc_time::from_value(t.ps * ticks); }

 private:
  /** The steps of SystemC's time in a picosecond. */
  const std::uint64_t ticks = sc_core::sc_time(1, sc_core::SC_PS).value();

  bool hasTimer() const { return !timers.empty() || resolution::hasTimer(); }

  Time earliestTimer() const {
    if (timers.empty()) return resolution::earliestTimer();
    return resolution::hasTimer() ? min(timers.begin()->first, resolution::earliestTimer()) : timers.begin()->first;
  }

  void endSweep() {
    sweep++;
    cursor = 0;
    for (ProcessState* process : unparked) ready.add(process->number);
    unparked.clear();
  }

  void supervise() {
    attempt(stackLimit, [this] {
      setUp();
      while (true) {
        if (running == nullptr) step();
        wait(attention);
      }
    });
  }

  void setUp() {
    if (ticks == 0) fail("SystemC's time resolution must be 1 ps or finer");
    quiet++;
    for (const auto& [component, object] : components) {
      culprit = object;
      component->initialize();
    }
    quiet--;
    ready.resize(processes.size());
    for (ProcessState* process : processes) ready.add(process->number);
    begun = true;
  }

  void step() {
    readClock();
    const bool settled = !options.nativeChannels || !sc_core::sc_pending_activity_at_current_time();
    if (ready.isEmpty() && resolution::isDue() && settled) {
      quiet++;
      resolution::resolve();
      quiet--;
      poll();
    }
    handOver();
  }
};

/** Made by the first top netlist, and so null while the constants are computed. */
SweepLoop* loop = nullptr;

int recursionDepth = 0;

void report(const String& text) { std::fprintf(stderr, "%s\n", text.utf8().c_str()); }

String context() {
  if (loop == nullptr) return "in a constant";
  if (running == nullptr && loop->culprit == nullptr) return "before the run";
  const String name = "'" + pathOf(running != nullptr ? running->module : *loop->culprit) + "'";
  if (!loop->begun) return "while setting up " + name;
  return (running != nullptr ? "in process " : "in quantity manager ") + name + " at " + toText(loop->time);
}

/** Lets the others move until this process has the turn again. */
void yield() {
  ProcessState& self = *running;
  loop->dispatch();
  if (running == &self) return;
  if (running != nullptr) running->turn.notify();
  sc_core::wait();
}

/** Whether the simulation has been left with work to do, so that a process that waits is not yet in a deadlock. */
bool isInterrupted() { return sc_core::sc_get_status() == sc_core::SC_STOPPED || sc_core::sc_pending_activity(); }

String deadlock() {
  std::vector<const ProcessState*> stuck;
  for (const ProcessState* process : processes) {
    if (!process->finished && !process->isDaemon) stuck.push_back(process);
  }
  if (stuck.empty()) return "";
  String text = String(stuck[0]->declaredAt) + ": error: deadlock at " + toText(loop->time) + ": " +
                std::to_string(stuck.size()) + (stuck.size() == 1 ? " process is" : " processes are") +
                " blocked for ever";
  for (const ProcessState* process : stuck) {
    text += String("\n") + process->declaredAt + ": note: '" + pathOf(process->module) + "' waits " + process->waitsFor;
    if (process->waitsIn != nullptr) text += ", in '" + pathOf(*process->waitsIn) + "'";
  }
  return text;
}

}  // namespace

void announce() {
  for (Medium* medium : running->visits) medium->watchers_.wakeAll();
  loop->poll();
}

void sleep(const char* waitsFor, const Medium* waitsIn) {
  ProcessState& self = *running;
  self.waitsFor = waitsFor;
  self.waitsIn = waitsIn;
  self.watching = true;
  yield();
  self.watching = false;
}

void wake(ProcessState& process) {
  if (process.watching) loop->ready.add(process.number);
}

void setTimer(Time time) {
  running->timer = time;
  loop->timers.emplace(time, running->number);
}

void clearTimer() { loop->timers.erase({running->timer, running->number}); }

void awaitRelease(const char* waitsFor) {
  if (!running->released) announce();
  while (!running->released) sleep(waitsFor);
  running->released = false;
}

void release(ProcessState& process) {
  process.released = true;
  wake(process);
}

Outside::Outside(const char* waitsFor) : process(*running) {
  process.waitsFor = waitsFor;
  process.waitsIn = nullptr;
  announce();
  loop->handOver();
}

Outside::~Outside() {
  if (running == nullptr && !loop->ended) {
    running = &process;
    loop->cursor = process.number + 1;
    loop->readClock();
  } else {
    loop->ready.add(process.number);
    sc_core::wait();
  }
}

void changedFromOutside(Medium& medium) {
  if (!loop->begun) return;
  medium.watchers_.wakeAll();
  loop->poll();
  loop->attention.notify(SC_ZERO_TIME);
}

void blame(const Medium* manager) { loop->culprit = manager; }

String pathOf(const sc_core::sc_object& object) {
  const char* dot = std::strchr(object.name(), '.');
  return dot == nullptr ? object.name() : dot + 1;
}

}  // namespace kernel

using kernel::loop;
using kernel::running;

void Watchers::add(ProcessState& process) {
  if (kernel::options.processCentric) return;
  if (processes.size() == processes.capacity()) {
    std::sort(processes.begin(), processes.end(), std::less<>());
    processes.erase(std::unique(processes.begin(), processes.end()), processes.end());
    processes.reserve(2 * processes.size() + 2);
  }
  processes.push_back(&process);
}

void Watchers::wakeAll() {
  for (ProcessState* process : processes) kernel::wake(*process);
  processes.clear();
}

Top::Top(const sc_core::sc_module_name& name, Options options) : sc_module(name) {
  kernel::options.processCentric |= options.processCentric;
  kernel::options.nativeChannels |= options.nativeChannels;
  kernel::options.stackBytes = std::max(kernel::options.stackBytes, options.stackBytes);
  if (loop == nullptr) loop = new kernel::SweepLoop("ortho-sweep-loop");
}

Process::Process(const sc_core::sc_module_name& name, const char* where, Role role)
    : sc_module(name), state_(*this, where, role == Role::DAEMON) {
  state_.number = int(kernel::processes.size());
  kernel::processes.push_back(&state_);
  loop->components.emplace_back(this, this);
  SC_THREAD(main_);
  sensitive << state_.turn;
  dont_initialize();
  set_stack_size(kernel::options.stackBytes);
}

void Process::main_() {
  if (!loop->attempt(state_.stackLimit, [this] { thread(); })) return;
  state_.finished = true;
  kernel::announce();
  loop->handOver();
}

Medium::Medium(const char* name) : sc_object(name) { loop->components.emplace_back(this, this); }

Time now() { return loop->time; }

Time after(Time duration) {
  if (duration < Time{}) fail("a process cannot wait for the negative time " + toText(duration));
  return now() + duration;
}

void delay(Time duration) {
  if (duration == Time{}) {
    loop->ready.add(running->number);
  } else {
    kernel::setTimer(after(duration));
  }
  kernel::announce();
  kernel::yield();
}

void park(Medium& medium) {
  (medium.unparkedIn_ == loop->sweep ? loop->unparked : medium.parked_).push_back(running);
  running->waitsFor = "for a notification";
  running->waitsIn = &medium;
  kernel::announce();
  kernel::yield();
}

void unparkAll(Medium& medium) {
  medium.unparkedIn_ = loop->sweep;
  loop->unparked.insert(loop->unparked.end(), medium.parked_.begin(), medium.parked_.end());
  medium.parked_.clear();
}

void stop() {
  if (!loop->begun) fail("stop() cannot be called before the run has begun");
  throw kernel::Ended();
}

void fail(const String& message, const char* where) {
  const String text = (where == nullptr ? "" : String(where) + ": ") + "error: " + message + "\n  " + kernel::context();
  if (loop == nullptr) {
    kernel::report(text);
    std::exit(1);
  }
  loop->failure = text;
  throw kernel::Ended();
}

void failPortIndex(Int index, Int count) {
  fail("index " + toText(index) + " is outside an array of " + toText(count) + " ports");
}

Recursion::Recursion() {
  const auto here = std::uintptr_t(__builtin_frame_address(0));
  // Constants are computed on the main stack, of which any system has this much.
  static const std::uintptr_t mainLimit = here - (4 << 20);
  const std::uintptr_t limit = loop == nullptr ? mainLimit : running == nullptr ? loop->stackLimit : running->stackLimit;
  if (here < limit || ++kernel::recursionDepth > kernel::DEEPEST_RECURSION) {
    fail("calls are nested too deeply; does this recursion end?");
  }
}

Recursion::~Recursion() { kernel::recursionDepth--; }

int run(Time until) {
  if (until.ps == std::numeric_limits<std::int64_t>::max()) {
    sc_core::sc_start();
  } else {
    sc_core::sc_start(loop->toSystemC(until + 1_ps), sc_core::SC_EXIT_ON_STARVATION);
    if (!loop->ended && kernel::isInterrupted()) {
      loop->ended = true;
      loop->time = until;
    }
  }
  return finish();
}

int finish() {
  const bool cutShort = loop->ended || kernel::isInterrupted();
  if (cutShort && !loop->ended) loop->readClock();
  const String deadlock = cutShort ? "" : kernel::deadlock();
  const String unwritten = closeEverything();
  int status = loop->failure != "" ? 1 : deadlock != "" ? 3 : unwritten != "" ? 1 : 0;
  if (status != 0) kernel::report(loop->failure != "" ? loop->failure : status == 3 ? deadlock : "error: " + unwritten);
  for (const String& violation : Constraint::violationsAtEnd(loop->time, cutShort || deadlock != "")) {
    kernel::report(violation);
    status = std::max(status, 1);
  }
  return status;
}

}  // namespace ortho
