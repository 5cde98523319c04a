package dev.ortho.ir;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A top-level declaration other than a function. */
public sealed interface Declaration {
    /** The qualified name. */
    String name();

    Location location();

    /** Its value is pure, and does not depend on itself. */
    record Constant(String name, Type type, Expr value, Location location) implements Declaration {}

    record Enumeration(String name, List<String> literals, Location location) implements Declaration {}

    record Struct(String name, List<String> typeParameters, List<Variable> fields, Location location)
            implements Declaration {}

    /**
     * An interface.
     *
     * @param ancestors all that it extends, directly or not
     * @param functions those that it declares itself
     */
    record Interface(
            String name,
            List<String> typeParameters,
            List<InterfaceType> ancestors,
            List<Routine> functions,
            Location location)
            implements Declaration {}

    /**
     * The static method behind a function of kind {@link Routine.Kind#JAVA}.
     *
     * @param mayWriteArguments false if it is known to leave read-only arrays as they are
     */
    record JavaMethod(String name, String className, String method, boolean mayWriteArguments, Location location)
            implements Declaration {
        public static String nameFor(Routine function) {
            return "java " + function.id();
        }
    }

    /** What a program's Java methods can run: class files in Base64, by their internal names. */
    record JavaClasses(Map<String, String> code, Location location) implements Declaration {
        public static final String NAME = "java classes of the program";

        @Override
        public String name() {
            return NAME;
        }
    }

    /** What a netlist can instantiate. */
    sealed interface Instantiable extends Declaration {
        List<String> typeParameters();

        List<Setting> settings();

        List<Port> ports();
    }

    /** A parameter of a component or netlist. Its default is pure, and may read the parameters before it. */
    record Setting(Variable variable, @Nullable Expr defaultValue) {}

    /** Fields are set in order before the run. The value calls no port and does not block. */
    record Field(Variable variable, Expr value) {}

    /**
     * A process or a medium.
     *
     * @param interfaces all that a medium implements, with their ancestors, each once
     * @param implementations the id of the method for the id of each function of those interfaces
     * @param methods in a process, these include {@code thread}, which has no parameters
     */
    record Component(
            String name,
            Kind kind,
            List<String> typeParameters,
            List<Setting> settings,
            List<Port> ports,
            List<Field> fields,
            List<Routine> methods,
            List<InterfaceType> interfaces,
            Map<String, String> implementations,
            @Nullable Manager manager,
            Location location)
            implements Instantiable {

        public Component {
            methods = Methods.of(methods);
        }

        /** The position among the methods of the one with this id. */
        public int positionOf(String id) {
            return Objects.requireNonNull(Methods.of(methods).position(id), id);
        }

        public Routine method(String id) {
            return methods.get(positionOf(id));
        }

        /** The kinds of component. */
        public enum Kind {
            PROCESS,
            DAEMON,
            MEDIUM
        }
    }

    /**
     * What makes a medium a quantity manager. The three methods, given by id, have no parameters and never block.
     *
     * @param pending one of the medium's fields: an array of a struct that has the fields of the request, and after them
     *     {@code int process}, {@code time since} and {@code bool issued}. A model writes only the request's own.
     */
    record Manager(
            Variable pending,
            String resolve,
            @Nullable String stable,
            @Nullable String postcond) {}

    record Netlist(
            String name,
            Concern concern,
            List<String> typeParameters,
            List<Setting> settings,
            List<Port> ports,
            List<NetlistItem> items,
            Location location)
            implements Instantiable {
        /** The keyword that declares a netlist. */
        public enum Concern {
            BEHAVIOR,
            ARCHITECTURE,
            MAPPING
        }
    }
}
