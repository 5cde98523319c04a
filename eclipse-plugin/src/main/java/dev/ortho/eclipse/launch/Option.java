package dev.ortho.eclipse.launch;

/** The fields of a launch configuration that become options of {@code ortho run}. An empty one is left out. */
enum Option {
    TOP("top", "--top"),
    UNTIL("until", "--until"),
    SCHEDULER("scheduler", "--scheduler"),
    THREADS("threads", "--threads"),
    OPTIMIZE("optimize", "--optimize"),
    REPORT("report", "--report"),
    TRACE("trace", "--trace"),
    TRACE_FILTER("traceFilter", "--trace-filter");

    final String key;
    final String flag;

    Option(String name, String flag) {
        this.key = LaunchSettings.PREFIX + name;
        this.flag = flag;
    }
}
