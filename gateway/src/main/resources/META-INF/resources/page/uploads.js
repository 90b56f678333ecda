// The options of an upload, which settle what a file leaves open.
import { upload } from "./api.js";
import { element, labelled, select } from "./dom.js";
import { queryOf, words } from "./text.js";

/** Each option's choices; none if it is typed. @type {Record<string, string[]>} */
const OPTIONS = {
  name: [],
  encoding: [],
  delimiter: ["comma", "semicolon", "tab", "pipe", "space"],
  decimal: ["point", "comma"],
  dates: ["day-first", "month-first"],
  sheet: [],
  member: [],
  headerRow: [],
  dataRow: [],
};

/** @param {string[]} choices */
function control(choices) {
  if (choices.length === 0) {
    return element("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  }
  return select(
    ["", ...choices].map((choice) => [choice, choice || "detect"]),
    "",
    () => {},
  );
}

/**
 * A collapsed section of options, and the function that uploads a file with them. A refusal opens the section, since it
 * often asks for one.
 * @param {Content[]} actions shown below the options
 */
export function uploadOptions(...actions) {
  const controls = Object.entries(OPTIONS).map(([name, choices]) => ({ name, input: control(choices) }));
  const missing = element("textarea", { rows: 2, spellcheck: "false" });
  const section = element(
    "details",
    {},
    element("summary", {}, "Options, if the file leaves something open"),
    element(
      "div",
      { class: "members options" },
      controls.map(({ name, input }) => labelled(words(name), input)),
    ),
    labelled("Missing: marks of a gap, one on each line", missing),
    actions,
  );
  /** @param {File} file */
  async function send(file) {
    const query = queryOf([
      ...controls.map(({ name, input }) => [name, input.value || (name === "name" ? file.name : "")]),
      ...missing.value.split("\n").map((mark) => ["missing", mark.trim()]),
    ]);
    try {
      return await upload(file, query);
    } catch (failure) {
      section.open = true;
      throw failure;
    }
  }
  return { section, send };
}
