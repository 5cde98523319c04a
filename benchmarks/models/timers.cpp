// The SystemC twin of timers.ortho. Its argument is the number of ticks of each timer.
#include <systemc>

#include <cstdint>
#include <iostream>
#include <memory>
#include <string>
#include <vector>

using namespace sc_core;

struct Timer : sc_module {
  sc_fifo_out<uint32_t> out;
  sc_time period;
  int count;

  SC_HAS_PROCESS(Timer);
  Timer(sc_module_name name, sc_time period, int count)
      : sc_module(name), period(period), count(count) {
    SC_THREAD(run);
  }

  void run() {
    uint32_t checksum = 0;
    for (int i = 0; i < count; i++) {
      wait(period);
      checksum = checksum * 31 + static_cast<uint32_t>(sc_time_stamp().value());
    }
    out.write(checksum);
  }
};

// An sc_fifo takes one writer only, so each timer has its own.
struct Collector : sc_module {
  sc_port<sc_fifo_in_if<uint32_t>, 0> in;

  SC_CTOR(Collector) { SC_THREAD(run); }

  void run() {
    uint32_t checksum = 0;
    for (int i = 0; i < in.size(); i++) checksum += in[i]->read();
    std::cout << "checksum " << std::hex << checksum << '\n';
  }
};

int sc_main(int argc, char* argv[]) {
  const int count = argc > 1 ? std::stoi(argv[1]) : 1000;
  const int timers = 1000;

  sc_vector<sc_fifo<uint32_t>> reports("reports", timers);
  Collector collector("collector");
  std::vector<std::unique_ptr<Timer>> timer;
  for (int i = 0; i < timers; i++) {
    timer.push_back(std::make_unique<Timer>(sc_gen_unique_name("timer"), sc_time(i + 1, SC_NS), count));
    timer[i]->out(reports[i]);
    collector.in(reports[i]);
  }

  sc_start();
  return 0;
}
