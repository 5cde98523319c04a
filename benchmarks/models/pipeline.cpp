// The SystemC twin of pipeline.ortho. Its argument is the number of tokens.
#include <systemc>

#include <cstdint>
#include <iostream>
#include <memory>
#include <string>
#include <vector>

using namespace sc_core;

struct Source : sc_module {
  sc_fifo_out<uint32_t> out;
  int count;

  SC_HAS_PROCESS(Source);
  Source(sc_module_name name, int count) : sc_module(name), count(count) { SC_THREAD(run); }

  void run() {
    for (int i = 0; i < count; i++) out.write(i);
  }
};

struct Stage : sc_module {
  sc_fifo_in<uint32_t> in;
  sc_fifo_out<uint32_t> out;
  int id;

  SC_HAS_PROCESS(Stage);
  Stage(sc_module_name name, int id) : sc_module(name), id(id) { SC_THREAD(run); }

  void run() {
    while (true) out.write(in.read() * 3 + id);
  }
};

struct Sink : sc_module {
  sc_fifo_in<uint32_t> in;
  int count;

  SC_HAS_PROCESS(Sink);
  Sink(sc_module_name name, int count) : sc_module(name), count(count) { SC_THREAD(run); }

  void run() {
    uint32_t checksum = 0;
    for (int i = 0; i < count; i++) checksum = checksum * 31 + in.read();
    std::cout << "checksum " << std::hex << checksum << '\n';
  }
};

int sc_main(int argc, char* argv[]) {
  const int count = argc > 1 ? std::stoi(argv[1]) : 1000;
  const int stages = 64;

  std::vector<std::unique_ptr<sc_fifo<uint32_t>>> link;
  for (int i = 0; i <= stages; i++) link.push_back(std::make_unique<sc_fifo<uint32_t>>(16));

  Source source("source", count);
  source.out(*link[0]);
  std::vector<std::unique_ptr<Stage>> stage;
  for (int i = 0; i < stages; i++) {
    stage.push_back(std::make_unique<Stage>(sc_gen_unique_name("stage"), i));
    stage[i]->in(*link[i]);
    stage[i]->out(*link[i + 1]);
  }
  Sink sink("sink", count);
  sink.in(*link[stages]);

  sc_start();
  return 0;
}
