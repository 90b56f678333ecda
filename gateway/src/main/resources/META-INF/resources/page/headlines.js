// What a result opens with: its main numbers, and its warnings beside them.
import { json, pathOf } from "./api.js";
import { disclosure, element } from "./dom.js";

const WARNINGS_IN_VIEW = 3;

/** @param {Run} run */
export async function headlinesOf(run) {
  return run.result ? /** @type {Listing<Headline>} */ (await json(`${pathOf("runs", run.id)}/headlines`)).items : [];
}

/** @param {Headline[]} headlines @param {string[]} warnings */
export function answer(headlines, warnings) {
  const warning = (/** @type {string} */ text) => element("p", { class: "warning" }, text);
  const more = warnings.slice(WARNINGS_IN_VIEW);
  return element(
    "section",
    { class: "card answer", "aria-label": "Answer" },
    element(
      "dl",
      {},
      headlines.map(({ title, value, unit, detail }) =>
        element(
          "div",
          {},
          element("dt", {}, title),
          element("dd", {}, element("strong", {}, value), " ", unit, detail && element("small", {}, detail)),
        ),
      ),
    ),
    warnings.length > 0 &&
      element(
        "div",
        { role: "note", "aria-label": "Warnings" },
        warnings.slice(0, WARNINGS_IN_VIEW).map(warning),
        more.length > 0 && disclosure(`More warnings (${more.length})`, () => more.map(warning)),
      ),
  );
}
