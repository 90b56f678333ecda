// Finds the names that a field may mention: a dataset's columns, or a regression's terms.
import { isId, json, pathOf } from "./api.js";
import { exampleFile } from "./examples.js";

/** By where they came from. Datasets and results never change. @type {Map<string, Promise<string[]>>} */
const known = new Map();

/**
 * Empty if they cannot be had yet, as while a run is still making its dataset. The next call then tries again.
 * @param {string} source @param {() => Promise<string[]>} find
 */
function once(source, find) {
  const names =
    known.get(source) ??
    find().catch(() => {
      known.delete(source);
      return [];
    });
  known.set(source, names);
  return names;
}

/** @param {Json | undefined} dataset an id, an example's path, or a reference to a run @returns {Promise<string[]>} */
async function columnsOf(dataset) {
  if (!dataset) return [];
  return once(JSON.stringify(dataset), async () => {
    // The examples' files are plain CSV.
    if (typeof dataset === "string" && !isId(dataset))
      return (await (await exampleFile(dataset)).text()).split(/\r?\n/, 1)[0].split(",");
    const id = typeof dataset === "string" ? dataset : await derivedBy(/** @type {JsonObject} */ (dataset));
    return /** @type {Dataset} */ (await json(pathOf("datasets", id))).columns.map(({ name }) => name);
  });
}

/** @param {JsonObject} reference */
async function derivedBy({ run, summary = "dataset" }) {
  const id = isId(run) && /** @type {Run} */ (await json(pathOf("runs", run))).result?.summary[String(summary)];
  if (!isId(id)) throw new Error("The run has not made its dataset.");
  return id;
}

/** @param {Schema} schema @param {JsonObject} owner the object that holds the field, with its dataset or its run */
export async function namesFor({ mentions }, { dataset, run }) {
  if (dataset || !isId(run)) return columnsOf(dataset);
  const path = `${pathOf("runs", run)}/tables/${mentions === "term" ? "coefficients" : "path"}`;
  return once(path, async () => {
    /** @type {Record<string, string[]>} */
    const table = await json(path);
    return mentions === "term" ? table.term : Object.keys(table);
  });
}
