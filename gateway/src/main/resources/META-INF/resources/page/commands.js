// The pigou and curl commands that repeat from a terminal what a view shows.
import { hasKey } from "./api.js";
import { button, element } from "./dom.js";

/** Quotes any text as one word for a POSIX shell. @param {string} text */
function shellQuote(text) {
  return /^[\w./:=@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** @param {string[]} words */
export function pigou(...words) {
  return ["pigou", ...words, "--url", location.origin].map(shellQuote).join(" ");
}

/** @param {string} path @param {string[]} options */
export function curl(path, ...options) {
  const key = hasKey() ? ' -H "Authorization: Bearer $PIGOU_API_KEY"' : "";
  return `curl${key} ${[...options, location.origin + path].map(shellQuote).join(" ")}`;
}

/**
 * The commands that submit a request as a here-document. Its marker is quoted, so the shell expands nothing, and no
 * line of JSON can equal it.
 * @param {RunRequest} request
 */
export function submitCommands(request) {
  const input = ` <<'END'\n${JSON.stringify(request, null, 2)}\nEND`;
  return [pigou("run", "-") + input, curl("/v1/runs", "-H", "Prefer: wait=600", "--data-binary", "@-") + input];
}

/** @param {string[]} lines */
export function commands(...lines) {
  return element(
    "details",
    { class: "commands" },
    element("summary", {}, "Repeat this from a terminal"),
    commandList(lines),
  );
}

/** @param {string[]} lines */
export function commandList(lines) {
  return lines.map((line) =>
    element(
      "div",
      {},
      element("pre", { tabindex: 0 }, line),
      navigator.clipboard && button("Copy", () => navigator.clipboard.writeText(line)),
    ),
  );
}
