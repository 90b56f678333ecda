// A run on the screen: its progress, and then its result or its error.
import { cancel, follow, hasEnded, json, pathOf } from "./api.js";
import { figuresOf, Gallery } from "./charts.js";
import { commands, curl, pigou } from "./commands.js";
import { button, errorMessage, element, fill, showingErrors } from "./dom.js";
import { answer, headlinesOf } from "./headlines.js";
import { quantileTable, summary, tables } from "./tables.js";
import { duration, localTime } from "./text.js";

export class Outcome {
  /** @param {Model} model @param {AbortSignal} signal @param {(run: Run, request: RunRequest) => Content} nextSteps */
  constructor(model, signal, nextSteps) {
    this.model = model;
    this.nextSteps = nextSteps;
    this.signal = signal;
    this.watching = new AbortController();
    this.status = element("p", { role: "status", tabindex: -1 }, "Press Run to see the answer.");
    this.controls = element("div", { class: "actions" });
    this.above = element("div", { "aria-live": "polite" });
    this.next = element("div");
    this.gallery = new Gallery(signal);
    this.below = element("div");
    this.element = element(
      "section",
      { class: "outcome", "aria-label": "Result" },
      this.status,
      this.controls,
      this.above,
      this.next,
      this.gallery.element,
      this.below,
    );
  }

  /** Stops following the previous run, and returns the abort signal for the next. @param {string} status */
  begin(status) {
    this.watching.abort();
    this.watching = new AbortController();
    fill(this.status, status);
    fill(this.controls);
    this.element.ariaBusy = "true";
    return AbortSignal.any([this.signal, this.watching.signal]);
  }

  /** Shows an error, and clears the last result, which no longer matches the form. @param {unknown} failure */
  fail(failure) {
    fill(this.status);
    fill(this.controls);
    fill(this.above, errorMessage(failure));
    fill(this.next);
    this.gallery.show([], []);
    fill(this.below);
    this.element.ariaBusy = "false";
  }

  /**
   * Shows a run's progress and then its result, and returns the finished run.
   * @param {Run} started
   * @param {AbortSignal} signal from begin
   * @param {RunRequest} [submitted] the run's request, if it has been read already
   */
  async show(started, signal, submitted) {
    const run = hasEnded(started) ? started : await this.watch(started, signal);
    const [headlines, figures, request] = await Promise.all([
      headlinesOf(run),
      run.result ? figuresOf([run.id]) : [],
      submitted ?? /** @type {Promise<RunRequest>} */ (json(`${pathOf("runs", run.id)}/request`)),
    ]);
    signal.throwIfAborted();
    const { result, error, provenance } = run;
    fill(
      this.status,
      element("strong", {}, run.label ?? this.model.id),
      ` ${run.state} · ${localTime(run.submittedAt)}`,
      provenance.computeMilliseconds !== null && ` · computed in ${duration(provenance.computeMilliseconds)}`,
    );
    fill(this.controls);
    fill(
      this.above,
      error && errorMessage(`${error.title}. ${error.detail}`),
      result && answer(headlines, result.warnings),
    );
    fill(this.next, result && this.nextSteps(run, request));
    this.gallery.show(figures, [run.id]);
    fill(
      this.below,
      result && [
        element("h2", {}, "All values"),
        summary(result, this.model),
        run.ensemble && result.tables.quantiles && quantileTable(result),
        tables(run.id, result),
      ],
      commands(pigou("show", run.id, "--out", "results"), curl(pathOf("runs", run.id))),
    );
    this.element.ariaBusy = "false";
    return run;
  }

  /** @param {Run} run @param {AbortSignal} signal */
  watch(run, signal) {
    const bar = element("progress", { "aria-label": "Progress" });
    const errors = element("div");
    fill(
      this.controls,
      bar,
      button(
        "Cancel",
        showingErrors(errors, () => cancel(run)),
      ),
      errors,
    );
    const changed = (/** @type {Run} */ now) => {
      const text = now.state === "queued" ? "Queued…" : "Running…";
      if (this.status.textContent !== text) fill(this.status, text);
      if (now.progress > 0) bar.value = now.progress;
    };
    changed(run);
    return follow(run, changed, signal);
  }
}
