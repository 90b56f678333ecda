// Editors that turn a number into a distribution or a sweep.
import { element, fill, labelled, select } from "./dom.js";
import { assign } from "./draft.js";
import { memberInputs } from "./inputs.js";
import { datasetInput } from "./sources.js";

/** @type {Schema} */
const NUMBER = { type: "number" };
/** @type {Schema} */
const NUMBERS = { type: "array", items: NUMBER };
/** @type {Schema} */
const TEXT = { type: "string" };

/** The fields of each type of distribution, apart from min and max. @type {Record<string, Record<string, Schema>>} */
const DISTRIBUTIONS = {
  normal: { mean: NUMBER, sd: NUMBER },
  lognormal: { median: NUMBER, sigma: NUMBER },
  uniform: {},
  triangular: { mode: NUMBER },
  gamma: { shape: NUMBER, scale: NUMBER, shift: NUMBER },
  beta: { alpha: NUMBER, beta: NUMBER },
  "roe-baker": { reference: NUMBER, feedbackMean: NUMBER, feedbackSd: NUMBER },
  quantiles: { probabilities: NUMBERS, values: NUMBERS },
  empirical: { values: NUMBERS, column: { type: "string", mentions: "column" } },
  estimate: { run: TEXT, term: { type: "string", mentions: "term" }, scale: NUMBER },
};

/**
 * A range for the user to edit: 25 % either side of the value, within what the schema allows.
 * @param {Schema} schema
 * @param {number} centre
 */
function initialRange(schema, centre) {
  const spread = Math.abs(centre) / 4 || 1;
  const round = (/** @type {number} */ value) =>
    schema.type === "integer" ? Math.round(value) : Number(value.toPrecision(4));
  return {
    spread: Number(spread.toPrecision(2)),
    low: round(Math.max(centre - spread, schema.minimum ?? -Infinity)),
    high: round(Math.min(centre + spread, schema.maximum ?? Infinity)),
  };
}

/** @param {string} type @param {Schema} schema @param {number} centre @returns {JsonObject} */
export function initialDistribution(type, schema, centre) {
  const { spread, low, high } = initialRange(schema, centre);
  const limits = { min: schema.minimum ?? schema.exclusiveMinimum, max: schema.maximum };
  /** @type {Record<string, JsonObject>} */
  const starts = {
    normal: { mean: centre, sd: spread, ...limits },
    lognormal: { median: centre, sigma: 0.25, ...limits },
    uniform: { min: low, max: high },
    triangular: { min: low, mode: centre, max: high },
    beta: { alpha: 2, beta: 2, min: low, max: high },
    quantiles: { probabilities: [0.05, 0.5, 0.95] },
  };
  return { type, ...starts[type] };
}

/** @param {Schema} schema @param {number} centre @returns {Json} */
export function initialSweep(schema, centre) {
  const { low, high } = initialRange(schema, centre);
  return schema.type === "integer" ? [low, high] : { from: low, to: high, steps: 5 };
}

/**
 * @param {JsonObject} distribution
 * @param {Schema} schema
 * @param {number} centre
 * @param {(distribution: JsonObject) => void} change
 */
export function distributionEditor(distribution, schema, centre, change) {
  const fields = element("div", { class: "members" });
  const source = element("div");
  const draw = () => {
    const schemas = { ...DISTRIBUTIONS[String(distribution.type)], min: NUMBER, max: NUMBER };
    const [menu, ...rest] =
      distribution.type === "empirical"
        ? datasetInput(distribution.dataset, (dataset) => {
            assign(distribution, "dataset", dataset);
            change(distribution);
          })
        : [];
    fill(source, menu && labelled("Dataset", menu), rest);
    fill(
      fields,
      memberInputs(schemas, distribution, () => change(distribution)),
    );
  };
  const type = select(
    Object.keys(DISTRIBUTIONS).map((name) => [name, name]),
    String(distribution.type),
    (name) => {
      distribution = initialDistribution(name, schema, centre);
      change(distribution);
      draw();
    },
  );
  draw();
  return [labelled("Type", type), source, fields];
}

/** @param {Json} axis @param {(axis: Json) => void} change */
export function sweepEditor(axis, change) {
  const listed = { values: axis };
  return element(
    "div",
    { class: "members" },
    Array.isArray(axis) || typeof axis !== "object" || axis === null
      ? memberInputs({ values: NUMBERS }, listed, () => change(listed.values ?? []))
      : memberInputs({ from: NUMBER, to: NUMBER, steps: NUMBER }, axis, () => change(axis)),
  );
}
