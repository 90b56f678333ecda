// A model's form beside its result.
import { json, pathOf, Refusal, remove, submit } from "./api.js";
import { button, element, fill } from "./dom.js";
import { Draft, INITIAL_DRAWS } from "./draft.js";
import { resolveFiles, rootPaths } from "./examples.js";
import { Form } from "./form.js";
import { startingPoints } from "./models.js";
import { drawable, nextSteps } from "./next.js";
import { refreshOffers } from "./offers.js";
import { Outcome } from "./outcome.js";
import { queryOf, words } from "./text.js";
import { initialDistribution } from "./variation.js";

/** A model is rerun as a slider moves only if its last run took less than this. */
const FAST_MILLISECONDS = 1000;
/** Changes to the URL are debounced, because browsers limit how often it may change. */
const ADDRESS_DELAY_MILLISECONDS = 300;

/**
 * The view for a new request, which starts from the defaults, an example, the URL or another run.
 * @param {ViewContext} place
 */
export async function modelView({ id, query, signal }) {
  /** @type {Model} */
  const model = await json(pathOf("models", id));
  const example = model.examples.find(({ file }) => file === query.get("example"));
  const [inAddress, cloned] = [query.get("request"), query.get("clone")];
  const request = inAddress
    ? JSON.parse(inAddress)
    : cloned
      ? await json(`${pathOf("runs", cloned)}/request`)
      : (example?.request ?? {});
  if (example) rootPaths(request, example.file);
  return new Workbench(model, request, example, signal).content;
}

/** @param {ViewContext} place */
export async function runView({ id, signal }) {
  /** @type {[Run, RunRequest]} */
  const [run, request] = await Promise.all([json(pathOf("runs", id)), json(`${pathOf("runs", id)}/request`)]);
  const workbench = new Workbench(await json(pathOf("models", run.model)), request, undefined, signal);
  void workbench.present(async () => run, false, request).then(() => workbench.reveal());
  return workbench.content;
}

class Workbench {
  /**
   * @param {Model} model
   * @param {RunRequest} request
   * @param {Model["examples"][number] | undefined} example
   * @param {AbortSignal} signal
   */
  constructor(model, request, example, signal) {
    this.example = example;
    this.signal = signal;
    this.draft = new Draft(model, request);
    this.draft.addEventListener("change", () => {
      // An example's label would be untrue of the changed request.
      if (this.draft.request.label === example?.request.label) delete this.draft.request.label;
      this.keepDraftInAddress();
    });
    const skip = button("Go to the result", () => this.outcome.status.focus());
    skip.className = "skip";
    this.form = new Form(
      this.draft,
      () => void this.run(),
      (released) => void this.slide(released),
      skip,
    );
    this.outcome = new Outcome(model, signal, (run, submitted) =>
      nextSteps(run, submitted, model, (kind) => this.addDraws(run, submitted, kind)),
    );
    if (request.label && request.label === example?.request.label)
      this.outcome.status.prepend("Example: ", element("strong", {}, request.label), ". ");
    this.isFast = true;
    this.sliding = { busy: false, moved: false, released: false };
    /** The temporary run on the screen while a slider is held. @type {Run | undefined} */
    this.preview = undefined;
    this.addressTimer = 0;
    signal.addEventListener("abort", () => clearTimeout(this.addressTimer));
    this.content = [
      element("h1", {}, model.title),
      element("p", { class: "lead" }, model.description, " ", element("small", {}, model.source)),
      startingPoints(model),
      element("div", { class: "workbench" }, this.form.element, this.outcome.element),
    ];
  }

  keepDraftInAddress() {
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(() => {
      const query = queryOf([
        ["example", this.example?.file],
        ["request", JSON.stringify(this.draft.request)],
      ]);
      // When a stored run is edited, add to the history, so that Back returns to that run.
      history[location.hash.startsWith("#/runs/") ? "pushState" : "replaceState"](
        null,
        "",
        `#/models/${encodeURIComponent(this.draft.model.id)}${query}`,
      );
    }, ADDRESS_DELAY_MILLISECONDS);
  }

