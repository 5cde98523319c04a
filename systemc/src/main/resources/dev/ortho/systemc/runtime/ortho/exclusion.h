// `await`, and the interfaces that processes use and hold. The exporter writes only what the optimizer has left.
#pragma once

#include <algorithm>

#include "kernel.h"

namespace ortho {

/** Using, or holding, an interface: how often all processes together do so. */
struct Claim {
  int count = 0;

  bool isMadeByOthers() const {
    if (!kernel::options.processCentric) return count > 0 && count > madeBy(*kernel::running);
    for (const ProcessState* other : kernel::processes) {
      if (other != kernel::running && madeBy(*other) > 0) return true;
    }
    return false;
  }

  void make() {
    count++;
    kernel::running->claims.push_back(this);
  }

  void drop(Medium& medium) {
    count--;
    kernel::running->claims.pop_back();
    medium.watchers_.wakeAll();
  }

 private:
  int madeBy(const ProcessState& process) const {
    return int(std::count(process.claims.begin(), process.claims.end(), this));
  }
};

/** One interface of one medium. */
struct Entry {
  Medium& medium;
  Claim use{};
  Claim hold{};
};

/** A test list or a set list. */
using Entries = std::vector<Entry*>;

/** The media whose change can enable a branch of an `await`. */
using Media = std::vector<Medium*>;

/** Whether no other process uses or holds an entry of a test list. */
inline bool isFree(const Entries& test) {
  for (const Entry* entry : test) {
    if (entry->use.isMadeByOthers() || entry->hold.isMadeByOthers()) return false;
  }
  return true;
}

/** While one of these lives, calls never block and are no events. */
struct Quiet {
  Quiet() { kernel::quiet++; }
  ~Quiet() { kernel::quiet--; }
};

inline bool callsAreEvents() { return kernel::quiet == 0; }

/** The running process holds a set list while this lives. */
class Hold {
 public:
  explicit Hold(const Entries& list) : set(list) {
    for (Entry* entry : set) entry->hold.make();
  }

  ~Hold() {
    for (Entry* entry : set) entry->hold.drop(entry->medium);
  }

 private:
  const Entries& set;
};

/** The running process uses an interface while this lives. */
class Use {
 public:
  explicit Use(Entry& used) : entry(callsAreEvents() ? &used : nullptr) {
    if (entry != nullptr) entry->use.make();
  }

  ~Use() {
    if (entry != nullptr) entry->use.drop(entry->medium);
  }

 private:
  Entry* const entry;
};

/** The running process may change fields that guards read. Those are tested again whenever it blocks or leaves. */
class Visit {
 public:
  explicit Visit(Medium& visited) : medium(callsAreEvents() ? &visited : nullptr) {
    if (medium != nullptr) kernel::running->visits.push_back(medium);
  }

  ~Visit() {
    if (medium == nullptr) return;
    kernel::running->visits.pop_back();
    medium->watchers_.wakeAll();
  }

 private:
  Medium* const medium;
};

namespace kernel {

inline const Medium* watch(Medium& medium) {
  medium.watchers_.add(*running);
  return &medium;
}

inline const Medium* watch(const Media& media) {
  for (Medium* medium : media) watch(*medium);
  return nullptr;
}

template <class Guards>
auto test(Guards& guards) {
  const Quiet quietly;
  return guards();
}

}  // namespace kernel

/** Blocks until `guards` gives true, or the number of a branch, and gives that. */
template <class Watched, class Guards>
auto await(Watched& watched, const char* waitsFor, Guards guards) {
  auto branch = kernel::test(guards);
  if (!branch) kernel::announce();
  for (; !branch; branch = kernel::test(guards)) kernel::sleep(waitsFor, kernel::watch(watched));
  return branch;
}

/** The same, with a branch that the deadline enables. */
template <class Watched, class Guards>
auto await(Watched& watched, const char* waitsFor, Time deadline, Guards guards) {
  kernel::setTimer(deadline);
  const auto branch = await(watched, waitsFor, guards);
  kernel::clearTimer();
  return branch;
}

/** A call through a port waits until no other process holds the interface. */
inline void awaitEntry(Entry& entry) {
  if (!callsAreEvents()) return;
  await(entry.medium, "to call an interface that is held", [&] { return !entry.hold.isMadeByOthers(); });
}

}  // namespace ortho
