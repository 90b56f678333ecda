// The first view: every model, with its examples.
import { json, pathOf } from "./api.js";
import { commands, curl, pigou } from "./commands.js";
import { disclosure, element } from "./dom.js";
import { queryOf } from "./text.js";

export async function modelsView() {
  const { items } = /** @type {Listing<Model>} */ (await json("/v1/models"));
  /** @type {Model[]} */
  const models = await Promise.all(items.map((model) => json(pathOf("models", model.id))));
  // Models with no required parameter come first, since they run without the user's data.
  models.sort(
    (a, b) =>
      Number(Boolean(a.parameters.required)) - Number(Boolean(b.parameters.required)) ||
      b.examples.length - a.examples.length,
  );
  const starters = models.flatMap((model) => model.examples.filter((example) => example.request.ensemble?.preset));
  return [
    element("h1", {}, "Climate economics, with its uncertainty"),
    starters.length > 0 &&
      element(
        "section",
        { class: "card" },
        element("h2", {}, "Start with a fan chart"),
        element("p", {}, "Open an example, and press Run."),
        examples(starters),
      ),
    element("h2", {}, "Models"),
    !models.length && element("p", {}, "No worker has announced a model yet. Start the services, and reload."),
    element("div", { class: "cards" }, models.map(card)),
    commands(pigou("models"), curl("/v1/models")),
  ];
}

/** @param {Model} model */
function card(model) {
  return element(
    "section",
    { class: "card" },
    element("h3", {}, element("a", { href: `#/models/${encodeURIComponent(model.id)}` }, model.title)),
    element("p", {}, model.description),
    !model.available && element("p", { class: "warning" }, "No worker is up. Runs will wait for one."),
    model.examples.length > 0 && disclosure(`Examples (${model.examples.length})`, () => examples(model.examples)),
  );
}

/** @param {Model["examples"]} items */
function examples(items) {
  return element(
    "ul",
    {},
    items.map(({ file, request }) =>
      element(
        "li",
        {},
        element(
          "a",
          { href: `#/models/${encodeURIComponent(request.model)}${queryOf([["example", file]])}` },
          request.label ?? file,
        ),
        " ",
        element("small", {}, request.model),
      ),
    ),
  );
}
