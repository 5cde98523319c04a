// The SystemC twin of mutex.ortho. Its argument is the number of turns of each worker.
#include <systemc>

#include <iostream>
#include <string>

using namespace sc_core;

struct Worker : sc_module {
  sc_port<sc_mutex_if> mutex;
  sc_time hold;
  int count;
  sc_time held;

  SC_HAS_PROCESS(Worker);
  Worker(sc_module_name name, sc_time hold, int count) : sc_module(name), hold(hold), count(count) { SC_THREAD(run); }

  void run() {
    const sc_time rest(1, SC_NS);
    for (int i = 0; i < count; i++) {
      mutex->lock();
      const sc_time start = sc_time_stamp();
      wait(hold);
      held += sc_time_stamp() - start;
      mutex->unlock();
      wait(rest);
    }
  }
};

int sc_main(int argc, char* argv[]) {
  const int count = argc > 1 ? std::stoi(argv[1]) : 1000;
  sc_mutex mutex;
  sc_vector<Worker> workers("worker", 16, [&](const char* name, size_t i) {
    return new Worker(name, sc_time(i + 2, SC_NS), count);
  });
  for (Worker& worker : workers) worker.mutex(mutex);

  sc_start();
  sc_time held;
  for (const Worker& worker : workers) held += worker.held;
  std::cout << "held for " << held.value() / 1000 << " ns\n";
  return 0;
}
