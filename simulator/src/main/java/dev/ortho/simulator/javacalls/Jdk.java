package dev.ortho.simulator.javacalls;

import java.util.Optional;
import java.util.regex.Pattern;

/** What is known about the JDK's own classes. What is not listed here is taken to be impure. */
final class Jdk {
    private static final String VALUES = "java/lang/(String|Boolean|Byte|Character|Short|Integer|Long|Float|Double)"
            + "|java/math/\\w+|java/nio/ByteOrder|java/nio/charset/Charset|java/util/(HexFormat|Locale|regex/Pattern)";
    private static final Pattern IMMUTABLE = Pattern.compile(VALUES + "|java/lang/Class");

    /** Classes whose objects hold all the state that their methods use. */
    private static final Pattern SELF_CONTAINED = Pattern.compile(VALUES
            + "|\\[.*|java/lang/(Object|Record|Enum|Number|Math|StrictMath|StringBuilder|CharSequence|Comparable"
            + "|Iterable|Runnable|Throwable|\\w*Exception|\\w*Error)"
            + "|java/util/(Arrays|Objects|BitSet|StringJoiner|Base64(\\$\\w+)?|Optional\\w*|Comparator|Collections?"
            + "|\\w*Iterator|(Array|Linked)?List|(Array)?Deque|(Priority)?Queue|Map\\$Entry"
            + "|(Tree|LinkedHash|Sorted|Navigable)?(Map|Set)|(Splittable)?Random|\\w*Exception|function/\\w+"
            + "|stream/(Int|Long|Double)?Stream|regex/Matcher|zip/(CRC32C?|Adler32|Checksum|Inflater|Deflater))"
            + "|java/nio/(\\w*Buffer|charset/StandardCharsets)|java/security/MessageDigest"
            + "|java/io/(ByteArray(In|Out)putStream|\\w*Exception)");

    private static final Pattern ALSO_PURE =
            Pattern.compile("java/lang/System\\.arraycopy.*|java/lang/Class\\.desiredAssertionStatus.*");

    /** The members of those classes that read the host, use chance or threads, or depend on an object's identity. */
    private static final Pattern IMPURE = Pattern.compile("java/lang/(Strict)?Math\\.random.*"
            + "|java/lang/(Integer\\.getInteger|Long\\.getLong|Boolean\\.getBoolean).*"
            + "|(java/lang/Object|java/lang/Enum|\\[.*)\\.(hashCode|wait|notify).*"
            + "|.*\\.(printStackTrace|getStackTrace|parallel|getDefault|setDefault|defaultCharset).*"
            + "|java/util/\\w*Random\\.<init>\\(\\)V|java/util/Collections\\.shuffle\\(Ljava/util/List;\\)V"
            + "|java/math/BigInteger\\.(is|next)ProbablePrime.*|java/util/(Map|Set)\\.(of|copyOf).*"
            + "|java/util/LinkedHashMap\\.<init>\\(IFZ\\)V");

    /** Methods that neither change nor keep what they are given, and the objects that they are called on. */
    private static final Pattern READERS = Pattern.compile(
            "java/util/Arrays\\.(copyOf|copyOfRange|equals|hashCode|toString|deep\\w+|binarySearch|compare\\w*|mismatch|stream)"
                    + "|java/util/Objects\\.\\w+|java/math/\\w+\\.\\w+|java/math/BigInteger\\.<init>"
                    + "|java/lang/String\\.(<init>|valueOf|join)|java/lang/Enum\\.\\w+|.*\\.(clone|getClass)"
                    + "|java/util/\\w*(List|Map|Set)\\.(get|getOrDefault|size|isEmpty|contains|containsKey|indexOf)");

    private Jdk() {}

    static boolean isImmutable(String className) {
        return IMMUTABLE.matcher(className).matches();
    }

    /** For a field, the descriptor is empty. */
    static boolean isPure(String owner, String name, String descriptor) {
        String member = owner + "." + name + descriptor;
        return (SELF_CONTAINED.matcher(owner).matches()
                        || ALSO_PURE.matcher(member).matches())
                && !IMPURE.matcher(member).matches();
    }

    static boolean onlyReads(String owner, String name) {
        return READERS.matcher(owner + "." + name).matches();
    }

    /** What to say after the name of an impure member. */
    static String reason(String owner) {
        if (owner.matches("java/util/(Hash)?(Map|Set)")) {
            return ", whose order can differ between runs; use a LinkedHashMap, a TreeMap or their sets";
        }
        return owner.equals("java/util/Random") ? " with no seed" : ", which is not known to be pure";
    }

    /** Loads one of the JDK's classes, without initializing it. */
    static Optional<Class<?>> find(String name) {
        try {
            return Optional.of(Class.forName(name.replace('/', '.'), false, ClassLoader.getPlatformClassLoader()));
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.empty();
        }
    }
}
