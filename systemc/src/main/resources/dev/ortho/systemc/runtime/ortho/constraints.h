// Monitors of the performance constraints. A violation does not stop the run, but makes its exit status 1.
#pragma once

#include <deque>

#include "kernel.h"

namespace ortho {

/** Judges the instances of one constraint, in the order of their numbers. */
class Constraint {
 public:
  Constraint(const char* constraintName, const char* location);
  virtual ~Constraint() = default;

  /** The next instance of the constraint's first or second event has happened. */
  virtual void observe(int event, Time time) = 0;

  /** An error for each constraint that is violated. A run that was cut short still owes the next instances. */
  static std::vector<String> violationsAtEnd(Time end, bool cutShort);

 protected:
  void judge(bool holds, std::int64_t count = 1);
  virtual void judgeOverdue(Time end, bool cutShort) = 0;

 private:
  const char* name;
  const char* where;
  std::int64_t instances = 0;
  std::int64_t violations = 0;
  std::int64_t firstViolation = 0;
};

/** min <= t(b, i) - t(a, i) <= max */
class Latency : public Constraint {
 public:
  Latency(const char* name, const char* where, Time max, Time min) : Constraint(name, where), most(max), least(min) {}
  void observe(int event, Time time) override;

 private:
  const Time most;
  const Time least;
  std::int64_t seen[2] = {};
  std::int64_t judged = 0;
  /** The times of the event that is ahead of the other. */
  std::deque<Time> unmatched;

  void judgeOverdue(Time end, bool cutShort) override;
};

/** t(e, i + count) - t(e, i) <= within */
class Rate : public Constraint {
 public:
  Rate(const char* name, const char* where, Long count, Time within)
      : Constraint(name, where), window(count.value), most(within) {}
  void observe(int event, Time time) override;

 private:
  const std::size_t window;
  const Time most;
  std::deque<Time> open;

  void judgeOverdue(Time end, bool cutShort) override;
};

/** t(e, i) <= first + i * period */
class Deadline : public Constraint {
 public:
  Deadline(const char* name, const char* where, Time first, Time period)
      : Constraint(name, where), due(first), step(period) {}
  void observe(int event, Time time) override;

 protected:
  Time due;
  const Time step;
  /** How late an instance may be. */
  Time slack;
  /** Whether the schedule starts with the first instance, and none may be earlier than the slack either. */
  bool isJitter = false;
  bool started = false;

  void judgeOverdue(Time end, bool cutShort) override;
};

/** |t(e, i) - t(e, 0) - i * period| <= max */
class Jitter : public Deadline {
 public:
  Jitter(const char* name, const char* where, Time period, Time max) : Deadline(name, where, Time{}, period) {
    slack = max;
    isJitter = true;
  }
};

/** One event of a constraint. */
struct Probe {
  Constraint* constraint;
  int event;
};

inline void probe(const Probe& at) { at.constraint->observe(at.event, now()); }

}  // namespace ortho
