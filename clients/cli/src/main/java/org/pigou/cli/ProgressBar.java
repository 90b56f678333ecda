package org.pigou.cli;

import com.fasterxml.jackson.databind.JsonNode;

/** A run's progress on standard error: a bar that redraws itself in a terminal, and a line for each change elsewhere. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 24;

    private String shown = "";

    void show(JsonNode run) {
        String status = RunText.status(run);
        if (!status.equals(shown)) {
            shown = status;
            if (Terminal.ERR_IS_TERMINAL) {
                int done = (int) (WIDTH * run.path("progress").asDouble());
                Terminal.overwrite("█".repeat(done) + "░".repeat(WIDTH - done) + " " + RunText.state(run));
            } else {
                Terminal.note(status);
            }
        }
    }

    @Override
    public void close() {
        if (Terminal.ERR_IS_TERMINAL && !shown.isEmpty()) {
            Terminal.overwrite("");
        }
    }
}
