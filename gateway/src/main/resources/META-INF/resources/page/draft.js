// The request that a form is editing.

/** @typedef {"fixed" | "distribution" | "sweep"} Mode */

export const INITIAL_DRAWS = 500;

export class Draft extends EventTarget {
  /** @param {Model} model @param {RunRequest} request */
  constructor(model, request) {
    super();
    this.model = model;
    this.request = request;
    this.replace(request);
  }

  /** @param {RunRequest} request */
  replace(request) {
    const given = Object.entries(structuredClone(request)).filter(([, value]) => value !== null);
    this.request = { model: this.model.id, parameters: {}, ...Object.fromEntries(given) };
    this.request.model = this.model.id;
    this.changed();
  }

  changed() {
    this.dispatchEvent(new Event("change"));
  }

  /** The settings of its ensemble or sensitivity analysis. */
  get draws() {
    return this.request.ensemble ?? this.request.sensitivity;
  }

  get isBatch() {
    return Boolean(this.draws ?? this.request.sweep);
  }

  /** A parameter's default, which may depend on the choices made, such as a vintage. @param {string} name */
  defaultOf(name) {
    const { properties } = this.model.parameters;
    const chosen = (/** @type {string} */ choice) => this.request.parameters[choice] ?? properties[choice].default;
    const [preset] = this.model.presets
      .filter(
        ({ parameters }) =>
          !(name in parameters) && Object.keys(parameters).every((choice) => parameters[choice] === chosen(choice)),
      )
      .sort((a, b) => Object.keys(b.parameters).length - Object.keys(a.parameters).length);
    return preset ? preset.defaults[name] : properties[name].default;
  }

  /** @param {string} name @returns {Mode} */
  modeOf(name) {
    return this.draws?.distributions?.[name] ? "distribution" : this.request.sweep?.[name] ? "sweep" : "fixed";
  }

  /** Sets a parameter; undefined restores its default. @param {string} name @param {Json | undefined} value */
  set(name, value) {
    assign(this.request.parameters, name, value);
    this.changed();
  }

  /** @param {string} name @param {Mode} mode @param {Json} [how] the distribution, or the values to sweep */
  vary(name, mode, how) {
    const { request } = this;
    if (mode === "distribution" && !this.draws) request.ensemble = { draws: INITIAL_DRAWS };
    if (this.draws) {
      assign((this.draws.distributions ??= {}), name, mode === "distribution" ? how : undefined);
      if (!Object.keys(this.draws.distributions).length) delete this.draws.distributions;
      if (!this.draws.distributions && !this.draws.preset) this.drawAs(undefined);
    }
    assign((request.sweep ??= {}), name, mode === "sweep" ? how : undefined);
    if (!Object.keys(request.sweep).length) delete request.sweep;
    if (mode !== "fixed") delete request.parameters[name];
    this.changed();
  }

  /**
   * Switches between an ensemble and a sensitivity analysis, keeping the distributions; undefined removes them.
   * @param {"ensemble" | "sensitivity" | undefined} kind
   */
  drawAs(kind) {
    const settings = this.draws ?? { draws: INITIAL_DRAWS, preset: this.model.distributionPresets[0]?.id };
    delete this.request.ensemble;
    delete this.request.sensitivity;
    if (kind === "sensitivity") ["outputs", "years", "draw"].forEach((name) => delete settings[name]);
    if (kind) this.request[kind] = settings;
    this.changed();
  }

  /** Leaves out the preset's groups that would replace a value which the user set. */
  spareSetParameters() {
    const { draws } = this;
    const groups = Object.entries(this.model.distributionPresets.find(({ id }) => id === draws?.preset)?.groups ?? {});
    const free = groups.filter(([, drawn]) => Object.keys(drawn).every((name) => !(name in this.request.parameters)));
    if (draws && free.length > 0 && free.length < groups.length) draws.vary = free.map(([name]) => name);
  }
}

/** @param {JsonObject} target @param {string} name @param {Json | undefined} value */
export function assign(target, name, value) {
  if (value === undefined) delete target[name];
  else target[name] = value;
}
