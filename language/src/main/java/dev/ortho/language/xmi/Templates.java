package dev.ortho.language.xmi;

import org.eclipse.emf.ecore.EClass;

/**
 * How each class of the metamodel is spelt. In a template, {@code $f} stands for the value of a feature, and {@code
 * $f/,} for its values with commas between. {@code (? a ?| b ?)} is a if the first feature in a is set, and else b. A
 * tilde joins its neighbours.
 */
final class Templates {
    private static final String PRIVATE = "(? $packagePrivate private ?) ";
    private static final String NAME = " $name (? ~ < ~ $typeParameters/, ~ > ?) ";
    private static final String FORMALS = NAME + "(? ~ ( $formals/, ) ?) ";
    private static final String PARAMETERS = " ~ ( (? $parameters/, ?) ) ";
    private static final String ARGUMENTS = " (? ~ ( $arguments/, ) ?) ";
    private static final String MEDIUM = FORMALS + "(? implements $interfaces/, ?) { (? $members ?) }";
    private static final String NETLIST = FORMALS + "{ (? $elements ?) }";

    private Templates() {}

    static String of(EClass type) {
        return switch (type.getName()) {
            case "Model" -> "(? package $packageName ; ?) (? $imports ?) (? $elements ?)";
            case "Import" -> "import $segments/. . (? $member ?| * ?) ;";
            case "TypeParameter", "EnumValue", "IndexVariable" -> "$name";
            case "EnumDefinition" -> PRIVATE + "enum $name { $values/, }";
            case "StructDefinition" -> PRIVATE + "struct" + NAME + "{ (? $fields ?) }";
            case "FunctionDefinition" ->
                PRIVATE + "(? $modifier ?) $result" + NAME + PARAMETERS + "(? $body ?| (? = $javaMethod ?) ; ?)";
            case "Parameter" -> "(? $byReference ref ?) $type $name (? = $defaultValue ?)";
            case "Variables" -> PRIVATE + "(? $constant const ?) $type $declarators/, ;";
            case "Declarator" -> "$name (? = $initializer ?)";
            case "PrimitiveType" -> "$keyword";
            case "NamedType" -> "$definition (? ~ < ~ $arguments/, ~ > ?)";
            case "ArrayType" -> "$element [ ]";

            case "InterfaceDefinition" ->
                PRIVATE + "interface" + NAME + "(? extends $parents/, ?) { (? $functions ?) }";
            case "ProcessDefinition" -> PRIVATE + "(? $daemon daemon ?) process" + FORMALS + "{ (? $members ?) }";
            case "MediumDefinition" -> PRIVATE + "medium" + MEDIUM;
            case "QuantityDefinition" -> PRIVATE + "quantity" + MEDIUM;
            case "PortDefinition" -> "port $type $name";
            case "ServiceDefinition" -> "service $name" + PARAMETERS + "$body";
            case "RequestSignature" -> "(? $name ?| request ?)" + PARAMETERS + ";";

            case "BehaviorDefinition" -> PRIVATE + "behavior" + NETLIST;
            case "ArchitectureDefinition" -> PRIVATE + "architecture" + NETLIST;
            case "MappingDefinition" -> PRIVATE + "mapping" + NETLIST;
            case "InstanceDefinition" -> "$type $name (? $dimensions ?)" + ARGUMENTS + ";";
            case "InstanceDimension" -> "[ (? $index : ?) $size ]";
            case "Argument" -> "(? $parameter = ?) $value";
            case "NetlistBlock" -> "{ (? $elements ?) }";
            case "Repetition" -> "for ( $index : $count ) $body";
            case "Choice", "IfStatement" -> "if ( $condition ) $then (? else $otherwise ?)";
            case "SynchConstraint" -> "synch ~ ( $events/, ) ;";
            case "ExclusiveConstraint" -> "exclusive ~ ( $actions/, ) ;";
            case "PerformanceConstraint" -> "constraint (? $name ~ : ?) $kind ~ ( $events/, (? , $limits/, ?) ) ;";
            case "ActionMapping" -> "map $action to $service" + ARGUMENTS + ";";
            case "EventAnnotation" -> "annotate $event with $requests/, ;";
            case "ManagerRequest" -> "$manager" + ARGUMENTS;
            case "ActionEvent" -> "$edge ~ ( $action )";
            case "InstancePath" -> "$steps/.";
            case "PathStep" -> "$member (? [ $indices/][ ] ?)";

            case "Block" -> "{ (? $statements ?) }";
            case "EmptyStatement" -> ";";
            case "ExpressionStatement" -> "$expression ;";
            case "LabelledStatement" -> "$name ~ : $body";
            case "WhileStatement" -> "while ( $condition ) $body";
            case "DoStatement" -> "do $body while ( $condition ) ;";
            case "ForEachStatement" -> "for ( $variable : $items ) $body";
            case "LoopVariable" -> "(? $constant const ?) $type $name";
            case "ForStatement" ->
                "for ( (? $variables ?| (? $initializers/, ?) ; ?) (? $condition ?) ; (? $updates/, ?) ) $body";
            case "SwitchStatement" -> "switch ( $selector ) { (? $cases ?) }";
            case "SwitchCase" -> "(? case $labels/, ?| default ?) (? $arrow -> ?| : ?) (? $statements ?)";
            case "BreakStatement" -> "break (? $label ?) ;";
            case "ContinueStatement" -> "continue (? $label ?) ;";
            case "ReturnStatement" -> "return (? $value ?) ;";
            case "AwaitStatement" -> "await { $branches }";
            case "GuardedBranch" -> "( $guard ; (? $testList/, ?) ; (? $setList/, ?) ) $body";
            case "TimeoutBranch" -> "( timeout $delay ) $body";
            case "DefaultBranch" -> "( default ) $body";
            case "ListEntry" -> "(? $port . ?| (? $own this . ?) ?) $facet";
            case "ServeStatement" -> "serve ~ ( $services/, ) ;";

            case "NumberLiteral" -> "$text (? $unit ?)";
            case "QuotedLiteral" -> "$text";
            case "BoolLiteral" -> "(? $value true ?| false ?)";
            case "NameExpression" -> "$reference";
            case "ThisExpression" -> "this";
            case "Parenthesized" -> "( $inner )";
            case "MemberAccess" -> "$receiver . $member";
            case "IndexAccess" -> "$array [ $index ]";
            case "Call" -> "(? $receiver . ?) $callee ~ ( (? $arguments/, ?) )";
            case "RefArgument" -> "ref $place";
            case "Braces" -> "{ ~ (? $parts/, ?) ~ }";
            case "ArrayCreation" -> "new $element $dimensions (? $initializer ?)";
            case "ArrayDimension" -> "[ (? $length ?) ]";
            case "Cast" -> "( $type ) $operand";
            case "UnaryOperation" -> "$operator ~ $operand";
            case "PostfixOperation" -> "$operand ~ $operator";
            case "BinaryOperation" -> "$left $operator $right";
            case "Conditional" -> "$condition ? $whenTrue : $whenFalse";
            case "Assignment" -> "$place $operator $value";
            default -> throw new IllegalArgumentException(type.getName() + " has no template");
        };
    }
}
