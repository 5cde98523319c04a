// The TLM-2.0 twin of examples/coherence with its defaults, unchecked. Its argument is the number of iterations.
#include <systemc>
#include <tlm>
#include <tlm_utils/multi_passthrough_initiator_socket.h>
#include <tlm_utils/multi_passthrough_target_socket.h>
#include <tlm_utils/simple_initiator_socket.h>
#include <tlm_utils/simple_target_socket.h>
#include <tlm_utils/tlm_quantumkeeper.h>

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <string>
#include <vector>

using namespace sc_core;
using namespace tlm;
using namespace tlm_utils;

constexpr int CORES = 4, WORD = 8, LINE = 64, WAYS = 8, CACHE_BYTES = 4096, AREA = 65536;
constexpr int SETS = CACHE_BYTES / (WAYS * LINE), MEMORY_BYTES = (CORES + 1) * AREA;

enum State { INVALID, SHARED, MODIFIED };

struct Coherence : tlm_extension<Coherence> {
  int core = 0;
  State state = INVALID;
  long victim = -1;
  bool needless = false;

  tlm_extension_base* clone() const override { return new Coherence(*this); }
  void copy_from(const tlm_extension_base& other) override { *this = static_cast<const Coherence&>(other); }
};

// A payload that is used again and again, with room for its data.
struct Message : tlm_generic_payload {
  unsigned char bytes[LINE];
  Coherence* coherence = new Coherence;

  explicit Message(int length) {
    set_data_ptr(bytes);
    set_data_length(length);
    set_streaming_width(length);
    set_extension(coherence);
  }

  void send(tlm_fw_transport_if<>* to, tlm_command command, long address, sc_time& offset) {
    set_command(command);
    set_address(address);
    set_response_status(TLM_INCOMPLETE_RESPONSE);
    to->b_transport(*this, offset);
    sc_assert(is_response_ok());
  }
};

struct Core : sc_module {
  simple_initiator_socket<Core> bus;
  tlm_quantumkeeper keeper;
  Message word{WORD};
  const sc_time step{2, SC_NS};
  int id;
  long iterations;

  SC_HAS_PROCESS(Core);
  Core(sc_module_name name, int id, long iterations) : sc_module(name), id(id), iterations(iterations) {
    SC_THREAD(run);
  }

  void run() {
    wait(id, SC_PS);
    keeper.reset();
    for (long i = 0; i < iterations; i++) {
      access(TLM_READ_COMMAND, (id + 1) * AREA + i * WORD % AREA, 0);
      long value = access(TLM_READ_COMMAND, id * WORD, 0);
      sc_assert(value == i);
      access(TLM_WRITE_COMMAND, id * WORD, value + 1);
      keeper.set_and_sync(keeper.get_local_time() + step);
    }
  }

  long access(tlm_command command, long address, long value) {
    memcpy(word.bytes, &value, WORD);
    sc_time offset = keeper.get_local_time();
    word.send(bus[0], command, address, offset);
    keeper.set_and_sync(offset);
    memcpy(&value, word.bytes, WORD);
    return value;
  }
};

struct Cache : sc_module {
  struct Way {
    int line;
    State state;
    long last_use;
    int used, written;
    unsigned char data[LINE];
  };

  simple_target_socket<Cache> front, back;
  simple_initiator_socket<Cache> home;
  Way ways[SETS][WAYS] = {};
  Message request{0};
  const sc_time hit_time{1, SC_NS}, call_time{10, SC_NS};
  int core;
  long accesses = 0, misses = 0, evictions = 0, true_sharing = 0, false_sharing = 0;

  Cache(sc_module_name name, int core) : sc_module(name), core(core) {
    front.register_b_transport(this, &Cache::access);
    back.register_b_transport(this, &Cache::obey);
  }

  static int bit_of(long address) { return 1 << (address % LINE / WORD); }

  Way& place_for(int line) {
    Way(&set)[WAYS] = ways[line % SETS];
    for (Way& way : set) {
      if (way.line == line && way.state != INVALID) return way;
    }
    Way* best = set;
    for (Way& way : set) {
      if (way.state == INVALID) return way;
      if (way.last_use < best->last_use) best = &way;
    }
    return *best;
  }

  void access(tlm_generic_payload& word, sc_time& offset) {
    offset += hit_time;
    long address = word.get_address();
    int line = address / LINE;
    State wanted = word.is_write() ? MODIFIED : SHARED;
    Way* way = &place_for(line);
    for (; way->line != line || way->state < wanted; way = &place_for(line)) {
      misses++;
      request.coherence->core = core;
      request.coherence->state = wanted;
      request.coherence->victim = way->state == INVALID || way->line == line ? -1 : long(way->line) * LINE;
      offset += call_time;
      request.send(home[0], TLM_IGNORE_COMMAND, address, offset);
    }
    way->last_use = ++accesses;
    way->used |= bit_of(address);
    if (word.is_write()) {
      way->written |= bit_of(address);
      memcpy(way->data + address % LINE, word.get_data_ptr(), WORD);
    } else {
      memcpy(word.get_data_ptr(), way->data + address % LINE, WORD);
    }
    word.set_response_status(TLM_OK_RESPONSE);
  }

