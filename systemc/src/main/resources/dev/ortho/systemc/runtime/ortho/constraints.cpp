#include "constraints.h"

namespace ortho {
namespace {

std::vector<Constraint*> constraints;

/** Adds two numbers that are not negative, and stops at the largest. */
std::int64_t cappedSum(std::int64_t a, std::int64_t b) {
  return __builtin_add_overflow(a, b, &a) ? std::numeric_limits<std::int64_t>::max() : a;
}

}  // namespace

Constraint::Constraint(const char* constraintName, const char* location) : name(constraintName), where(location) {
  constraints.push_back(this);
}

void Constraint::judge(bool holds, std::int64_t count) {
  if (!holds && violations == 0) firstViolation = instances;
  if (!holds) violations = cappedSum(violations, count);
  instances = cappedSum(instances, count);
}

std::vector<String> Constraint::violationsAtEnd(Time end, bool cutShort) {
  std::vector<String> errors;
  for (Constraint* each : constraints) {
    each->judgeOverdue(end, cutShort);
    if (each->violations == 0) continue;
    errors.push_back(String(each->where) + ": error: constraint '" + each->name + "' is violated in " +
                     std::to_string(each->violations) + " of " + std::to_string(each->instances) +
                     (each->instances == 1 ? " instance" : " instances") + ": the first is instance " +
                     std::to_string(each->firstViolation));
  }
  return errors;
}

void Latency::observe(int event, Time time) {
  const std::int64_t instance = seen[event]++;
  if (instance < judged) return;
  if (instance >= seen[1 - event]) {
    unmatched.push_back(time);
    judgeOverdue(time, false);
    return;
  }
  const Time latency = event == 0 ? unmatched.front() - time : time - unmatched.front();
  unmatched.pop_front();
  judged++;
  judge(least <= latency && latency <= most);
}

void Latency::judgeOverdue(Time end, bool) {
  const bool startsAhead = seen[0] > seen[1];
  while (!unmatched.empty() && (startsAhead ? end - unmatched.front() > most : unmatched.front() - end < least)) {
    unmatched.pop_front();
    judged++;
    judge(false);
  }
}

void Rate::observe(int, Time time) {
  if (open.size() == window) {
    judge(time - open.front() <= most);
    open.pop_front();
  }
  open.push_back(time);
}

void Rate::judgeOverdue(Time end, bool cutShort) {
  for (; cutShort && !open.empty() && end - open.front() > most; open.pop_front()) judge(false);
}

void Deadline::observe(int, Time time) {
  if (isJitter && !started) due = time;
  started = true;
  judge(time - due <= slack && (!isJitter || due - time <= slack));
  due.ps = cappedSum(due.ps, step.ps);
}

void Deadline::judgeOverdue(Time end, bool cutShort) {
  const std::int64_t latest = cappedSum(due.ps, slack.ps);
  // A schedule that does not move on says nothing of how many instances there are to be.
  const bool expected = cutShort && (started ? step.ps > 0 : !isJitter);
  if (expected && latest < end.ps) judge(false, step.ps == 0 ? 1 : (end.ps - 1 - latest) / step.ps + 1);
}

}  // namespace ortho
