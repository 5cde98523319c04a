#include "mapping.h"

#include <algorithm>

namespace ortho {
namespace {

/** One occurrence of a class. It happens when all of its tasks have accepted. */
struct Meeting {
  std::vector<ProcessState*> participants;
  std::size_t missingTasks = 0;

  void happenIfComplete() {
    if (missingTasks > 0) return;
    for (ProcessState* participant : participants) kernel::release(*participant);
  }
};

struct ServiceCall {
  std::shared_ptr<Meeting> meeting;
  const Mapping* mapping;
  Arguments arguments;
};

/** The part that a process has in mappings, as a caller and as a task. */
struct Party {
  std::vector<std::pair<const Mapping*, Arguments>> offers;
  std::deque<ServiceCall> queue;
  /** The services that it waits to be called for. */
  const Services* offered = nullptr;
  /** The calls that it is serving, innermost last: a service may itself serve. */
  std::vector<ServiceCall> serving;
};

Party& partyOf(const ProcessState& process) {
  static std::vector<Party> parties(kernel::processes.size());
  return parties[process.number];
}

/** If the task waits in `serve`, it accepts the first call that it has offered to. */
void acceptFirst(ProcessState& task) {
  Party& party = partyOf(task);
  if (party.offered == nullptr) return;
  const auto call = std::find_if(party.queue.begin(), party.queue.end(), [&](const ServiceCall& queued) {
    return std::count(party.offered->begin(), party.offered->end(), queued.mapping->service) > 0;
  });
  if (call == party.queue.end()) return;
  party.offered = nullptr;
  party.serving.push_back(std::move(*call));
  party.queue.erase(call);
  Meeting& meeting = *party.serving.back().meeting;
  meeting.participants.push_back(&task);
  meeting.missingTasks--;
  meeting.happenIfComplete();
}

Arguments takeOffer(const Meeting& meeting, const Mapping* mapping) {
  for (const ProcessState* participant : meeting.participants) {
    auto& offers = partyOf(*participant).offers;
    const auto offer = std::find_if(offers.begin(), offers.end(), [&](auto& each) { return each.first == mapping; });
    if (offer == offers.end()) continue;
    Arguments arguments = std::move(offer->second);
    offers.erase(offer);
    return arguments;
  }
  return nullptr;
}

Exclusion* firstTaken(const Locks& locks) {
  for (Exclusion* lock : locks) {
    if (lock->owner != nullptr && lock->owner != kernel::running) return lock;
  }
  return nullptr;
}

}  // namespace

void SynchClass::meet(int member) {
  waiting[member].push_back(kernel::running);
  if (waiting[member].size() == 1 && ++reached == waiting.size()) convene();
  kernel::awaitRelease(description);
}

void SynchClass::convene() {
  const auto meeting = std::make_shared<Meeting>();
  for (auto& queue : waiting) {
    meeting->participants.push_back(queue.front());
    queue.pop_front();
    reached -= queue.empty();
  }
  meeting->missingTasks = begins.size();
  meeting->happenIfComplete();
  for (const Mapping* mapping : begins) {
    partyOf(mapping->task).queue.push_back({meeting, mapping, takeOffer(*meeting, mapping)});
    acceptFirst(mapping->task);
  }
}

void exclude(const Locks& locks) {
  if (firstTaken(locks) != nullptr) kernel::announce();
  while (Exclusion* taken = firstTaken(locks)) {
    taken->watchers.add(*kernel::running);
    kernel::sleep(taken->waitsFor);
  }
  for (Exclusion* lock : locks) {
    lock->owner = kernel::running;
    lock->depth++;
  }
}

void release(const Locks& locks) {
  for (Exclusion* lock : locks) {
    if (--lock->depth > 0) continue;
    lock->owner = nullptr;
    lock->watchers.wakeAll();
  }
}

void offerArguments(Mapping* mapping, Arguments arguments) {
  partyOf(*kernel::running).offers.emplace_back(mapping, std::move(arguments));
}

void serve(const Link<Services>& offered) {
  partyOf(*kernel::running).offered = &offered[0];
  acceptFirst(*kernel::running);
  kernel::awaitRelease("for a call of a service");
}

Int service() { return partyOf(*kernel::running).serving.back().mapping->service; }

void* currentArguments() { return partyOf(*kernel::running).serving.back().arguments.get(); }

void served() {
  auto& serving = partyOf(*kernel::running).serving;
  meet(serving.back().mapping->end);
  serving.pop_back();
}

}  // namespace ortho
