package dev.ortho.simulator.runtime;

/** The base of every generated process and medium. */
public abstract class ComponentState {
    private static final AwaitTable[] NO_AWAITS = {};
    private static final LinkTable[] NO_LINKS = {};

    /** The position in the design. */
    public int part;

    public AwaitTable[] awaits = NO_AWAITS;
    public LinkTable[] links = NO_LINKS;

    /** Takes the parameters and the media of each port. */
    public void configure(SettingReader settings, MediumState[][] ports) {}

    /** Sets the fields, with {@code host} standing in as the calling process. */
    public void initialize(ProcessState host) {}
}
