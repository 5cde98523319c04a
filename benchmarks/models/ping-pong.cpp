// The SystemC twin of ping-pong.ortho. Its argument is the number of round trips.
#include <systemc>

#include <cstdint>
#include <iostream>
#include <string>

using namespace sc_core;

struct Ping : sc_module {
  sc_fifo_out<uint32_t> out;
  sc_fifo_in<uint32_t> in;
  int count;

  SC_HAS_PROCESS(Ping);
  Ping(sc_module_name name, int count) : sc_module(name), count(count) { SC_THREAD(run); }

  void run() {
    uint32_t ball = 0;
    for (int i = 0; i < count; i++) {
      out.write(ball + i);
      ball = in.read();
    }
    std::cout << "checksum " << std::hex << ball << '\n';
  }
};

struct Pong : sc_module {
  sc_fifo_in<uint32_t> in;
  sc_fifo_out<uint32_t> out;

  SC_CTOR(Pong) { SC_THREAD(run); }

  void run() {
    while (true) out.write(in.read() * 31 + 1);
  }
};

int sc_main(int argc, char* argv[]) {
  sc_fifo<uint32_t> there(1);
  sc_fifo<uint32_t> back(1);
  Ping ping("ping", argc > 1 ? std::stoi(argv[1]) : 1000);
  ping.out(there);
  ping.in(back);
  Pong pong("pong");
  pong.in(there);
  pong.out(back);

  sc_start();
  return 0;
}
