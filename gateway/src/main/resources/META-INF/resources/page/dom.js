// Builds elements. Strings only ever become text nodes, so a user's text cannot become markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | (() => unknown)>} attributes a function is a listener for the event of that name
 * @param {Content[]} content
 */
export function element(tag, attributes = {}, ...content) {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") created.addEventListener(name, value);
    else if (value !== false && value !== undefined) created.setAttribute(name, value === true ? "" : String(value));
  }
  fill(created, content);
  return created;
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

/**
 * @param {[string, string][]} options values and their labels
 * @param {string} chosen
 * @param {(value: string) => void} choose
 */
export function select(options, chosen, choose) {
  /** @type {HTMLSelectElement} */
  const menu = element(
    "select",
    { change: () => choose(menu.value) },
    options.map(([value, label]) => element("option", { value, selected: value === chosen }, label)),
  );
  return menu;
}

/**
 * A collapsed section, whose content is built when it is first opened.
 * @param {string} title
 * @param {() => Content} content
 */
export function disclosure(title, content) {
  const details = element("details", {}, element("summary", {}, title));
  details.addEventListener("toggle", () => details.append(...nodes(content())), { once: true });
  return details;
}

/**
 * A scrolling table.
 * @param {string} name its label for screen readers
 * @param {Content[]} headings
 * @param {Content[][]} rows
 */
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
export function errorMessage(failure) {
  return element("p", { class: "error", role: "alert" }, failure instanceof Error ? failure.message : String(failure));
}

/**
 * Wraps an action so that any error it throws is shown in the container.
 * @param {Element} container
 * @param {() => Promise<unknown>} action
 */
export function showingErrors(container, action) {
  return async () => {
    try {
      fill(container);
      await action();
    } catch (failure) {
      fill(container, errorMessage(failure));
    }
  };
}
