// The list of runs.
import { cancel, hasEnded, json, pathOf } from "./api.js";
import { commands, curl, pigou } from "./commands.js";
import { button, element, fill, grid, labelled, showingErrors, select } from "./dom.js";
import { localTime, queryOf } from "./text.js";

const STATES = ["queued", "running", "succeeded", "failed", "cancelled"];
const REFRESH_MILLISECONDS = 2000;

/** @param {ViewContext} place */
export async function runsView({ query, signal }) {
  const ticked = query.get("tick");
  const filters = ["model", "state", "label"].map((name) => [name, query.get(name)]);
  const queryPairs = [...filters, ["cursor", query.get("cursor")]];
  const path = `/v1/runs${queryOf(queryPairs)}`;
  /** @type {[Listing<Run>, Listing<Model>, Run[]]} */
  const [page, models, first] = await Promise.all([
    json(path),
    json("/v1/models"),
    ticked ? json(pathOf("runs", ticked)).then((run) => [run]) : [],
  ]);
  const errors = element("div");
  const rows = new Map([...first, ...page.items].map((run) => [run.id, new Row(run, errors, run.id === ticked)]));
  const refresh = showingErrors(errors, async () =>
    /** @type {Listing<Run>} */ (await json(path)).items.forEach((run) => rows.get(run.id)?.update(run)),
  );
  const timer = setInterval(
    () => [...rows.values()].some((row) => !hasEnded(row.run)) && refresh(),
    REFRESH_MILLISECONDS,
  );
  signal.addEventListener("abort", () => clearInterval(timer));
  const compare = showingErrors(errors, async () => {
    const chosen = [...rows.values()].filter((row) => row.box.checked);
    if (chosen.length < 2) throw new Error("Tick at least two runs to compare.");
    location.hash = `#/compare${queryOf(chosen.reverse().map((row) => ["run", row.run.id]))}`;
  });
  return [
    element("h1", {}, "Runs"),
    filterForm(query, models.items),
    element("div", { class: "actions" }, button("Compare the ticked runs", compare)),
    errors,
    rows.size
      ? grid(
          "Runs",
          ["Compare", "Run", "Model", "State", "Submitted", "Actions"],
          [...rows.values()].map((row) => row.cells),
        )
      : element("p", {}, "There are no such runs."),
    page.next &&
      element(
        "p",
        {},
        element("a", { href: `#/runs${queryOf([...filters, ["tick", ticked], ["cursor", page.next]])}` }, "Older runs"),
      ),
    commands(
      pigou("runs", ...queryPairs.filter(([, value]) => value).map(([name, value]) => `--${name}=${value}`)),
      curl(path),
    ),
  ];
}

/** @param {URLSearchParams} query @param {Model[]} models */
function filterForm(query, models) {
  /** @param {string} name @param {string[]} values */
  const menu = (name, values) =>
    select(
      ["", ...values].map((value) => [value, value || "any"]),
      query.get(name) ?? "",
      () => {},
    );
  const [model, state] = [
    menu(
      "model",
      models.map(({ id }) => id),
    ),
    menu("state", STATES),
  ];
  const label = element("input", { type: "text", value: query.get("label") ?? "" });
  const form = element(
    "form",
    { class: "actions", "aria-label": "Filters" },
    labelled("Model", model),
    labelled("State", state),
    labelled("Whole label", label),
    element("button", {}, "Filter"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    location.hash = `#/runs${queryOf([
      ["model", model.value],
      ["state", state.value],
      ["label", label.value],
      ["tick", query.get("tick")],
    ])}`;
  });
  return form;
}

/** A run's row in the list. It is updated in place, so that a refresh keeps the focus and the ticked boxes. */
class Row {
  /** @param {Run} run @param {HTMLElement} errors @param {boolean} checked */
  constructor(run, errors, checked) {
    const name = run.label ?? run.id.slice(-12);
    const kind = ["ensemble", "sweep", "sensitivity"].find((batch) => batch in run);
    this.run = run;
    this.box = element("input", { type: "checkbox", checked, "aria-label": `Compare ${name}` });
    this.state = element("span");
    this.cancel = button(
      "Cancel",
      showingErrors(errors, async () => this.update(await cancel(run))),
    );
    this.cells = [
      this.box,
      element("a", { href: `#/runs/${run.id}` }, name),
      [run.model, kind && `, ${kind}`],
      this.state,
      localTime(run.submittedAt),
      [element("a", { href: `#/models/${encodeURIComponent(run.model)}?clone=${run.id}` }, "Clone"), " ", this.cancel],
    ];
    this.update(run);
  }

  /** @param {Run} run */
  update(run) {
    this.run = run;
    fill(this.state, run.state, run.state === "running" && `, ${Math.floor(100 * run.progress)} %`);
    this.box.disabled = run.state !== "succeeded";
    this.cancel.hidden = hasEnded(run);
  }
}
