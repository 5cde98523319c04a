package dev.ortho.cli;

import dev.ortho.builtins.Pasted;
import dev.ortho.builtins.Times;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, in the form of every other error. */
final class UsageErrors {
    private UsageErrors() {}

    static String describe(ParameterException e) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        String problem = problem(e, command);
        return "error: " + problem + (problem.endsWith("?") ? "" : Pasted.hint(problem)) + "\nSee '"
                + command.qualifiedName() + " --help'.";
    }

    /** In {@code --set period=5 ns}, the shell has made the unit an argument of its own, which would be a path. */
    static void refuseLooseUnit(CommandLine commandLine, String[] arguments) {
        for (int i = 1; i < arguments.length; i++) {
            if (Times.isUnit(arguments[i])
                    && arguments[i - 1].matches("(.*=)?[0-9.]+")
                    && !Files.exists(Path.of(arguments[i]))) {
                throw new ParameterException(
                        commandLine,
                        "'%2$s' is an argument of its own; write %1$s%2$s, or \"%1$s %2$s\" in quotes"
                                .formatted(arguments[i - 1], arguments[i]));
            }
        }
    }

    private static String problem(ParameterException e, CommandSpec command) {
        if (e instanceof UnmatchedArgumentException unmatched) {
            return unknown(unmatched, command);
        } else if (e instanceof MissingParameterException missing) {
            ArgSpec argument = missing.getMissing().get(0);
            return argument instanceof OptionSpec option
                    ? (option.required()
                                    ? "'" + command.qualifiedName() + "' needs "
                                    : option.longestName() + " needs a value: ")
                            + option.longestName() + " " + option.paramLabel()
                    : "'" + command.qualifiedName() + "' needs " + wanted(argument);
        } else if (e.getCause() instanceof TypeConversionException cause) {
            return (e.getArgSpec() instanceof OptionSpec option ? option.longestName() + ": " : "")
                    + cause.getMessage();
        }
        return String.valueOf(e.getMessage());
    }

    private static String wanted(ArgSpec positional) {
        return positional.paramLabel().equals("PATH")
                ? "the path of a source file or a folder"
                : "its " + positional.paramLabel();
    }

    private static String unknown(UnmatchedArgumentException e, CommandSpec command) {
        String word = e.getUnmatched().get(0);
        List<String> suggestions = e.getSuggestions();
        if (word.startsWith("-")) {
            String problem = "'" + command.qualifiedName() + "' has no option '" + word + "'";
            return suggestions.size() == 1 ? problem + "; did you mean '" + suggestions.get(0) + "'?" : problem;
        } else if (command.subcommands().isEmpty()) {
            return "'" + word
                    + (command.positionalParameters().stream().anyMatch(ArgSpec::isMultiValue)
                            ? "' cannot be a path"
                            : "' is one argument too many");
        }
        return "there is no command '" + word + "'; the commands are "
                + String.join(", ", command.subcommands().keySet());
    }
}
