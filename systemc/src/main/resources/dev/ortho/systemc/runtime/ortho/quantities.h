// Quantity managers, and the requests that `annotate` attaches to events.
#pragma once

#include "kernel.h"

namespace ortho {

class Manager;

/** What one event asks of one manager. It is made once, and stays until the event is issued. */
struct Ticket {
  ProcessState* process;
  Manager* manager;
  bool granted = false;
  /** NaN for none. */
  double value = 0;
};

/** The manager's own view of its tickets: its field `pending`. */
class PendingView {
 public:
  virtual ~PendingView() = default;
  virtual void markIssued(int index) = 0;
  virtual void removeIssued() = 0;
};

template <class Request>
class Pending : public PendingView {
 public:
  explicit Pending(Array<Request>& field) : requests(field) {}

  void append(Request request) {
    request.process = kernel::running->number;
    request.since = now();
    keep(requests.length(), 1);
    requests[requests.length() - 1] = std::move(request);
  }

  void markIssued(int index) override { requests[index].issued = true; }

  void removeIssued() override {
    Int open = 0;
    for (Int i = 0; i < requests.length(); ++i) open += !requests[i].issued;
    keep(open, 0);
  }

 private:
  Array<Request>& requests;

  void keep(Int open, Int room) {
    Array<Request> kept = newArray<Request>(open + room);
    for (Int from = 0, to = 0; to < open; ++from) {
      if (!requests[from].issued) kept[to++] = std::move(requests[from]);
    }
    requests = std::move(kept);
  }
};

struct ManagerState {
  std::unique_ptr<PendingView> view;
  std::vector<Ticket*> tickets;
  /** The position in the order of resolution. */
  int order = 0;
  bool resolving = false;
  Time timer;
};

class Manager : public Medium {
 public:
  ManagerState state_;

  virtual void resolve() = 0;
  virtual bool stable() { return true; }
  virtual void postcond() {}

 protected:
  explicit Manager(const char* name);
};

/** For the constructor of a manager. */
template <class Request>
void manage(Manager& manager, Array<Request>& pending) {
  manager.state_.view = std::make_unique<Pending<Request>>(pending);
}

// For the methods of a manager.
void grant(Manager& manager, Int index);
void grantValue(Manager& manager, Int index, double value);
void revoke(Manager& manager, Int index);
void wake(Manager& manager, Time time);
void serving(Manager& manager, Int index);

/** A process has called one of its update functions. */
void due(Manager& manager);

void addTicket(Manager& manager);

/** Adds a request to the event that the running process is at. */
template <class Request>
void request(Manager* manager, Request fields) {
  static_cast<Pending<Request>&>(*manager->state_.view).append(std::move(fields));
  addTicket(*manager);
}

/** Blocks until all the requests of the event, if it has any, are granted at once. */
void issue();

/** The last value that was granted to the running process, or 0. */
double annotation();

// For the kernel.
namespace resolution {

bool isDue();
bool hasTimer();
Time earliestTimer();

/** Ends a round. */
void resolve();

}  // namespace resolution
}  // namespace ortho
