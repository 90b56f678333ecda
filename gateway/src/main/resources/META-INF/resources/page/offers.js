// Offers names at a field: as suggestions while one types, and as buttons that write them into a formula.
import { element, fill } from "./dom.js";
import { namesFor } from "./names.js";

const MAX_SUGGESTIONS = 200;
const MAX_BUTTONS = 500;
const REFRESH = "refresh-offers";
const PLAIN_NAME = /^[A-Za-z][\w.]*$/;
const LAST_WORD = /`[^`]*$|[\p{L}\d._]*$/u;

let lists = 0;

/** Looks the names up again at every field, since a dataset may have changed. @param {HTMLElement} form */
export function refreshOffers(form) {
  form.querySelectorAll("[data-offers]").forEach((box) => box.dispatchEvent(new Event(REFRESH)));
}

/**
 * @param {HTMLElement} box @param {Schema} schema @param {() => JsonObject} owner
 * @param {(names: string[]) => void} show called when they are first known, and whenever they may have changed
 */
export function watchNames(box, schema, owner, show) {
  let latest = 0;
  const refresh = async () => {
    const call = ++latest;
    const names = await namesFor(schema, owner());
    if (call === latest) show(names);
  };
  box.dataset.offers = "";
  [REFRESH, "focus", "input"].forEach((event) => box.addEventListener(event, refresh));
  void refresh();
}

/** @param {string} name */
function inExpression(name) {
  return PLAIN_NAME.test(name) ? name : `\`${name}\``;
}

/** Suggests names for the last word of what is typed. @param {HTMLInputElement} box @param {Schema} schema @param {() => JsonObject} owner */
export function suggest(box, schema, owner) {
  const list = element("datalist", { id: `names-${++lists}` });
  const isExpression = schema.mentions === "expression";
  box.setAttribute("list", list.id);
  watchNames(box, schema, owner, (names) => {
    const text = box.value;
    const start = isExpression ? text.search(LAST_WORD) : schema.type === "array" ? text.search(/(?! )[^,]*$/) : 0;
    const typed = text.slice(start).replace("`", "").toLowerCase();
    const fitting = names.filter((name) => name.toLowerCase().includes(typed)).slice(0, MAX_SUGGESTIONS);
    fill(
      list,
      fitting.map((name) =>
        element("option", { value: text.slice(0, start) + (isExpression ? inExpression(name) : name) }),
      ),
    );
    // An input can hold no element, and has no parent until its field is built.
    if (!list.parentNode) box.after(list);
  });
}

/**
 * A button for each column, which writes it at the cursor. They share one stop of Tab, and the arrow keys move among them.
 * @param {HTMLTextAreaElement} box @param {Schema} schema @param {() => JsonObject} owner
 * @param {string} label of the field
 */
export function columnButtons(box, schema, owner, label) {
  const bar = element("div", { class: "columns", role: "toolbar", "aria-label": `Insert a column in ${label}` });
  /** @param {string} name */
  const insert = (name) => {
    const text = schema.type === "string" ? inExpression(name) : name;
    box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
    box.dispatchEvent(new Event("input"));
    box.focus();
  };
  bar.addEventListener("keydown", ({ key, target }) => {
    const here = /** @type {HTMLElement} */ (target);
    const next = key === "ArrowRight" ? here.nextElementSibling : key === "ArrowLeft" && here.previousElementSibling;
    if (next instanceof HTMLElement) next.focus();
  });
  /** @type {string[] | undefined} */
  let shown;
  box.setSelectionRange(box.value.length, box.value.length);
  watchNames(box, schema, owner, (names) => {
    if (names === shown) return;
    shown = names;
    bar.hidden = names.length === 0;
    fill(
      bar,
      names
        .slice(0, MAX_BUTTONS)
        .map((name, i) => element("button", { type: "button", tabindex: i ? -1 : 0, click: () => insert(name) }, name)),
    );
  });
  return bar;
}
