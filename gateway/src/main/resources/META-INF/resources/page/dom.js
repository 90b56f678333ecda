// Builds elements. Strings only ever become text nodes, so a user's text cannot become markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | (() => unknown)>} attributes a function listens to the event of its name
 * @param {Content[]} content
 */
export function element(tag, attributes = {}, ...content) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name, value);
    else if (value !== false && value !== undefined) made.setAttribute(name, value === true ? "" : String(value));
  }
  fill(made, content);
  return made;
}

/** @param {Element} parent @param {Content[]} content */
export function fill(parent, ...content) {
  parent.replaceChildren(...nodes(content));
}

/** @param {Content} content @returns {(Node | string)[]} */
function nodes(content) {
  return Array.isArray(content) ? content.flatMap(nodes) : content ? [content] : [];
}

/** @param {string} label @param {() => unknown} click */
export function button(label, click) {
  return element("button", { type: "button", click }, label);
}

/** @param {string} label @param {Content[]} controls */
export function labelled(label, ...controls) {
  return element("label", {}, element("span", {}, label), controls);
}

/** @param {[string, string][]} options values and their labels @param {string} chosen @param {(value: string) => void} choose */
export function select(options, chosen, choose) {
  /** @type {HTMLSelectElement} */
  const menu = element(
    "select",
    { change: () => choose(menu.value) },
    options.map(([value, label]) => element("option", { value, selected: value === chosen }, label)),
  );
  return menu;
}

/** Its content is made when it is first opened. @param {string} title @param {() => Content} content */
export function disclosure(title, content) {
  const details = element("details", {}, element("summary", {}, title));
  details.addEventListener("toggle", () => details.append(...nodes(content())), { once: true });
  return details;
}

/** @param {string} name for those who cannot see it @param {Content[]} headings @param {Content[][]} rows */
export function grid(name, headings, rows) {
  return element(
    "div",
    { class: "scroll", tabindex: 0, role: "region", "aria-label": name },
    element(
      "table",
      {},
      element(
        "thead",
        {},
        element(
          "tr",
          {},
          headings.map((heading) => element("th", { scope: "col" }, heading)),
        ),
      ),
      element(
        "tbody",
        {},
        rows.map((row) =>
          element(
            "tr",
            {},
            row.map((cell) => element("td", {}, cell)),
          ),
        ),
      ),
    ),
  );
}

/** @param {unknown} failure */
export function complaint(failure) {
  return element("p", { class: "error", role: "alert" }, failure instanceof Error ? failure.message : String(failure));
}

/** An action whose failure shows in this place. @param {Element} place @param {() => Promise<unknown>} action */
export function reporting(place, action) {
  return async () => {
    try {
      fill(place);
      await action();
    } catch (failure) {
      fill(place, complaint(failure));
    }
  };
}
