// Resolves the data files and other examples that an example names by path, as the pigou command does.
import { submit, upload } from "./api.js";
import { queryOf } from "./text.js";

const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/**
 * Uploads the data files and submits the examples that a request names, and replaces their paths with ids.
 * @param {unknown} value a request, or a part of one
 * @param {string} example the path of the example that it came from
 * @returns {Promise<boolean>} whether it named any
 */
export async function resolveFiles(value, example) {
  if (typeof value !== "object" || value === null) return false;
  const members = /** @type {Record<string, unknown>} */ (value);
  let found = false;
  for (const [name, member] of Object.entries(members)) {
    if ((name === "dataset" || name === "run") && typeof member === "string" && !ID.test(member)) {
      members[name] = await resolveFile(name, new URL(member, new URL(example, location.origin)));
      found = true;
    } else if (await resolveFiles(member, example)) {
      found = true;
    }
  }
  return found;
}

/** @param {string} kind @param {URL} file */
async function resolveFile(kind, file) {
  const response = file.href.startsWith(`${location.origin}/examples/`) && (await fetch(file));
  if (!response || !response.ok)
    throw new Error(`There is no example file ${file.pathname}. Choose a ${kind} of your own.`);
  if (kind === "dataset")
    return (await upload(await response.blob(), queryOf([["name", file.pathname.split("/").pop()]]))).id;
  const request = await response.json();
  await resolveFiles(request, file.pathname);
  return (await submit(request)).id;
}
