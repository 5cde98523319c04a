package dev.ortho.language.editing;

/** What a name or a word is. */
public enum Kind {
    KEYWORD,
    COMMENT,
    DOC_COMMENT,
    STRING,
    NUMBER,
    PACKAGE,
    ENUM,
    STRUCT,
    INTERFACE,
    PROCESS,
    MEDIUM,
    QUANTITY,
    NETLIST,
    TYPE_PARAMETER,
    FUNCTION,
    METHOD,
    SERVICE,
    CONSTANT,
    ENUM_VALUE,
    FIELD,
    PARAMETER,
    VARIABLE,
    PORT,
    INSTANCE,
    LABEL,
    CONSTRAINT
}
