// The other side of open.ortho.
#include <iostream>

#include "model.h"

using namespace sc_core;
using ortho::Int;

Int ortho::model::twice(Int x) { return 2 * x; }

/** Takes 10 ns for a fetch. */
struct Memory : ortho::model::Storage {
  void fetch(Int address, ortho::Array<Int>& into) override {
    wait(10, SC_NS);
    into = {address, address + 1};
  }

  Int width() override { return 2; }
};

SC_MODULE(Driver) {
  sc_fifo<std::string> requests{2};
  sc_fifo<ortho::model::Answer> answers{1};

  void drive() {
    wait(1, SC_NS);
    requests.write("100");
    requests.write("200");
    while (true) {
      const ortho::model::Answer answer = answers.read();
      std::cout << sc_time_stamp() << ": " << answer << "\n";
    }
  }

  SC_CTOR(Driver) { SC_THREAD(drive); }
};

int sc_main(int, char**) {
  Memory memory;
  Driver driver("driver");
  ortho::model::Main top("top");
  top.requests(driver.requests);
  top.memory(memory);
  top.answers(driver.answers);
  return ortho::run();
}
