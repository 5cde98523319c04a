package dev.ortho.quantities.results;

import java.util.List;

/**
 * A quantity manager that makes processes take time.
 *
 * @param utilization the share of the run, from 0 to 1, in which it was serving or switching
 * @param served how long it was serving a process
 * @param switching how long it was busy with context switches
 * @param waiting the sum over its users, which may be more than a {@code long} holds
 * @param response the times from a request to the issue of its event
 */
public record Resource(
        String path,
        String type,
        long requests,
        double utilization,
        long served,
        long switching,
        double waiting,
        Distribution response,
        List<User> users) {

    /**
     * One process's part.
     *
     * @param clients if it is a task, the processes that are mapped to it
     * @param waiting how long it had a request pending and was not being served
     * @param worstResponse the longest time from a request to the issue of its event
     */
    public record User(
            String process, List<String> clients, long requests, long served, long waiting, long worstResponse) {}
}
