// The SystemC twin of examples/air-traffic, unchecked, with 4 airports and 100 days.
// Its arguments are the number of aircraft and the work for each landing.
#include <systemc>

#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <queue>
#include <string>
#include <vector>

using namespace sc_core;

constexpr int AIRPORTS = 4;
constexpr int CLOSING = -1;
constexpr uint64_t SECOND = 1000000000000;  // in picoseconds, the default resolution
constexpr uint64_t MINUTE = 60 * SECOND;
constexpr uint64_t END = 100 * 24 * 60 * MINUTE;

struct Flight {
  int aircraft, from, to;
  uint64_t departure, arrival, random;
};

Flight flight_after(const Flight& last) {
  uint64_t random = last.random + 0x9E3779B97F4A7C15;
  uint64_t bits = (random ^ (random >> 30)) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
  bits = (bits ^ (bits >> 31)) >> 1;
  int ahead = 1 + bits % (AIRPORTS - 1);
  uint64_t departure = last.arrival + 25 * MINUTE + (bits >> 32) % 3600 * SECOND;
  uint64_t length = std::min(ahead, AIRPORTS - ahead) * (last.aircraft % 2 == 0 ? 30 : 70) * MINUTE;
  return {last.aircraft, last.to, (last.to + ahead) % AIRPORTS, departure, departure + length, random};
}

struct Sender : virtual sc_interface {
  virtual void send(const Flight& flight, uint64_t transit) = 0;
};

struct Airport : sc_module, Sender {
  struct Entry {
    uint64_t due;
    Flight flight;
    bool operator<(const Entry& other) const { return due > other.due; }
  };

  sc_port<Sender, AIRPORTS> out;
  std::priority_queue<Entry> approach;
  sc_event due;
  int id;
  long work;
  uint64_t latest_departure[AIRPORTS] = {};
  long landings = 0, overtaken = 0;
  uint64_t digest = 0;

  SC_HAS_PROCESS(Airport);
  Airport(sc_module_name name, int id, int aircraft, long work) : sc_module(name), id(id), work(work) {
    SC_METHOD(receive);
    sensitive << due;
    dont_initialize();
    send({CLOSING, 0, 0, 0, 0, 0}, END + (id + 1) * SECOND);
    for (int i = id; i < aircraft; i += AIRPORTS) prepare(flight_after({i, 0, id, 0, uint64_t(i), 1000003u + i}));
  }

  static uint64_t now() { return sc_time_stamp().value(); }

  void send(const Flight& flight, uint64_t transit) override {
    approach.push({now() + transit, flight});
    due.notify(sc_time::from_value(transit));
  }

  void prepare(const Flight& flight) {
    if (flight.arrival <= END) send(flight, flight.departure - now());
  }

  void receive() {
    Flight flight = approach.top().flight;
    approach.pop();
    if (!approach.empty()) due.notify(sc_time::from_value(approach.top().due - now()));
    if (flight.aircraft == CLOSING) {
      printf("airport %d: %ld landings, %ld overtaken, digest %016" PRIx64 "\n", id, landings, overtaken, digest);
    } else if (flight.to == id) {
      handle(flight);
      prepare(flight_after(flight));
    } else {
      out[flight.to]->send(flight, flight.arrival - flight.departure);
    }
  }

  void handle(const Flight& flight) {
    landings++;
    if (flight.departure < latest_departure[flight.from]) overtaken++;
    else latest_departure[flight.from] = flight.departure;
    uint64_t x = 31 * digest + now();
    for (long step = 0; step < work; step++) {
      x ^= x << 13;
      x ^= x >> 7;
      x ^= x << 17;
    }
    digest = x;
  }
};

int sc_main(int, char* argv[]) {
  sc_vector<Airport> airports("airport", AIRPORTS, [&](const char* name, size_t i) {
    return new Airport(name, i, std::stoi(argv[1]), std::stol(argv[2]));
  });
  for (Airport& from : airports) {
    for (Airport& to : airports) from.out(to);
  }
  sc_start();
  return 0;
}
