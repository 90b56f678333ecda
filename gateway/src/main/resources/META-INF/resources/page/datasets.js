// Uploading, listing and previewing datasets.
import { download, json, pathOf } from "./api.js";
import { commands, curl, pigou } from "./commands.js";
import { button, errorMessage, element, fill, grid, labelled, showingErrors } from "./dom.js";
import { localTime, queryOf, inputText } from "./text.js";
import { uploadOptions } from "./uploads.js";

const MAX_COLUMNS = 100;

/** @param {ViewContext} container */
export async function datasetsView({ query }) {
  const path = `/v1/datasets${queryOf([["cursor", query.get("cursor")]])}`;
  /** @type {Listing<Dataset>} */
  const page = await json(path);
  return [
    element("h1", {}, "Datasets"),
    uploadForm(),
    page.items.length > 0 &&
      grid(
        "Datasets",
        ["Name", "Rows", "Columns", "Stored"],
        page.items.map((dataset) => [
          element("a", { href: `#/datasets/${dataset.id}` }, dataset.name),
          String(dataset.rows),
          String(dataset.columns.length),
          localTime(dataset.uploadedAt),
        ]),
      ),
    page.next &&
      element("p", {}, element("a", { href: `#/datasets${queryOf([["cursor", page.next]])}` }, "Older datasets")),
    commands(
      pigou("upload", "panel.csv"),
      curl("/v1/datasets?name=panel.csv", "--data-binary", "@panel.csv"),
      curl(path),
    ),
  ];
}

function uploadForm() {
  const status = element("div");
  const options = uploadOptions();
  const picker = element("input", { type: "file" });
  const send = showingErrors(status, async () => {
    const file = picker.files?.[0];
    if (!file) throw new Error("Choose a file first.");
    fill(status, element("p", { role: "status" }, "Uploading…"));
    const dataset = await options.send(file);
    location.hash = `#/datasets/${dataset.id}`;
  });
  return element(
    "section",
    { class: "card" },
    element(
      "div",
      { class: "actions" },
      labelled("CSV, Excel, Parquet, Stata or zip file", picker),
      button("Upload", send),
    ),
    options.section,
    status,
  );
}

/** @param {ViewContext} container */
export async function datasetView({ id }) {
  const path = pathOf("datasets", id);
  /** @type {Dataset} */
  const dataset = await json(path);
  const errors = element("div");
  return [
    element("h1", {}, dataset.name),
    element("p", {}, `${dataset.rows} rows, ${dataset.columns.length} columns. Id: `, element("code", {}, dataset.id)),
    dataset.warnings.map((warning) => element("p", { class: "warning" }, warning)),
    element(
      "div",
      { class: "actions" },
      button(
        "Save as CSV",
        showingErrors(errors, () => download(`${path}/content`)),
      ),
    ),
    errors,
    preview(dataset),
    commands(pigou("run", "MODEL", `dataset=${dataset.id}`), curl(`${path}/content`)),
  ];
}

/** A dataset's first rows, as the gateway parsed them. @param {Dataset} dataset */
export function preview(dataset) {
  const container = element("div");
  const headings = dataset.columns
    .slice(0, MAX_COLUMNS)
    .map(({ name, type, unit }) => [name, element("small", {}, unit ?? type)]);
  json(`${pathOf("datasets", dataset.id)}/head`).then(
    (/** @type {Json[][]} */ rows) =>
      fill(
        container,
        grid(
          "The first rows",
          headings,
          rows.map((row) => row.slice(0, MAX_COLUMNS).map((cell) => inputText(cell ?? undefined))),
        ),
      ),
    (failure) => fill(container, errorMessage(failure)),
  );
  return container;
}
