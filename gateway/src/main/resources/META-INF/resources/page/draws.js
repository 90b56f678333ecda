// The part of the form that sets an ensemble or a sensitivity analysis.
import { element, fill, labelled, select } from "./dom.js";
import { assign } from "./draft.js";
import { memberInputs } from "./inputs.js";

/** @typedef {import("./draft.js").Draft} Draft */

/** @type {Record<string, Schema>} */
const SETTINGS = {
  draws: { type: "integer" },
  seed: { type: "integer" },
  sampling: { type: "string", enum: ["random", "latin-hypercube", "sobol"] },
};

/**
 * @param {Draft} draft
 * @param {() => void} cleared called when the user turns uncertainty off, which removes the distributions
 * @returns {{element: HTMLElement, update: () => void}}
 */
export function drawsPanel(draft, cleared) {
  const settings = element("div");
  const kind = select(
    [
      ["", "None"],
      ["ensemble", "Ensemble: the spread of results"],
      ["sensitivity", "Sensitivity: what drives them"],
    ],
    "",
    (chosen) => {
      draft.drawAs(chosen === "ensemble" || chosen === "sensitivity" ? chosen : undefined);
      if (!chosen) cleared();
    },
  );
  /** @type {DrawsBlock | undefined} */
  let renderedSettings;
  function update() {
    kind.value = draft.request.ensemble ? "ensemble" : draft.request.sensitivity ? "sensitivity" : "";
    if (renderedSettings !== draft.draws) {
      renderedSettings = draft.draws;
      fill(
        settings,
        renderedSettings && [
          element(
            "div",
            { class: "members" },
            memberInputs(SETTINGS, renderedSettings, () => draft.changed()),
          ),
          draft.model.distributionPresets.length > 0 && presetInput(draft, renderedSettings),
          element("small", {}, "To draw a number, switch it from Fixed to Distribution."),
        ],
      );
    }
  }
  update();
  return { element: element("div", { class: "field" }, labelled("Uncertainty", kind), settings), update };
}

/** @param {Draft} draft @param {DrawsBlock} block */
function presetInput(draft, block) {
  const presets = draft.model.distributionPresets;
  const groups = element("div", { class: "choices" });
  function drawGroups() {
    const preset = presets.find(({ id }) => id === block.preset);
    const names = [...new Set([...Object.keys(preset?.groups ?? {}), ...(block.vary ?? [])])];
    const boxes = names.map((name) =>
      element("input", {
        type: "checkbox",
        checked: block.vary?.includes(name) ?? true,
        change: () => {
          assign(
            block,
            "vary",
            boxes.every((box) => box.checked) ? undefined : names.filter((_, i) => boxes[i].checked),
          );
          draft.changed();
        },
      }),
    );
    fill(
      groups,
      boxes.map((box, i) => element("label", {}, box, names[i])),
      preset && element("small", {}, preset.source),
    );
  }
  /** @type {[string, string][]} */
  const options = presets.map(({ id }) => [id, id]);
  const menu = select([["", "none"], ...options], block.preset ?? "", (id) => {
    assign(block, "preset", id || undefined);
    delete block.vary;
    draft.changed();
    drawGroups();
  });
  drawGroups();
  return [labelled("Preset distributions", menu), groups];
}
