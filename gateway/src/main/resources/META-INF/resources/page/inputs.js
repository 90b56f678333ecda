// A control for a value of any schema.
import { element, labelled, select } from "./dom.js";
import { assign } from "./draft.js";
import { suggest } from "./offers.js";
import { inputText, words } from "./text.js";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i;

/** @param {Schema} schema */
export function takesNumbers(schema) {
  return [schema.type].flat().some((type) => type === "number" || type === "integer");
}

/**
 * Parses text as its schema's type. Text that does not parse is kept, so that the gateway's refusal names it.
 * @param {string} given
 * @param {Schema} schema
 * @returns {Json | undefined}
 */
function parseValue(given, schema) {
  const text = given.trim();
  if (!text) return undefined;
  if (schema.type === "string") return text;
  if (schema.items?.type === "string" && !text.startsWith("[")) {
    return schema.type === "array" ? text.split(",").map((name) => name.trim()) : text;
  }
  const number = text.replace("−", "-");
  if (NUMBER.test(number)) return Number(number);
  try {
    // A lone comma between digits may be a decimal mark, so a list needs a space after each, or brackets.
    return JSON.parse(schema.items && /,\s/.test(text) && !text.startsWith("[") ? `[${text}]` : text);
  } catch {
    return text;
  }
}

/** The value as one would type it, which parseValue reads back. @param {Json | undefined} value @param {Schema} schema */
function typedText(value, schema) {
  if (!Array.isArray(value) || value.length === 0) return inputText(value);
  if (schema.items?.type === "object") return `[${value.map(inputText).join(",\n ")}]`;
  const areNames =
    schema.type === "array" &&
    schema.items?.type === "string" &&
    value.every((one) => typeof one === "string" && /^\w[^,]*$/.test(one));
  return areNames ? value.join(", ") : inputText(value);
}

/**
 * @param {Schema} schema
 * @param {Json | undefined} value
 * @param {(value: Json | undefined) => void} change
 * @param {() => JsonObject} owner gives the dataset or the run whose names are offered
 * @param {boolean} isLong whether its text needs several lines
 */
export function input(schema, value, change, owner, isLong = schema.items?.type === "object") {
  const choices = schema.type === "boolean" ? ["true", "false"] : schema.enum;
  if (choices) {
    /** @type {[string, string][]} */
    const options = choices.map((choice) => [choice, choice]);
    return select([["", "default"], ...options], inputText(value), (choice) => change(parseValue(choice, schema)));
  }
  const box = isLong ? element("textarea", { rows: schema.items ? 5 : 2 }) : element("input", { type: "text" });
  Object.assign(box, {
    value: typedText(value, schema),
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: false,
  });
  box.addEventListener("input", () => change(parseValue(box.value, schema)));
  box.addEventListener("keydown", (event) => {
    // A formula is one line, however it wraps, so Enter runs it as in any other field.
    if (!isLong || schema.items || /** @type {KeyboardEvent} */ (event).key !== "Enter") return;
    event.preventDefault();
    box.form?.requestSubmit();
  });
  if (schema.mentions && box instanceof HTMLInputElement) suggest(box, schema, owner);
  return box;
}

/**
 * Labelled controls for some members of an object.
 * @param {Record<string, Schema>} schemas
 * @param {JsonObject} target
 * @param {() => void} changed
 * @param {() => JsonObject} owner gives the dataset or the run whose names are offered
 */
export function memberInputs(schemas, target, changed, owner = () => target) {
  return Object.entries(schemas).map(([name, schema]) =>
    labelled(
      words(name),
      input(
        schema,
        target[name],
        (value) => {
          assign(target, name, value);
          changed();
        },
        owner,
      ),
    ),
  );
}

/** @param {Schema} schema */
export function range({ minimum, exclusiveMinimum, maximum }) {
  if (minimum !== undefined && maximum !== undefined) return `${minimum} to ${maximum}`;
  return [
    minimum !== undefined && `at least ${minimum}`,
    exclusiveMinimum !== undefined && `above ${exclusiveMinimum}`,
    maximum !== undefined && `at most ${maximum}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** @param {Schema} schema @param {number} value */
export function isInRange({ minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity }, value) {
  return value >= minimum && value > exclusiveMinimum && value <= maximum;
}

/**
 * A slider's ends: the allowed range, or a range around the current value if that is too wide to be useful.
 * @param {Schema} schema
 * @param {number} centre
 */
export function sliderRange({ minimum = -Infinity, exclusiveMinimum = -Infinity, maximum = Infinity }, centre) {
  const size = Math.abs(centre) || 1;
  const showAll = maximum - minimum <= 100 * size;
  return showAll
    ? [minimum, maximum]
    : [Math.max(minimum, exclusiveMinimum + size / 10, centre - size), Math.min(maximum, centre + 2 * size)];
}
