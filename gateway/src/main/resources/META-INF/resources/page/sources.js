// Controls for a parameter that takes a dataset, a series, or an object of several members.
import { isId, json, pathOf } from "./api.js";
import { preview } from "./datasets.js";
import { button, errorMessage, disclosure, element, fill, labelled, showingErrors, select } from "./dom.js";
import { assign } from "./draft.js";
import { memberInputs } from "./inputs.js";
import { watchNames } from "./offers.js";
import { inputText } from "./text.js";
import { uploadOptions } from "./uploads.js";

const MAX_COLUMN_LIST = 300;
const SERIES_FORMS = {
  values: ["year", "value", "unit"],
  dataset: ["unit", "column", "sampleColumn", "model", "scenario", "region", "variable", "prefix"],
  run: ["run", "column"],
};

/** As many of a dataset's names as fit a few lines of the form. @param {string[]} columns */
function columnList(columns) {
  const names = columns.join(", ");
  const first =
    names.length > MAX_COLUMN_LIST ? `${names.slice(0, MAX_COLUMN_LIST)}… (${columns.length} in all)` : names;
  return columns.length > 0 && element("small", {}, `Columns: ${first}`);
}

/**
 * @param {Json | undefined} value an id, or whatever an example gave
 * @param {(value: Json | undefined) => void} change
 * @returns {[HTMLElement, ...Content[]]}
 */
export function datasetInput(value, change) {
  const columns = element("div");
  const about = element("div");
  const given = inputText(value);
  const chosen = () => (menu.value === given ? value : menu.value || undefined);
  /** @type {[string, string][]} */
  const first = given ? [[given, typeof value === "string" ? value : "Made by another run"]] : [];
  /** @type {HTMLSelectElement} */
  const menu = select([["", "none"], ...first], given, () => {
    change(chosen());
    void describeChoice();
  });
  /** @param {Dataset} dataset */
  const offer = (dataset) => {
    const option =
      [...menu.options].find((other) => other.value === dataset.id) ??
      menu.appendChild(element("option", { value: dataset.id }));
    option.textContent = `${dataset.name} (${dataset.rows} rows)`;
  };
  /** @param {Dataset} dataset */
  const describe = (dataset) => {
    offer(dataset);
    if (menu.value !== dataset.id) return;
    fill(
      about,
      dataset.warnings.map((warning) => element("p", { class: "warning" }, warning)),
      disclosure("Preview", () => preview(dataset)),
    );
  };
  const describeChoice = showingErrors(
    about,
    async () => isId(menu.value) && describe(await json(pathOf("datasets", menu.value))),
  );
  void describeChoice();
  watchNames(
    menu,
    {},
    () => ({ dataset: chosen() }),
    (names) => fill(columns, columnList(names)),
  );
  json("/v1/datasets").then(
    (/** @type {Listing<Dataset>} */ page) => page.items.forEach(offer),
    (failure) => fill(about, errorMessage(failure)),
  );
  const send = showingErrors(about, async () => {
    const file = picker.files?.[0];
    if (!file) throw new Error("Choose a file first.");
    fill(about, element("p", { role: "status" }, "Uploading…"));
    const dataset = await options.send(file);
    offer(dataset);
    menu.value = dataset.id;
    change(dataset.id);
    describe(dataset);
  });
  /** @type {HTMLInputElement} */
  const picker = element("input", { type: "file", change: () => picker.files?.length && send() });
  /** @type {ReturnType<typeof uploadOptions>} */
  const options = uploadOptions(button("Upload with these options", send));
  // Enter would otherwise submit the run, without the options.
  options.section.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    void send();
  });
  return [menu, labelled("Or upload a file", picker), options.section, columns, about];
}

/**
 * @param {Schema} schema
 * @param {Json | undefined} value
 * @param {(value: Json | undefined) => void} change
 * @returns {[HTMLElement, ...Content[]]}
 */
export function seriesInput(schema, value, change) {
  let series = /** @type {JsonObject | undefined} */ (typeof value === "object" && value ? value : undefined);
  const fields = element("div");
  /** @param {string} form */
  function draw(form) {
    const current = series;
    if (!current) return fill(fields);
    const names = SERIES_FORMS[/** @type {keyof typeof SERIES_FORMS} */ (form)];
    const members = schema.properties ?? {};
    const schemas = Object.fromEntries(names.filter((name) => name in members).map((name) => [name, members[name]]));
    const [menu, ...rest] =
      form === "dataset" ? datasetInput(current.dataset, (id) => change(Object.assign(current, { dataset: id }))) : [];
    fill(
      fields,
      menu && labelled("Dataset", menu),
      rest,
      element(
        "div",
        { class: "members" },
        memberInputs(schemas, current, () => change(current)),
      ),
    );
  }
  const first = !series ? "" : "dataset" in series ? "dataset" : "run" in series ? "run" : "values";
  const form = select(
    [
      ["", "default"],
      ["values", "years and values"],
      ["dataset", "a dataset"],
      ["run", "another run"],
    ],
    first,
    (chosen) => {
      series = chosen ? {} : undefined;
      change(series);
      draw(chosen);
    },
  );
  draw(first);
  return [form, fields];
}

/**
 * An object, such as a scenario of a table or a pulse. It is left out of the request while no member is filled in.
 * @param {Schema} schema
 * @param {Json | undefined} value
 * @param {(value: Json | undefined) => void} change
 * @param {() => JsonObject} parameters gives the dataset of an object that names none of its own
 * @returns {[HTMLElement, ...Content[]]}
 */
export function objectInput(schema, value, change, parameters) {
  const object = { .../** @type {JsonObject | undefined} */ (value) };
  const changed = () => change(Object.keys(object).length ? object : undefined);
  const { dataset, ...others } = schema.properties ?? {};
  const owner = (dataset ?? others.run) ? () => object : parameters;
  const members = element("div", { class: "members" }, memberInputs(others, object, changed, owner));
  if (!dataset) return [element("div", { role: "group", "aria-label": schema.description }, members)];
  const chosen = (/** @type {Json | undefined} */ id) => {
    assign(object, "dataset", id);
    members.hidden = id === undefined;
    change(id === undefined ? undefined : object);
  };
  members.hidden = object.dataset === undefined;
  return [...datasetInput(object.dataset, chosen), members];
}

/**
 * A menu that adds a series under one of the schema's names, and the controls of each series so far.
 * @param {Schema} schema
 * @param {Json | undefined} value
 * @param {(value: Json | undefined) => void} change
 * @returns {[HTMLElement, ...Content[]]}
 */
export function namedSeriesInput(schema, value, change) {
  const all = { .../** @type {JsonObject | undefined} */ (value) };
  const list = element("div");
  const shown = new Set([""]);
  /** @param {string} name */
  function show(name) {
    if (shown.has(name)) return;
    shown.add(name);
    const [form, ...fields] = seriesInput(schema.additionalProperties ?? {}, all[name], (series) => {
      assign(all, name, series);
      change(Object.keys(all).length ? all : undefined);
    });
    list.append(element("div", { role: "group", "aria-label": name }, labelled(name, form), fields));
  }
  /** @type {[string, string][]} */
  const names = (schema.propertyNames?.enum ?? []).map((name) => [name, name]);
  const menu = select([["", "add a series…"], ...names], "", (name) => {
    show(name);
    menu.value = "";
  });
  Object.keys(all).forEach(show);
  return [menu, list];
}
