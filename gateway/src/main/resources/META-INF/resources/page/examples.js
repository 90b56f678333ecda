// Resolves the data files and other examples that an example names by path, as the pigou command does.
import { isId, submit, upload } from "./api.js";
import { queryOf } from "./text.js";

const FOLDER = "examples/";

/**
 * Each place in a request that names a dataset or a run by a path.
 * @param {unknown} value a request, or a part of one
 * @returns {{owner: Record<string, unknown>, kind: string, path: string}[]}
 */
function namedFiles(value) {
  if (typeof value !== "object" || value === null) return [];
  const owner = /** @type {Record<string, unknown>} */ (value);
  return Object.entries(owner).flatMap(([kind, member]) =>
    (kind === "dataset" || kind === "run") && typeof member === "string" && !isId(member)
      ? [{ owner, kind, path: member }]
      : namedFiles(member),
  );
}

/**
 * Makes an example's paths start at the folder examples, so that its request also runs from a checkout's root.
 * @param {RunRequest} request @param {string} example its file
 */
export function rootPaths(request, example) {
  for (const { owner, kind, path } of namedFiles(request)) {
    if (!path.startsWith(FOLDER)) owner[kind] = new URL(path, new URL(example, location.origin)).pathname.slice(1);
  }
}

/**
 * Uploads the data files and submits the examples that a request names, and replaces their paths with ids.
 * @param {RunRequest} request
 * @param {Map<string, string>} ids by path. What is named twice gets one id, since only the coefficients of one run are
 *   drawn together
 * @returns {Promise<boolean>} whether it named any
 */
export async function resolveFiles(request, ids = new Map()) {
  const files = namedFiles(request).filter(({ path }) => path.startsWith(FOLDER));
  for (const { owner, kind, path } of files) {
    const id = ids.get(path) ?? (await resolveFile(kind, path, ids));
    ids.set(path, id);
    owner[kind] = id;
  }
  return files.length > 0;
}

/** @param {string} kind @param {string} path @param {Map<string, string>} ids */
async function resolveFile(kind, path, ids) {
  const file = await exampleFile(path);
  if (kind === "dataset") return (await upload(await file.blob(), queryOf([["name", path.split("/").pop()]]))).id;
  const request = await file.json();
  rootPaths(request, path);
  await resolveFiles(request, ids);
  return (await submit(request)).id;
}

/** @param {string} path */
export async function exampleFile(path) {
  const file = new URL(path, location.origin);
  const response = file.href.startsWith(`${location.origin}/${FOLDER}`) && (await fetch(file));
  if (!response || !response.ok) throw new Error(`There is no example file ${path}. Choose one of your own.`);
  return response;
}
