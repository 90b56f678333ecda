package org.pigou.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.pigou.messages.Json;

/** How a command ended. */
public record Outcome(int status, String out, String err) {

    /** Runs a command to its end, within five minutes. */
    public static Outcome of(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("pigou", ".out");
            Path err = Files.createTempFile("pigou", ".err");
            try {
                Process process = command.redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start();
                if (!process.waitFor(5, TimeUnit.MINUTES)) {
                    process.destroyForcibly();
                    throw new IllegalStateException(command.command() + " did not end: " + Files.readString(err));
                }
                return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Returns this outcome, or throws if the command's exit status was not 0. */
    public Outcome orThrow() {
        if (status != 0) {
            throw new IllegalStateException("Exit status " + status + ": " + err);
        }
        return this;
    }

    public JsonNode json() {
        return Json.tree(out);
    }
}
