package dev.ortho.editor.lsp;

import dev.ortho.language.editing.Kind;
import dev.ortho.language.editing.Token;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;

/** Ortho's kinds of names as the protocol's, which were made for other languages. */
final class Kinds {
    private static final List<String> TOKEN_TYPES =
            Stream.of(Kind.values()).map(Kinds::ofToken).distinct().toList();
    private static final List<String> TOKEN_MODIFIERS = List.of(
            SemanticTokenModifiers.Declaration, SemanticTokenModifiers.Readonly, SemanticTokenModifiers.Documentation);

    private Kinds() {}

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TOKEN_TYPES, TOKEN_MODIFIERS);
    }

    static int tokenType(Kind kind) {
        return TOKEN_TYPES.indexOf(ofToken(kind));
    }

    /** A bit for each of the legend's. */
    static int tokenModifiers(Token token) {
        return (token.declaration() ? 1 : 0)
                | (token.kind() == Kind.CONSTANT ? 2 : 0)
                | (token.kind() == Kind.DOC_COMMENT ? 4 : 0);
    }

    static CompletionItemKind ofCompletion(Kind kind) {
        return switch (kind) {
            case KEYWORD, CONSTRAINT -> CompletionItemKind.Keyword;
            case COMMENT, DOC_COMMENT, STRING, NUMBER -> CompletionItemKind.Text;
            case PORT, INSTANCE -> CompletionItemKind.Property;
            case PACKAGE -> CompletionItemKind.Module;
            default -> CompletionItemKind.valueOf(ofSymbol(kind).name());
        };
    }

    static SymbolKind ofSymbol(Kind kind) {
        return switch (kind) {
            case ENUM -> SymbolKind.Enum;
            case STRUCT -> SymbolKind.Struct;
            case INTERFACE -> SymbolKind.Interface;
            case PROCESS, MEDIUM, QUANTITY -> SymbolKind.Class;
            case NETLIST, PACKAGE -> SymbolKind.Module;
            case TYPE_PARAMETER -> SymbolKind.TypeParameter;
            case FUNCTION -> SymbolKind.Function;
            case METHOD, SERVICE -> SymbolKind.Method;
            case CONSTANT -> SymbolKind.Constant;
            case ENUM_VALUE -> SymbolKind.EnumMember;
            case FIELD -> SymbolKind.Field;
            case PORT -> SymbolKind.Property;
            case INSTANCE -> SymbolKind.Object;
            case LABEL -> SymbolKind.Event;
            case CONSTRAINT -> SymbolKind.Boolean;
            case PARAMETER, VARIABLE, KEYWORD, COMMENT, DOC_COMMENT, STRING, NUMBER -> SymbolKind.Variable;
        };
    }

    private static String ofToken(Kind kind) {
        return switch (kind) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case COMMENT, DOC_COMMENT -> SemanticTokenTypes.Comment;
            case STRING -> SemanticTokenTypes.String;
            case NUMBER -> SemanticTokenTypes.Number;
            case PACKAGE -> SemanticTokenTypes.Namespace;
            case ENUM -> SemanticTokenTypes.Enum;
            case STRUCT -> SemanticTokenTypes.Struct;
            case INTERFACE -> SemanticTokenTypes.Interface;
            case PROCESS, MEDIUM, QUANTITY, NETLIST -> SemanticTokenTypes.Class;
            case TYPE_PARAMETER -> SemanticTokenTypes.TypeParameter;
            case FUNCTION -> SemanticTokenTypes.Function;
            case METHOD, SERVICE -> SemanticTokenTypes.Method;
            case ENUM_VALUE -> SemanticTokenTypes.EnumMember;
            case FIELD, PORT, INSTANCE -> SemanticTokenTypes.Property;
            case PARAMETER -> SemanticTokenTypes.Parameter;
            case CONSTANT, VARIABLE -> SemanticTokenTypes.Variable;
            case LABEL, CONSTRAINT -> SemanticTokenTypes.Event;
        };
    }
}