  /** @param {Run} run */
  keepRunInAddress(run) {
    clearTimeout(this.addressTimer);
    if (!this.signal.aborted) history.pushState(null, "", `#/runs/${run.id}`);
  }

  async submit() {
    if (await resolveFiles(this.draft.request)) this.form.draw();
    return submit(this.draft.request);
  }

  async run() {
    this.preview = undefined;
    const ended = await this.present(async () => {
      const run = await this.submit();
      this.keepRunInAddress(run);
      this.reveal();
      return run;
    }, true);
    if (ended?.result) this.reveal();
  }

  /** On a narrow screen the result lies below the form. */
  reveal() {
    this.outcome.status.scrollIntoView({ block: "nearest" });
  }

  /**
   * Makes an ensemble or a sensitivity analysis of a run. Without published distributions, the user sets the spread first.
   * @param {Run} run @param {RunRequest} request @param {"ensemble" | "sensitivity"} kind
   */
  addDraws(run, request, kind) {
    const { draft, form } = this;
    draft.replace({ ...request, label: null });
    // A sensitivity analysis solves the model many times for each draw.
    if (draft.draws) draft.draws.draws = Math.min(Number(draft.draws.draws ?? Infinity), INITIAL_DRAWS);
    draft.drawAs(kind);
    if (kind === "ensemble") draft.spareSetParameters();
    const name = !draft.draws?.preset && !draft.draws?.distributions && drawable(draft.model);
    if (name) {
      const [schema, value] = [draft.model.parameters.properties[name], run.parameters[name]];
      const start = typeof value === "number" ? initialDistribution("normal", schema, value) : { type: "normal" };
      draft.vary(name, "distribution", start);
    }
    form.draw();
    if (!name) return void this.run();
    fill(this.outcome.status, `Set the distribution of ${words(name).toLowerCase()}, and press Run.`);
    form.fields.get(name)?.editor.querySelector("input")?.focus();
  }

  /**
   * Reruns the model as a slider moves: one run at a time, always with the latest value. Only the run at which the
   * slider is released is kept.
   * @param {boolean} released
   */
  async slide(released) {
    const { sliding } = this;
    if (!this.isFast || this.draft.isBatch) return;
    sliding.released = released;
    sliding.moved ||= !released;
    if (sliding.busy) return;
    sliding.busy = true;
    while (sliding.moved && !this.signal.aborted) {
      sliding.moved = false;
      const superseded = this.preview;
      this.preview = await this.present(() => this.submit(), false);
      // A superseded run that cannot be deleted merely stays in the list of runs.
      if (superseded) await remove(pathOf("runs", superseded.id)).catch(() => {});
    }
    sliding.busy = false;
    if (sliding.released && this.preview) {
      this.keepRunInAddress(this.preview);
      this.preview = undefined;
    }
  }

  /**
   * Starts a run and shows it until it ends, or shows why it was refused.
   * @param {() => Promise<Run>} start
   * @param {boolean} focus whether to focus the first field with an error
   * @param {RunRequest} [submitted] the run's request, if it has been read already
   */
  async present(start, focus, submitted) {
    const signal = this.outcome.begin("Submitting…");
    try {
      const started = await start();
      signal.throwIfAborted();
      this.form.showFaults([], false);
      const run = await this.outcome.show(started, signal, submitted);
      this.form.showFaults(run.error?.errors ?? [], focus);
      // A dataset that another run was still making has its columns by now.
      refreshOffers(this.form.element);
      if (!this.draft.isBatch) this.isFast = (run.provenance.computeMilliseconds ?? 0) < FAST_MILLISECONDS;
      return run;
    } catch (failure) {
      if (!signal.aborted) {
        this.outcome.fail(failure);
        this.form.showFaults((failure instanceof Refusal && failure.problem.errors) || [], focus);
      }
      return undefined;
    }
  }
}
