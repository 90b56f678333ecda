// The next steps that a result offers.
import { element, button } from "./dom.js";
import { INITIAL_DRAWS } from "./draft.js";
import { requestCode } from "./snippets.js";
import { queryOf } from "./text.js";

/**
 * @param {Run} run one that succeeded
 * @param {RunRequest} request as it was submitted
 * @param {Model} model
 * @param {(kind: "ensemble" | "sensitivity") => void} draw makes such an analysis of the request
 */
export function nextSteps(run, request, model, draw) {
  const isSingle = !(run.ensemble ?? run.sweep ?? run.sensitivity);
  const canDraw = model.distributionPresets.length > 0 || drawable(model) !== undefined;
  return element(
    "section",
    { class: "next", "aria-label": "Next steps" },
    element(
      "div",
      { class: "actions" },
      isSingle && canDraw && button("Add uncertainty", () => draw("ensemble")),
      run.ensemble && button("Find what drives it", () => draw("sensitivity")),
      link(`#/runs${queryOf([["tick", run.id]])}`, "Compare with another run"),
      (model.followUps ?? []).map((followUp) => {
        const next = isSingle ? fromSingle(run, followUp) : run.ensemble && fromEnsemble(run, followUp);
        const query = next && queryOf([["request", JSON.stringify({ model: followUp.model, ...next })]]);
        return query && link(`#/models/${encodeURIComponent(followUp.model)}${query}`, followUp.title);
      }),
    ),
    element(
      "details",
      { class: "commands" },
      element("summary", {}, "This request in Python, R or a terminal"),
      requestCode(request),
    ),
  );
}

/**
 * The first leading parameter that a distribution can stand for. An estimator has none: its standard errors tell its
 * uncertainty.
 * @param {Model} model
 */
export function drawable({ leadingParameters, parameters }) {
  if (parameters.required?.includes("dataset")) return undefined;
  return leadingParameters?.find((name) => parameters.properties[name].type === "number");
}

/** @param {string} href @param {string} label */
function link(href, label) {
  return element("a", { class: "button", href }, label);
}

/** @param {Run} run @param {FollowUp} followUp */
function fromSingle(run, { parameter, summary }) {
  if (summary && (run.result?.summary[summary] ?? null) === null) return undefined;
  return { parameters: { [parameter]: { run: run.id, summary: summary ?? undefined } } };
}

/** The next model draws from this ensemble's values, so that their spread is carried on. @param {Run} run @param {FollowUp} followUp */
function fromEnsemble(run, { parameter, summary }) {
  if (!summary || !run.result?.tables.quantiles?.variable.includes(summary)) return undefined;
  const distribution = { type: "empirical", dataset: { run: run.id }, column: summary };
  return { ensemble: { draws: INITIAL_DRAWS, distributions: { [parameter]: distribution } } };
}
