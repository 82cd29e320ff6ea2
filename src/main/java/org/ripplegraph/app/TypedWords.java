package org.ripplegraph.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What a command was given, for the record of jobs. */
final class TypedWords {
  /** These say where the study is or how to show it, and may hold secrets. */
  private static final Set<String> LEFT_OUT =
      Set.of(
          "--store --uri --neo4j-user --database --serve --host --port --bolt-port --token --read-only"
              .split(" "));

  private TypedWords() {}

  static List<String> of(CommandSpec command) {
    CommandLine.ParseResult parsed = command.commandLine().getParseResult();
    List<String> words = new ArrayList<>(List.of(command.name()));
    parsed.matchedPositionalsSet().forEach(paths -> words.addAll(paths.originalStringValues()));
    for (CommandLine.Model.OptionSpec option : parsed.matchedOptionsSet()) {
      String flag = option.longestName();
      if (!LEFT_OUT.contains(flag)
          && !(flag.equals("--user") && !command.name().equals("subset"))) {
        option
            .originalStringValues()
            .forEach(
                value ->
                    words.add(
                        option.arity().max() == 0 || value.isEmpty() ? flag : flag + "=" + value));
      }
    }
    return words;
  }
}
