// A request as code: for the Python package, the R package, and a terminal.
import { commandList, submitCommands } from "./commands.js";
import { element } from "./dom.js";

/** A name that can stand bare in both languages. Any other is quoted. */
const BARE_NAME =
  /^(?!(?:and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|function|global|if|import|in|is|lambda|next|nonlocal|not|or|pass|raise|repeat|return|try|while|with|yield)$)[a-z][A-Za-z\d]*$/;

/** @param {RunRequest} request */
export function requestCode(request) {
  const { model, parameters, ...rest } = request;
  const members = entries({ ...parameters, ...rest });
  const [origin, id] = [location.origin, model].map((text) => JSON.stringify(text));
  const inPython = members.map(([name, value]) =>
    BARE_NAME.test(name) ? `${name}=${python(value)}` : `**${python({ [name]: value })}`,
  );
  /** @type {[string, string[]][]} */
  const forms = [
    [
      "Python",
      [`import pigou\n\npigou.connect(${origin})\nrun = pigou.run(${lines([id, ...inPython], 4)})\nprint(run)`],
    ],
    ["R", [`pigou::connect(${origin})\nrun <- pigou::run(${lines([id, ...members.map(rMember)], 2)})\nprint(run)`]],
    ["Terminal", submitCommands(request)],
  ];
  return forms.map(([language, code]) =>
    element("div", { role: "group", "aria-label": language }, element("h3", {}, language), commandList(code)),
  );
}

/** @param {string[]} values @param {number} indent */
function lines(values, indent) {
  return values.length === 1 ? values[0] : `${values.map((value) => `\n${" ".repeat(indent)}${value}`).join(",")}\n`;
}

/** The members that have a value. @param {JsonObject} object @returns {[string, Json][]} */
function entries(object) {
  return Object.entries(object).flatMap(([name, value]) =>
    value === undefined || value === null ? [] : [[name, value]],
  );
}

/** JSON's texts and numbers are Python's too. @param {Json} value @returns {string} */
function python(value) {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (Array.isArray(value)) return `[${value.map(python).join(", ")}]`;
  if (typeof value !== "object") return JSON.stringify(value);
  const members = entries(value).map(([name, member]) => `${python(name)}: ${python(member)}`);
  return `{${members.join(", ")}}`;
}

/** @param {Json} value @returns {string} */
function r(value) {
  if (value === null) return "NA";
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "object") return JSON.stringify(value);
  if (!Array.isArray(value)) return `list(${entries(value).map(rMember).join(", ")})`;
  // c() would make a single value of one, and texts of numbers that stand among texts.
  const isVector = value.length > 1 && value.every((one) => typeof one !== "object" && typeof one === typeof value[0]);
  return `${isVector ? "c" : "list"}(${value.map(r).join(", ")})`;
}

/** @param {[string, Json]} member */
function rMember([name, value]) {
  return `${BARE_NAME.test(name) ? name : r(name)} = ${r(value)}`;
}
