package dev.ortho.systemc;

import dev.ortho.ir.Port;
import dev.ortho.ir.Type;

/** What stands in for the code of a medium, with native channels. */
enum Channel {
    /** Nothing: the medium runs its own code. */
    NONE("", ""),
    FIFO("NativeFifo", ""),
    INPUT("FifoInput", "sc_fifo_in"),
    OUTPUT("FifoOutput", "sc_fifo_out"),
    SIGNAL("SignalInput", "sc_in"),
    /** A port of the top netlist that keeps the model's own interface. */
    INTERFACE("InterfacePort", "sc_port");

    /** A template of the run-time support. */
    final String helper;

    /** For a port of the top netlist, SystemC's template. */
    final String port;

    Channel(String helper, String port) {
        this.helper = helper;
        this.port = port;
    }

    /** The type that a SystemC port carries, given the model's and its name in C++. */
    static String plain(Type type, String name) {
        if (!(type instanceof Type.Primitive primitive)) {
            return name;
        }
        return switch (primitive) {
            case INT -> "std::int32_t";
            case LONG -> "std::int64_t";
            case STRING -> "std::string";
            case TIME -> "sc_core::sc_time";
            default -> name;
        };
    }

    static Channel behind(Port port) {
        return switch (port.type().name()) {
            case "ortho.channels.Reader", "ortho.channels.BulkReader" -> INPUT;
            case "ortho.channels.Writer", "ortho.channels.BulkWriter" -> OUTPUT;
            case "ortho.channels.Readable" ->
                port.type().arguments().get(0) instanceof Type.Primitive type
                                && type != Type.Primitive.STRING
                                && type != Type.Primitive.TIME
                        ? SIGNAL
                        : INTERFACE;
            default -> INTERFACE;
        };
    }
}
