// The form of a model, made from its schema.
import { commandList, submissions } from "./commands.js";
import { complaint, element, fill, labelled } from "./dom.js";
import { drawsPanel } from "./draws.js";
import { Field } from "./field.js";

/** @typedef {import("./draft.js").Draft} Draft */

/** The parameter that a fault's pointer leads to. */
const POINTED_AT = /^#\/(?:parameters|sweep|\w+\/distributions)\/(\w+)/;

export class Form {
  /** @param {Draft} draft @param {() => void} run @param {(released: boolean) => void} slid */
  constructor(draft, run, slid) {
    this.draft = draft;
    this.slid = slid;
    /** @type {Map<string, Field>} */
    this.fields = new Map();
    this.body = element("div");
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
      element(
        "div",
        { class: "submit" },
        labelled("Label", this.label),
        element("button", { class: "primary" }, "Run"),
      ),
      this.errors,
      this.draws.element,
      this.body,
      element("details", {}, element("summary", {}, "Edit as JSON"), this.json),
      element("details", { class: "commands" }, element("summary", {}, "Submit this from a terminal"), this.commands),
    );
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.isReadable()) run();
    });
    draft.addEventListener("change", () => this.update());
    this.draw();
  }

  /** The few parameters that matter come first, then those that are set, and then the rest by their groups. */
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
        new Field(this.draft, name, first.has(name) ? this.slid : undefined),
      ]),
    );
    const rest = [...this.fields.values()].filter((field) => !first.has(field.name));
    const groupOf = (/** @type {Field} */ field) => field.schema.group ?? "More parameters";
    fill(
      this.body,
      [...first].map((name) => this.fields.get(name)?.element),
      [...new Set(rest.map(groupOf))].map((group) =>
        element(
          "details",
          {},
          element("summary", {}, group),
          rest.filter((field) => groupOf(field) === group).map((field) => field.element),
        ),
      ),
    );
    this.label.value = request.label ?? "";
    this.update();
  }

  update() {
    this.draws.update();
    this.fields.forEach((field) => field.showDefault());
    this.json.value = JSON.stringify(this.draft.request, null, 2);
    this.json.setCustomValidity("");
    fill(this.commands, commandList(submissions(this.draft.request)));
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

  /** Not so while the JSON holds an edit that the fields do not. */
  isReadable() {
    if (this.json.validationMessage) fill(this.errors, complaint(this.json.validationMessage));
    return !this.json.validationMessage;
  }

  /** Puts each fault beside its field, or else at the top. @param {Fault[]} faults @param {boolean} focus */
  showFaults(faults, focus) {
    const fieldOf = (/** @type {Fault} */ fault) => this.fields.get(POINTED_AT.exec(fault.pointer)?.[1] ?? "");
    this.fields.forEach((field) =>
      field.complain(
        faults
          .filter((fault) => fieldOf(fault) === field)
          .map((fault) => fault.detail)
          .join(" "),
      ),
    );
    fill(
      this.errors,
      faults.filter((fault) => !fieldOf(fault)).map((fault) => complaint(fault.detail)),
    );
    const faulty = faults.flatMap((fault) => fieldOf(fault) ?? []);
    faulty.forEach((field) => field.element.closest("details")?.setAttribute("open", ""));
    const control = faulty[0]?.editor.querySelector("input, select");
    if (focus && control instanceof HTMLElement) control.focus();
  }
}
