// The SystemC twin of bus.ortho. Its argument is the length of the run in microseconds.
#include <systemc>

#include <algorithm>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

using namespace sc_core;

struct Resource : virtual sc_interface {
  virtual void use(const sc_time& work, int priority) = 0;
};

// Serves the most urgent request. All requests of one instant compete.
struct Arbiter : sc_module, Resource {
  struct Request {
    sc_time left;
    int priority;
    sc_event* done;
  };

  bool preemptive;
  std::vector<Request*> requests;
  Request* current = nullptr;
  sc_time updated, started;
  sc_event changed, finished;
  sc_event done[17];

  SC_HAS_PROCESS(Arbiter);
  Arbiter(sc_module_name name, bool preemptive) : sc_module(name), preemptive(preemptive) {
    SC_METHOD(arbitrate);
    sensitive << changed << finished;
    dont_initialize();
  }

  void use(const sc_time& work, int priority) override {
    Request request{work, priority, &done[priority]};
    requests.push_back(&request);
    changed.notify(SC_ZERO_TIME);
    wait(*request.done);
  }

  void arbitrate() {
    const sc_time& now = sc_time_stamp();
    if (current) current->left -= now - updated;
    updated = now;
    if (current && current->left == SC_ZERO_TIME) {
      current->done->notify();
      requests.erase(std::find(requests.begin(), requests.end(), current));
      current = nullptr;
    }
    if (requests.empty() || (current && !preemptive && started < now)) return;
    current = *std::min_element(requests.begin(), requests.end(), [](const Request* a, const Request* b) {
      return a->priority < b->priority;
    });
    started = now;
    finished.cancel();
    finished.notify(current->left);
  }
};

struct Task : sc_module {
  sc_port<Resource> cpu, bus;
  int priority;
  sc_time period, work, message, end;
  uint64_t checksum = 0;

  SC_HAS_PROCESS(Task);
  Task(sc_module_name name, int rank, int processor, int count)
      : sc_module(name),
        priority(4 * rank + processor + 1),
        period((rank + 1) * 1013 + processor * 101, SC_NS),
        work((rank + 1) * 171, SC_NS),
        message((rank + 1) * 37, SC_NS),
        end(count, SC_US) {
    SC_THREAD(run);
  }

  void run() {
    for (sc_time release; release < end; release += period) {
      if (release > sc_time_stamp()) wait(release - sc_time_stamp());
      cpu->use(work, priority);
      bus->use(message, priority);
      checksum = checksum * 31 + (sc_time_stamp() - release).value();
    }
  }
};

int sc_main(int argc, char* argv[]) {
  const int count = argc > 1 ? std::stoi(argv[1]) : 1000;
  Arbiter bus("bus", false);
  sc_vector<Arbiter> cpus("cpu", 4, [](const char* name, size_t) { return new Arbiter(name, true); });
  sc_vector<Task> tasks("task", 16, [&](const char* name, size_t i) { return new Task(name, i / 4, i % 4, count); });
  for (size_t i = 0; i < tasks.size(); i++) {
    tasks[i].cpu(cpus[i % 4]);
    tasks[i].bus(bus);
  }

  sc_start();
  for (const Task& task : tasks) std::cout << "checksum " << std::hex << task.checksum << '\n';
  return 0;
}
