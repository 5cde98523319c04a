// Ordinary SystemC modules around the exported Meter. See docs/systemc.md.
#include <iostream>
#include <systemc>

#include "model.h"

using namespace sc_core;

/** Gives a sample at each of the first twelve rising edges. */
SC_MODULE(Converter) {
  sc_in<bool> clock;
  sc_fifo_out<int> out;
  int count = 0;

  void sample() {
    if (count < 12) out.nb_write(10 * count++);
  }

  SC_CTOR(Converter) {
    SC_METHOD(sample);
    sensitive << clock.pos();
    dont_initialize();
  }
};

SC_MODULE(Knob) {
  sc_out<int> gain;

  void turn() {
    wait(60, SC_NS);
    gain = 2;
    wait(40, SC_NS);
    gain = 3;
  }

  SC_CTOR(Knob) { SC_THREAD(turn); }
};

SC_MODULE(Display) {
  sc_fifo_in<int> in;

  void show() {
    while (true) {
      const int level = in.read();
      std::cout << sc_time_stamp() << ": level " << level << "\n";
    }
  }

  SC_CTOR(Display) { SC_THREAD(show); }
};

int sc_main(int, char**) {
  sc_clock clock("clock", 10, SC_NS);
  sc_fifo<int> samples("samples", 4);
  sc_fifo<int> levels("levels", 4);
  sc_signal<int> gain("gain");

  Converter converter("converter");
  converter.clock(clock);
  converter.out(samples);

  Knob knob("knob");
  knob.gain(gain);

  ortho::model::Meter meter("meter");
  meter.samples(samples);
  meter.gain(gain);
  meter.levels(levels);

  Display display("display");
  display.in(levels);

  // The clock never stops, so the run needs a limit.
  sc_start(200, SC_NS);
  return ortho::finish();
}
