#include "quantities.h"

#include <algorithm>
#include <deque>
#include <set>

namespace ortho {
namespace {

/** Managers that are not stable after this many passes never will be. */
constexpr int MOST_PASSES = 10'000;
constexpr double NO_VALUE = std::numeric_limits<double>::quiet_NaN();

/** The event at which a process waits for managers. */
struct PendingEvent {
  std::deque<Ticket> tickets;
  bool issued = false;
  double annotation = 0;
};

std::vector<Manager*> managers;
std::set<int> dueManagers;
std::set<std::pair<Time, int>> managerTimers;

PendingEvent& eventOf(const ProcessState& process) {
  static std::vector<PendingEvent> events(kernel::processes.size());
  return events[process.number];
}

bool isIssued(const Ticket* ticket) { return eventOf(*ticket->process).issued; }

Ticket& ticketAt(Manager& manager, Int index, const char* verb) {
  const Int count = std::int32_t(manager.state_.tickets.size());
  if (index < 0 || index >= count) {
    fail(String("cannot ") + verb + " request " + toText(index) + ", with " + toText(count) + " pending");
  }
  return *manager.state_.tickets[index.value];
}

void decide(Manager& manager, Int index, bool granted, double value) {
  const char* verb = granted ? "grant" : "revoke";
  if (!manager.state_.resolving) fail(String("a manager can ") + verb + " a request only while it resolves");
  Ticket& ticket = ticketAt(manager, index, verb);
  ticket.granted = granted;
  ticket.value = value;
}

/** The managers that are due, and those that share a pending event with them, in order and with no grants. */
std::vector<Manager*> gather() {
  for (; resolution::hasTimer() && resolution::earliestTimer() <= now(); managerTimers.erase(managerTimers.begin())) {
    dueManagers.insert(managerTimers.begin()->second);
  }
  std::vector<int> unvisited(dueManagers.begin(), dueManagers.end());
  while (!unvisited.empty()) {
    const Manager& manager = *managers[unvisited.back()];
    unvisited.pop_back();
    for (Ticket* ticket : manager.state_.tickets) {
      ticket->granted = false;
      ticket->value = NO_VALUE;
      for (const Ticket& other : eventOf(*ticket->process).tickets) {
        if (dueManagers.insert(other.manager->state_.order).second) unvisited.push_back(other.manager->state_.order);
      }
    }
  }
  std::vector<Manager*> involved;
  for (int order : std::exchange(dueManagers, {})) involved.push_back(managers[order]);
  return involved;
}

void resolveUntilStable(const std::vector<Manager*>& involved) {
  for (int pass = 1;; pass++) {
    for (Manager* manager : involved) {
      kernel::blame(manager);
      manager->state_.resolving = true;
      manager->resolve();
      manager->state_.resolving = false;
    }
    std::vector<Manager*> unstable;
    for (Manager* manager : involved) {
      kernel::blame(manager);
      if (!manager->stable()) unstable.push_back(manager);
    }
    if (unstable.empty()) return;
    if (pass < MOST_PASSES) continue;
    String names;
    for (Manager* manager : unstable) names += (names == "" ? "'" : ", '") + kernel::pathOf(*manager) + "'";
    kernel::blame(unstable[0]);
    fail(names + (unstable.size() == 1 ? " is" : " are") + " still not stable after " + std::to_string(MOST_PASSES) +
         " passes of resolve()");
  }
}

/** Gives the processes whose requests are all granted. */
std::vector<ProcessState*> issueGranted(const std::vector<Manager*>& involved) {
  std::vector<ProcessState*> issued;
  for (Manager* manager : involved) {
    const auto& tickets = manager->state_.tickets;
    for (std::size_t i = 0; i < tickets.size(); i++) {
      PendingEvent& event = eventOf(*tickets[i]->process);
      if (!event.issued && std::all_of(event.tickets.begin(), event.tickets.end(), [](auto& t) { return t.granted; })) {
        event.issued = true;
        issued.push_back(tickets[i]->process);
      }
      if (event.issued) manager->state_.view->markIssued(int(i));
    }
  }
  return issued;
}

void retire(Manager& manager) {
  auto& tickets = manager.state_.tickets;
  const auto end = std::remove_if(tickets.begin(), tickets.end(), isIssued);
  if (end == tickets.end()) return;
  tickets.erase(end, tickets.end());
  manager.state_.view->removeIssued();
  due(manager);
}

void complete(ProcessState& process) {
  PendingEvent& event = eventOf(process);
  for (const Ticket& ticket : event.tickets) {
    if (!std::isnan(ticket.value)) event.annotation = ticket.value;
  }
  event.tickets.clear();
  event.issued = false;
  kernel::release(process);
}

}  // namespace

Manager::Manager(const char* name) : Medium(name) {
  state_.order = int(managers.size());
  managers.push_back(this);
}

void grant(Manager& manager, Int index) { decide(manager, index, true, NO_VALUE); }
void grantValue(Manager& manager, Int index, double value) { decide(manager, index, true, value); }
void revoke(Manager& manager, Int index) { decide(manager, index, false, NO_VALUE); }
void due(Manager& manager) { dueManagers.insert(manager.state_.order); }

void wake(Manager& manager, Time time) {
  managerTimers.erase({manager.state_.timer, manager.state_.order});
  managerTimers.emplace(time, manager.state_.order);
  manager.state_.timer = time;
}

void serving(Manager& manager, Int index) {
  constexpr Int IDLE = -1, SWITCHING = -2;
  if (index != IDLE && index != SWITCHING) ticketAt(manager, index, "serve");
}

void addTicket(Manager& manager) {
  manager.state_.tickets.push_back(&eventOf(*kernel::running).tickets.emplace_back(Ticket{kernel::running, &manager}));
  manager.watchers_.wakeAll();
  due(manager);
}

void issue() {
  if (!eventOf(*kernel::running).tickets.empty()) kernel::awaitRelease("for a grant from a quantity manager");
}

double annotation() { return kernel::running == nullptr ? 0 : eventOf(*kernel::running).annotation; }

bool resolution::hasTimer() { return !managerTimers.empty(); }
Time resolution::earliestTimer() { return managerTimers.begin()->first; }
bool resolution::isDue() { return !dueManagers.empty() || (hasTimer() && earliestTimer() <= now()); }

void resolution::resolve() {
  const std::vector<Manager*> involved = gather();
  resolveUntilStable(involved);
  const std::vector<ProcessState*> issued = issueGranted(involved);
  for (Manager* manager : involved) {
    kernel::blame(manager);
    manager->postcond();
  }
  for (Manager* manager : involved) {
    retire(*manager);
    manager->watchers_.wakeAll();
  }
  for (ProcessState* process : issued) complete(*process);
}

}  // namespace ortho
