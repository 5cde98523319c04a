package dev.ortho.language.checking;

import dev.ortho.language.scoping.Index;
import dev.ortho.language.scoping.Instances;
import dev.ortho.language.scoping.Report;
import dev.ortho.language.syntax.ParsedFile;
import dev.ortho.language.typing.Conversions;
import dev.ortho.language.typing.Operators;
import dev.ortho.metamodel.core.EnumDefinition;
import java.util.List;

/** What the parts of one check share. */
record Context(
        Report report,
        Index index,
        Instances instances,
        TypeResolver types,
        Signatures signatures,
        Interfaces interfaces,
        Conversions conversions,
        Operators operators) {
    static Context of(List<ParsedFile> files, Report report) {
        Index index = new Index(files, report);
        TypeResolver types = new TypeResolver(index, report);
        Signatures signatures = new Signatures(index, types, report);
        Conversions conversions = new Conversions(
                signatures::struct, name -> signatures.enumeration(index.definition(name, EnumDefinition.class)));
        return new Context(
                report,
                index,
                new Instances(report),
                types,
                signatures,
                new Interfaces(index, types, signatures, report),
                conversions,
                new Operators(conversions));
    }
}
