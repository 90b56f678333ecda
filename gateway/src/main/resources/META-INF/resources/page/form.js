// The form of a model, made from its schema.
import { errorMessage, element, fill, labelled } from "./dom.js";
import { drawsPanel } from "./draws.js";
import { Field } from "./field.js";
import { refreshOffers } from "./offers.js";
import { requestCode } from "./snippets.js";

/** @typedef {import("./draft.js").Draft} Draft */

/** Captures the parameter's name in a fault's JSON pointer. */
const PARAMETER_IN_POINTER = /^#\/(?:parameters|sweep|\w+\/distributions)\/(\w+)/;

export class Form {
  /**
   * @param {Draft} draft
   * @param {() => void} run
   * @param {(released: boolean) => void} onSlide
   * @param {Content} beside what stands beside the button Run
   */
  constructor(draft, run, onSlide, beside) {
    this.draft = draft;
    this.onSlide = onSlide;
    /** @type {Map<string, Field>} */
    this.fields = new Map();
    this.leading = element("div");
    this.groups = element("div");
    this.errors = element("div");
    this.commands = element("div");
    this.draws = drawsPanel(draft, () => this.draw());
    this.label = element("input", {
      type: "text",
      maxlength: 200,
      input: () => {
        draft.request.label = this.label.value || undefined;
        draft.changed();
      },
    });
    this.json = element("textarea", {
      rows: 10,
      spellcheck: "false",
      "aria-label": "The request as JSON",
      change: () => this.readJson(),
    });
    this.element = element(
      "form",
      { novalidate: true, "aria-label": "Parameters" },
      element("div", { class: "submit" }, element("button", { class: "primary" }, "Run"), beside),
      this.errors,
      this.leading,
      this.draws.element,
      element("div", { class: "field" }, labelled("Label", this.label)),
      this.groups,
      element("details", {}, element("summary", {}, "Edit as JSON"), this.json),
      element(
        "details",
        { class: "commands" },
        element("summary", {}, "Submit this from Python, R or a terminal"),
        this.commands,
      ),
    );
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.checkJson()) run();
    });
    draft.addEventListener("change", () => this.update());
    this.draw();
  }

  /** Builds the fields: the required and leading parameters, then those that are set, then the rest by group. */
  draw() {
    const { model, request } = this.draft;
    const { properties, required = [] } = model.parameters;
    const leading = new Set([...required, ...(model.leadingParameters ?? [])]);
    const set = Object.keys(properties).filter(
      (name) => name in request.parameters || this.draft.modeOf(name) !== "fixed",
    );
    const first = new Set([...leading, ...set]);
    this.fields = new Map(
      Object.keys(properties).map((name) => [
        name,
        new Field(this.draft, name, first.has(name) ? this.onSlide : undefined),
      ]),
    );
    const rest = [...this.fields.values()].filter((field) => !first.has(field.name));
    const groupOf = (/** @type {Field} */ field) => field.schema.group ?? "More parameters";
    fill(
      this.leading,
      [...first].map((name) => this.fields.get(name)?.element),
    );
    fill(
      this.groups,
      [...new Set(rest.map(groupOf))].map((group) =>
        element(
          "details",
          {},
          element("summary", {}, group),
          rest.filter((field) => groupOf(field) === group).map((field) => field.element),
        ),
      ),
    );
    this.update();
  }

  update() {
    this.label.value = this.draft.request.label ?? "";
    this.draws.update();
    refreshOffers(this.element);
    this.fields.forEach((field) => field.showDefault());
    this.json.value = JSON.stringify(this.draft.request, null, 2);
    this.json.setCustomValidity("");
    fill(this.commands, requestCode(this.draft.request));
  }

  readJson() {
    try {
      const request = JSON.parse(this.json.value);
      if (request?.model !== this.draft.model.id) throw new Error(`Keep "model": "${this.draft.model.id}".`);
      this.draft.replace(request);
      this.draw();
    } catch (failure) {
      this.json.setCustomValidity(`The JSON cannot be read. ${failure instanceof Error ? failure.message : ""}`);
    }
  }

  /** Returns false, and shows why, if the JSON editor holds an edit that could not be applied. */
  checkJson() {
    if (this.json.validationMessage) fill(this.errors, errorMessage(this.json.validationMessage));
    return !this.json.validationMessage;
  }

  /** Puts each fault beside its field, or else at the top. @param {Fault[]} faults @param {boolean} focus */
  showFaults(faults, focus) {
    const fieldOf = (/** @type {Fault} */ fault) =>
      this.fields.get(PARAMETER_IN_POINTER.exec(fault.pointer)?.[1] ?? "");
    this.fields.forEach((field) =>
      field.showError(
        faults
          .filter((fault) => fieldOf(fault) === field)
          .map((fault) => fault.detail)
          .join(" "),
      ),
    );
    fill(
      this.errors,
      faults.filter((fault) => !fieldOf(fault)).map((fault) => errorMessage(fault.detail)),
    );
    const faulty = faults.flatMap((fault) => fieldOf(fault) ?? []);
    faulty.forEach((field) => field.element.closest("details")?.setAttribute("open", ""));
    const control = faulty[0]?.editor.querySelector("input, select, textarea");
    if (focus && control instanceof HTMLElement) control.focus();
  }
}
