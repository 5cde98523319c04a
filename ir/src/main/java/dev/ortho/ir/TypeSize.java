package dev.ortho.ir;

/** Measures types. One that shares its parts can be far too long to spell, so counting stops at the limit. */
public final class TypeSize {
    public static final String PROBLEM = "the type here has grown past " + Limit.TYPE_SIZE
            + " names and pairs of brackets; put a part of it into a struct without type parameters";

    private TypeSize() {}

    public static boolean isExcessive(Type type) {
        return left(type, Limit.TYPE_SIZE.most()) < 0;
    }

    private static int left(Type type, int allowed) {
        int left = allowed - 1;
        if (type instanceof Type.Array array && left >= 0) {
            return left(array.element(), left);
        } else if (type instanceof Type.Struct struct) {
            for (int i = 0; i < struct.arguments().size() && left >= 0; i++) {
                left = left(struct.arguments().get(i), left);
            }
        }
        return left;
    }
}
