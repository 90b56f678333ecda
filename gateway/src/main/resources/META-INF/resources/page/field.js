// One parameter on the form: its control, unit, range, help and error.
import { element, fill, select } from "./dom.js";
import { input, isInRange, range, takesNumbers, sliderRange } from "./inputs.js";
import { columnButtons } from "./offers.js";
import { datasetInput, namedSeriesInput, objectInput, seriesInput } from "./sources.js";
import { formatValue, words } from "./text.js";
import { distributionEditor, initialDistribution, initialSweep, sweepEditor } from "./variation.js";

/** @typedef {import("./draft.js").Draft} Draft */
/** @typedef {import("./draft.js").Mode} Mode */

export class Field {
  /**
   * @param {Draft} draft
   * @param {string} name
   * @param {((released: boolean) => void) | undefined} onSlide undefined for no slider
   */
  constructor(draft, name, onSlide) {
    this.draft = draft;
    this.name = name;
    this.onSlide = onSlide;
    this.schema = draft.model.parameters.properties[name];
    this.id = `parameter-${name}`;
    this.isRequired = draft.model.parameters.required?.includes(name);
    this.editor = element("div", { class: "editor" });
    this.error = element("p", { class: "error", id: `${this.id}-error` });
    /** @type {HTMLElement | undefined} */
    this.control = undefined;
    const { unit, symbol, description, sourceNames } = this.schema;
    const allowed = [range(this.schema), unit].filter(Boolean).join(" ");
    this.element = element(
      "div",
      { class: "field" },
      element(
        "div",
        { class: "heading" },
        element("label", { for: this.id }, words(name), symbol && ` (${symbol})`, this.isRequired && " (required)"),
        takesNumbers(this.schema) && this.modeMenu(),
      ),
      this.editor,
      this.error,
      element(
        "small",
        { id: `${this.id}-help` },
        [description, allowed, sourceNames && `in the source: ${sourceNames.join(", ")}`].filter(Boolean).join(" · "),
      ),
    );
    this.drawEditor();
  }

  /** The number around which a slider, a distribution or a sweep starts. */
  get centre() {
    const value = this.draft.request.parameters[this.name] ?? this.draft.defaultOf(this.name);
    return typeof value === "number"
      ? value
      : Math.min(this.schema.maximum ?? Infinity, Math.max(this.schema.minimum ?? 0, 1));
  }

  /** @param {string} message empty to clear the error */
  showError(message) {
    fill(this.error, message);
    this.control?.setAttribute("aria-invalid", String(Boolean(message)));
  }

  /** Shows the current default, which may change with the choices made in other fields. */
  showDefault() {
    const value = this.draft.defaultOf(this.name);
    const text = typeof value === "object" && !Array.isArray(value) ? "built in" : formatValue(value);
    if (this.control instanceof HTMLInputElement) this.control.placeholder = text;
    if (this.control instanceof HTMLSelectElement && text) this.control.options[0].textContent = `${text} (default)`;
    const slider = this.editor.querySelector("input[type=range]");
    if (slider instanceof HTMLInputElement && Number(slider.value) !== this.centre) slider.value = String(this.centre);
  }

  modeMenu() {
    const menu = select(
      [
        ["fixed", "Fixed"],
        ["distribution", "Distribution"],
        ["sweep", "Sweep"],
      ],
      this.draft.modeOf(this.name),
      (mode) => {
        const how =
          mode === "sweep"
            ? initialSweep(this.schema, this.centre)
            : initialDistribution("normal", this.schema, this.centre);
        this.draft.vary(this.name, /** @type {Mode} */ (mode), how);
        this.showError("");
        this.drawEditor();
      },
    );
    menu.ariaLabel = `How ${words(this.name).toLowerCase()} varies`;
    return menu;
  }

  drawEditor() {
    const { draft, name, schema } = this;
    const distribution = draft.draws?.distributions?.[name];
    const axis = draft.request.sweep?.[name];
    this.control = undefined;
    if (distribution) {
      fill(
        this.editor,
        distributionEditor(distribution, schema, this.centre, (other) => draft.vary(name, "distribution", other)),
      );
    } else if (axis) {
      fill(
        this.editor,
        sweepEditor(axis, (other) => draft.vary(name, "sweep", other)),
      );
    } else {
      const [control, ...rest] = this.valueControls();
      this.control = control;
      control.id = this.id;
      control.setAttribute("aria-describedby", `${this.id}-error ${this.id}-help`);
      fill(this.editor, control, rest);
      this.showDefault();
    }
  }

  /** @returns {[HTMLElement, ...Content[]]} */
  valueControls() {
    const { draft, name, schema } = this;
    const value = draft.request.parameters[name];
    const change = (/** @type {Json | undefined} */ other) => {
      draft.set(name, other);
      this.showError(typeof other === "number" && !isInRange(schema, other) ? `It must be ${range(schema)}.` : "");
    };
    if (schema.format === "dataset") return datasetInput(value, change);
    if (schema.format === "series") return seriesInput(schema, value, change);
    if (schema.format === "series-by-name") return namedSeriesInput(schema, value, change);
    const parameters = () => draft.request.parameters;
    if (schema.type === "object" && schema.required) return objectInput(schema, value, change, parameters);
    const isFormula = schema.mentions === "expression" && this.isRequired;
    const box = input(schema, value, change, parameters, isFormula || undefined);
    if (isFormula && box instanceof HTMLTextAreaElement)
      return [box, columnButtons(box, schema, parameters, words(name).toLowerCase())];
    const slides = schema.type === "number" && typeof (value ?? draft.defaultOf(name)) === "number";
    return [box, slides && this.onSlide && this.slider(box, change, this.onSlide)];
  }

  /**
   * @param {{value: string}} box
   * @param {(value: number) => void} change
   * @param {(released: boolean) => void} onSlide
   */
  slider(box, change, onSlide) {
    const [low, high] = sliderRange(this.schema, this.centre);
    const step = Number(`1e${Math.floor(Math.log10((high - low) / 100))}`);
    const slider = element("input", {
      type: "range",
      min: Number((Math.ceil(low / step - 1e-9) * step).toPrecision(12)),
      max: high,
      step,
      "aria-label": `${words(this.name)} slider`,
      input: () => {
        box.value = slider.value;
        change(Number(slider.value));
        onSlide(false);
      },
      change: () => onSlide(true),
    });
    return slider;
  }
}
