// The SystemC twin of timers.ortho. Its argument is the number of ticks of each timer.
#include <systemc>

#include <cstdint>
#include <iostream>
#include <string>

using namespace sc_core;

struct Timer : sc_module {
  sc_time period;
  int count;
  int ticks = 0;
  uint32_t checksum = 0;

  SC_HAS_PROCESS(Timer);
  Timer(sc_module_name name, sc_time period, int count) : sc_module(name), period(period), count(count) {
    SC_METHOD(tick);
  }

  // The first call, at time 0, leaves the checksum at 0.
  void tick() {
    checksum = checksum * 31 + static_cast<uint32_t>(sc_time_stamp().value());
    if (ticks++ < count) next_trigger(period);
  }
};

int sc_main(int argc, char* argv[]) {
  const int count = argc > 1 ? std::stoi(argv[1]) : 1000;
  sc_vector<Timer> timers("timer", 1000, [&](const char* name, size_t i) {
    return new Timer(name, sc_time(i + 1, SC_NS), count);
  });

  sc_start();
  uint32_t checksum = 0;
  for (const Timer& timer : timers) checksum += timer.checksum;
  std::cout << "checksum " << std::hex << checksum << '\n';
  return 0;
}
