// The first view: the models, grouped by the question that they answer.
import { json, pathOf } from "./api.js";
import { commands, curl, pigou } from "./commands.js";
import { disclosure, element } from "./dom.js";
import { queryOf } from "./text.js";

const UNPLACED = "Other models";

export async function modelsView() {
  const { items } = /** @type {Listing<Model>} */ (await json("/v1/models"));
  /** @type {Model[]} */
  const models = await Promise.all(items.map((model) => json(pathOf("models", model.id))));
  const rankOf = (/** @type {Model} */ model) => model.placement?.rank ?? Number.MAX_SAFE_INTEGER;
  const questionOf = (/** @type {Model} */ model) => model.placement?.question ?? UNPLACED;
  models.sort((a, b) => rankOf(a) - rankOf(b));
  const fan = models.flatMap((model) => model.examples).find((example) => example.request.ensemble?.preset);
  return [
    element("h1", {}, "Climate economics, with its uncertainty"),
    element(
      "p",
      { class: "lead" },
      models.length
        ? "Each model opens on an example: press Run, then change it."
        : "No worker has announced a model yet. Start the services, and reload.",
      fan && [" For a first fan chart, open ", exampleLink(fan), "."],
    ),
    [...new Set(models.map(questionOf))].map((question) =>
      element(
        "section",
        { "aria-label": question },
        element("h2", {}, question),
        element("div", { class: "cards" }, models.filter((model) => questionOf(model) === question).map(card)),
      ),
    ),
    commands(pigou("models"), curl("/v1/models")),
  ];
}

/** @param {string} model @param {string | undefined} example */
function address(model, example) {
  return `#/models/${encodeURIComponent(model)}${queryOf([["example", example]])}`;
}

/** @param {Model} model */
function card(model) {
  const example = model.placement?.example ?? model.examples[0]?.file;
  return element(
    "div",
    { class: "card" },
    element("h3", {}, element("a", { href: address(model.id, example) }, model.title)),
    element("p", {}, model.description),
    !model.available && element("p", { class: "warning" }, "No worker is up. Runs will wait for one."),
    startingPoints(model),
  );
}

/** A collapsed list of the model's examples, and its empty form. @param {Model} model */
export function startingPoints(model) {
  return disclosure(`Examples (${model.examples.length})`, () =>
    element(
      "ul",
      {},
      model.examples.map((example) => element("li", {}, exampleLink(example))),
      element("li", {}, element("a", { href: address(model.id, undefined) }, "An empty form")),
    ),
  );
}

/** @param {Model["examples"][number]} example */
function exampleLink({ file, request }) {
  return element("a", { href: address(request.model, file) }, request.label ?? file);
}
