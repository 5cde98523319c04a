// What `synch`, `map` and `exclusive` do at the events of an action. The top netlist owns and connects the objects.
#pragma once

#include <deque>

#include "kernel.h"

namespace ortho {

constexpr const Process* ANY_PROCESS = nullptr;

/** What the code at one event refers to. An action of a medium may have a row for each calling process. */
template <class Target>
struct Link {
  struct Row {
    const Process* process;
    Target target;
  };

  /** One for any process comes first. */
  std::vector<Row> rows;

  /** The row of the running process, or -1. */
  Int row() const {
    int found = int(rows.size()) - 1;
    while (found >= 0 && rows[found].process != &kernel::running->module && rows[found].process != ANY_PROCESS) found--;
    return found;
  }

  const Target& operator[](Int index) const { return rows[index.value].target; }
};

/** The arguments of a service. */
using Arguments = std::shared_ptr<void>;

class Mapping;

/** Events that are simultaneous. Several processes can be at one member; they take part in the order of arrival. */
class SynchClass {
 public:
  /** The mappings whose services begin with it. */
  std::vector<Mapping*> begins;

  SynchClass(int members, const char* waitsFor) : waiting(members), description(waitsFor) {}

  void meet(int member);

 private:
  std::vector<std::deque<ProcessState*>> waiting;
  std::size_t reached = 0;
  const char* description;

  void convene();
};

/** One event of a class. */
struct Member {
  SynchClass* of;
  int index;
};

/** One `map`. Its service is known by a number, which is unique in its task. */
class Mapping {
 public:
  ProcessState& task;
  const int service;
  const Member end;

  Mapping(SynchClass& begin, Process& server, int number, Member ending)
      : task(server.state_), service(number), end(ending) {
    begin.begins.push_back(this);
  }
};

/** The lock of one `exclusive`. The process that has it may take it again. */
struct Exclusion {
  const char* waitsFor;
  ProcessState* owner = nullptr;
  int depth = 0;
  Watchers watchers{};
};

/** For an event that only needs to know whether it applies to the running process. */
struct Applies {};

using Locks = std::vector<Exclusion*>;
using Services = std::vector<int>;

/** Takes all the locks at once. */
void exclude(const Locks& locks);
void release(const Locks& locks);

/** Blocks until all the events of the class are reached, and the tasks of its services have accepted. */
inline void meet(const Member& member) { member.of->meet(member.index); }

void offerArguments(Mapping* mapping, Arguments arguments);

/** Keeps the arguments for the service that begins at the next meeting. */
template <class Call>
void offer(Mapping* mapping, Call call) {
  offerArguments(mapping, std::make_shared<Call>(std::move(call)));
}

/** Blocks until one of these services is called. */
void serve(const Link<Services>& offered);

/** The number of the service that has been called. */
Int service();

void* currentArguments();

template <class Call>
Call arguments() {
  return std::move(*static_cast<Call*>(currentArguments()));
}

/** Meets the caller at the end of the service. */
void served();

}  // namespace ortho
