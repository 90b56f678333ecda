// Several runs on one chart, with the parameters in which they differ.
import { json, pathOf } from "./api.js";
import { chartsPath, figuresOf, Gallery } from "./charts.js";
import { commands, curl, pigou } from "./commands.js";
import { element, grid } from "./dom.js";
import { answer, headlinesOf } from "./headlines.js";
import { fullUnit } from "./tables.js";
import { formatValue, inputText, words } from "./text.js";

/** @param {ViewContext} place */
export async function compareView({ query, signal }) {
  const ids = [...new Set(query.getAll("run"))];
  if (ids.length < 2) throw new Error("Tick at least two runs in the list of runs.");
  const figures = await figuresOf(ids);
  /** @type {Run[]} */
  const runs = await Promise.all(ids.map((id) => json(pathOf("runs", id))));
  const headlines = await Promise.all(runs.map(headlinesOf));
  const link = (/** @type {Run} */ run, /** @type {number} */ i) =>
    element("a", { href: `#/runs/${run.id}` }, `${i + 1}. ${run.label ?? run.model}`);
  const headings = () => ["", ...runs.map(link)];
  const settings = runs.map(
    ({ model, parameters, ensemble, sweep, sensitivity }) =>
      /** @type {JsonObject} */ ({ model, ...parameters, ensemble, sweep, sensitivity }),
  );
  const differing = names(settings).filter(
    (name) => new Set(settings.map((values) => inputText(values[name]))).size > 1,
  );
  const summaries = runs.map((run) => run.result?.summary ?? {});
  const gallery = new Gallery(signal);
  gallery.show(figures, ids);
  return [
    element("h1", {}, "Runs compared"),
    element(
      "div",
      { class: "cards" },
      runs.map((run, i) =>
        element(
          "div",
          {},
          element("h2", {}, link(run, i)),
          answer(headlines[i].slice(0, 1), run.result?.warnings ?? []),
        ),
      ),
    ),
    gallery.element,
    element("h2", {}, "Where the requests differ"),
    differing.length
      ? grid(
          "Parameters that differ",
          headings(),
          differing.map((name) => [words(name), ...settings.map((values) => inputText(values[name]) || "–")]),
        )
      : element("p", {}, "Nowhere."),
    element("h2", {}, "Summaries"),
    grid(
      "Summaries",
      headings(),
      names(summaries).map((name) => [
        words(name),
        ...runs.map((run, i) => [
          formatValue(summaries[i][name]),
          " ",
          element("small", {}, fullUnit(run.result, name)),
        ]),
      ]),
    ),
    commands(ids.map((id) => pigou("show", id)).join("\n"), curl(chartsPath(ids))),
  ];
}

/** @param {JsonObject[]} objects */
function names(objects) {
  return [...new Set(objects.flatMap(Object.keys))];
}
