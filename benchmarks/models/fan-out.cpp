// The SystemC twin of fan-out.ortho. Its argument is the number of events.
#include <systemc>

#include <cstdint>
#include <iostream>
#include <string>

using namespace sc_core;

struct Announcer : sc_module {
  sc_event tick;
  int count;

  SC_HAS_PROCESS(Announcer);
  Announcer(sc_module_name name, int count) : sc_module(name), count(count) { SC_THREAD(run); }

  void run() {
    const sc_time period(1, SC_NS);
    for (int i = 0; i < count; i++) {
      wait(period);
      tick.notify(SC_ZERO_TIME);
    }
  }
};

struct Listener : sc_module {
  uint32_t checksum;
  uint32_t heard = 0;

  SC_HAS_PROCESS(Listener);
  Listener(sc_module_name name, const sc_event& tick, int id) : sc_module(name), checksum(id) {
    SC_METHOD(hear);
    sensitive << tick;
    dont_initialize();
  }

  void hear() { checksum = checksum * 31 + heard++; }
};

int sc_main(int argc, char* argv[]) {
  Announcer announcer("announcer", argc > 1 ? std::stoi(argv[1]) : 1000);
  sc_vector<Listener> listeners("listener", 100, [&](const char* name, size_t i) {
    return new Listener(name, announcer.tick, i);
  });

  sc_start();
  for (const Listener& listener : listeners) std::cout << "checksum " << std::hex << listener.checksum << '\n';
  return 0;
}