  void obey(tlm_generic_payload& message, sc_time& offset) {
    offset += call_time + hit_time;
    Coherence& coherence = *message.get_extension<Coherence>();
    int line = message.get_address() / LINE;
    Way& way = place_for(line);
    if (message.is_read()) {
      memcpy(message.get_data_ptr(), way.data, LINE);
      bool evicted = coherence.core == core;
      int conflicting = coherence.state == INVALID ? way.used : way.written;
      coherence.needless = !evicted && !(conflicting & bit_of(message.get_address()));
      (evicted ? evictions : coherence.needless ? false_sharing : true_sharing)++;
      way.written = 0;
    } else {
      if (way.state == INVALID) way = {line, INVALID, 0, 0, 0, {}};
      memcpy(way.data, message.get_data_ptr(), LINE);
    }
    way.state = coherence.state;
    message.set_response_status(TLM_OK_RESPONSE);
  }
};

struct Directory : sc_module {
  multi_passthrough_target_socket<Directory> requests;
  multi_passthrough_initiator_socket<Directory> caches;
  simple_initiator_socket<Directory> memory;
  std::vector<long> holders, needless_losses;
  std::vector<bool> modified;
  Message message{LINE};
  const sc_time latency{4, SC_NS};

  explicit Directory(sc_module_name name)
      : sc_module(name), holders(MEMORY_BYTES / LINE), needless_losses(holders.size()), modified(holders.size()) {
    requests.register_b_transport(this, &Directory::serve);
  }

  bool holds(int core, long address) { return holders[address / LINE] >> core & 1; }

  void serve(int core, tlm_generic_payload& request, sc_time& offset) {
    offset += latency;
    const Coherence& wish = *request.get_extension<Coherence>();
    if (wish.victim >= 0 && holds(core, wish.victim)) recall(core, wish.victim, INVALID, core, offset);
    long address = request.get_address(), line = address / LINE;
    for (int other = 0; other < CORES; other++) {
      if (other == core || !holds(other, address)) continue;
      if (wish.state == MODIFIED) recall(other, address, INVALID, core, offset);
      else if (modified[line]) recall(other, address, SHARED, core, offset);
    }
    message.send(memory[0], TLM_READ_COMMAND, line * LINE, offset);
    message.coherence->state = wish.state;
    message.send(caches[core], TLM_WRITE_COMMAND, address, offset);
    holders[line] |= 1L << core;
    modified[line] = wish.state == MODIFIED;
    request.set_response_status(TLM_OK_RESPONSE);
  }

  void recall(int holder, long address, State state, int requester, sc_time& offset) {
    long line = address / LINE;
    message.coherence->core = requester;
    message.coherence->state = state;
    message.send(caches[holder], TLM_READ_COMMAND, address, offset);
    needless_losses[line] += message.coherence->needless;
    if (modified[line]) message.send(memory[0], TLM_WRITE_COMMAND, line * LINE, offset);
    modified[line] = false;
    if (state == INVALID) holders[line] &= ~(1L << holder);
  }
};

struct Ram : sc_module {
  simple_target_socket<Ram> socket;
  std::vector<unsigned char> bytes;
  const sc_time latency{10, SC_NS};

  explicit Ram(sc_module_name name) : sc_module(name), bytes(MEMORY_BYTES) {
    socket.register_b_transport(this, &Ram::access);
  }

  void access(tlm_generic_payload& payload, sc_time& offset) {
    sc_assert(payload.get_address() + payload.get_data_length() <= bytes.size());
    offset += latency;
    if (payload.is_write()) memcpy(&bytes[payload.get_address()], payload.get_data_ptr(), payload.get_data_length());
    else memcpy(payload.get_data_ptr(), &bytes[payload.get_address()], payload.get_data_length());
    payload.set_response_status(TLM_OK_RESPONSE);
  }
};

int sc_main(int, char* argv[]) {
  long iterations = std::stol(argv[1]);
  sc_vector<Core> cores("core", CORES, [&](const char* name, size_t i) { return new Core(name, i, iterations); });
  sc_vector<Cache> caches("cache", CORES, [](const char* name, size_t i) { return new Cache(name, i); });
  Directory directory("directory");
  Ram ram("ram");
  directory.memory(ram.socket);
  for (int i = 0; i < CORES; i++) {
    cores[i].bus(caches[i].front);
    caches[i].home(directory.requests);
    directory.caches(caches[i].back);
  }
  sc_start();

  printf("core%15s%15s%15s%15s%15s\n", "accesses", "misses", "evictions", "true sharing", "false sharing");
  for (const Cache& c : caches) {
    printf("%4d%15ld%15ld%15ld%15ld%15ld\n", c.core, c.accesses, c.misses, c.evictions,
           c.true_sharing, c.false_sharing);
  }
  auto worst = std::max_element(directory.needless_losses.begin(), directory.needless_losses.end());
  long address = (worst - directory.needless_losses.begin()) * LINE;
  printf("most false sharing: the line at 0x%08lx, lost %ld times\n", address, *worst);
  printf("done after %ld ns\n", long(sc_time_stamp().value() / 1000));
  return 0;
}
