package dev.ortho.simulator.trace;

import dev.ortho.builtins.Decimals;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The syntax of a value change dump (IEEE 1364, clause 18), with GTKWave's string variables. */
final class VcdFile {
    private static final char FIRST_CODE = '%';
    private static final int CODES = '~' - FIRST_CODE + 1;

    private final TraceFile out;
    private final List<Signal> signals = new ArrayList<>();
    private final List<Signal> touched = new ArrayList<>();
    private List<String> scopes = List.of();
    private long now;
    private long stamped = -1;

    /** How a variable is declared, and its first value. */
    enum Kind {
        BIT("wire 1", "0"),
        NUMBER("reg 64", "b0 "),
        REAL("real 64", "r0 "),
        TEXT("string 1", "s ");

        private final String declaration;
        private final String zero;

        Kind(String declaration, String zero) {
            this.declaration = declaration;
            this.zero = zero;
        }
    }

    /** A variable. Only its last value at each time is written. */
    final class Signal {
        private final String code = code(signals.size());
        private String value;
        private String written = "";
        private boolean isTouched;

        private Signal(String zero) {
            value = zero;
        }

        void setBit(boolean bit, long time) {
            set(bit ? "1" : "0", time);
        }

        void setNumber(long number, long time) {
            set("b" + Long.toBinaryString(number) + " ", time);
        }

        void setReal(double number, long time) {
            set("r" + Decimals.text(number).replace("Infinity", "inf").replace("NaN", "nan") + " ", time);
        }

        void setText(String text, long time) {
            set("s" + word(text) + " ", time);
        }

        private void set(String newValue, long time) {
            if (time > now) {
                flush();
                now = time;
            }
            value = newValue;
            if (!isTouched) {
                isTouched = true;
                touched.add(this);
            }
        }
    }

    VcdFile(TraceFile out, String version) {
        this.out = out;
        out.write("$version " + version + " $end\n$timescale 1 ps $end\n");
    }

    /** Declarations that share a scope must follow each other. */
    Signal declare(List<String> path, String name, Kind kind) {
        enter(path);
        Signal signal = new Signal(kind.zero);
        signals.add(signal);
        // A viewer takes brackets and a colon in a variable's name for a range of bits.
        String reference = word(name).replace('[', '(').replace(']', ')').replace(':', '_');
        out.write("$var " + kind.declaration + " " + signal.code + " " + reference + " $end\n");
        return signal;
    }

    boolean isEmpty() {
        return signals.isEmpty();
    }

    void endDefinitions() {
        enter(List.of());
        out.write("$enddefinitions $end\n");
    }

    void finish(long end) {
        flush();
        stamp(end);
    }

    private void enter(List<String> path) {
        int shared = 0;
        while (shared < Math.min(path.size(), scopes.size()) && path.get(shared).equals(scopes.get(shared))) {
            shared++;
        }
        out.write("$upscope $end\n".repeat(scopes.size() - shared));
        for (String scope : path.subList(shared, path.size())) {
            out.write("$scope module " + word(scope) + " $end\n");
        }
        scopes = path;
    }

    private void flush() {
        if (stamped < 0) {
            stamp(0);
            out.write("$dumpvars\n");
            signals.forEach(this::write);
            out.write("$end\n");
        }
        for (Signal signal : touched) {
            signal.isTouched = false;
            if (!signal.value.equals(signal.written)) {
                stamp(now);
                write(signal);
            }
        }
        touched.clear();
    }

    private void stamp(long time) {
        if (time > stamped) {
            out.write("#" + time + "\n");
            stamped = time;
        }
    }

    private void write(Signal signal) {
        out.write(signal.value + signal.code + "\n");
        signal.written = signal.value;
    }

    /** The codes leave out the first printable characters, so that none reads as a keyword or a time. */
    private static String code(int number) {
        String digit = String.valueOf((char) (FIRST_CODE + number % CODES));
        return number < CODES ? digit : code(number / CODES) + digit;
    }

    /**
     * The format has no quoting: white space ends a name, and a dollar sign starts a keyword. It is also ASCII, and
     * GTKWave's viewer loses its place at any other byte.
     */
    private static String word(String text) {
        StringBuilder word = new StringBuilder();
        for (int c :
                Normalizer.normalize(text, Normalizer.Form.NFD).codePoints().toArray()) {
            if (c <= 0x7F) {
                word.append(c <= ' ' || c == '$' || c == '\\' || c == 0x7F ? '_' : (char) c);
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                word.append(String.format(Locale.ROOT, "<U+%04X>", c));
            }
        }
        return word.isEmpty() ? "_" : word.toString();
    }
}
