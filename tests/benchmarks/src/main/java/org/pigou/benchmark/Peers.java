package org.pigou.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pigou.harness.Outcome;
import org.pigou.messages.Json;

/** Other programs that do the same work. Each is a command that the user gives, and prints a line of JSON. */
record Peers(Map<String, String> commands) {
    /** Runs a peer, unless there is none. Each value agreed on must be within its relative tolerance of Pigou's. */
    Sheet.Baseline time(String peer, List<String> arguments, Agreement... agreements) {
        String command = commands.get(peer + "-peer");
        if (command == null) {
            return Sheet.Baseline.absent("Not run: no --" + peer + "-peer");
        }
        Outcome outcome = run(command, arguments);
        Optional<JsonNode> answer = outcome.out()
                .lines()
                .filter(line -> line.startsWith("{"))
                .findFirst()
                .map(Json::tree)
                .filter(json ->
                        outcome.status() == 0 && json.path("milliseconds").isNumber());
        if (answer.isEmpty()) {
            System.err.print(outcome.err());
            return Sheet.Baseline.absent(
                    "Not run: the peer ended with status " + outcome.status() + ", and gave no time");
        }
        for (Agreement agreement : agreements) {
            double theirs = answer.get().path(agreement.field()).asDouble(Double.NaN);
            if (!(Math.abs(theirs / agreement.ours() - 1) <= agreement.tolerance())) {
                return Sheet.Baseline.absent("Not comparable: its " + agreement.field() + " is " + theirs
                        + ", and ours " + agreement.ours());
            }
        }
        return new Sheet.Baseline(
                answer.get().path("baseline").asText(),
                answer.get().path("milliseconds").asDouble());
    }

    record Agreement(String field, double ours, double tolerance) {}

    static Outcome run(String command, List<String> arguments) {
        ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", command + " \"$@\"", "peer");
        shell.command().addAll(arguments);
        return Outcome.of(shell);
    }
}
