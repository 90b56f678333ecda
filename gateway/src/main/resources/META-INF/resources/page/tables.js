// A result's summary and tables.
import { download, pathOf } from "./api.js";
import { button, disclosure, element, grid, showingErrors } from "./dom.js";
import { formatValue, words } from "./text.js";

const MAX_ROWS = 200;
const FORMATS = {
  CSV: "csv",
  "CSV with units": "csv&notes=true",
  Excel: "xlsx",
  Parquet: "parquet",
  IAMC: "iamc",
  pyam: "pyam",
};
const BY_YEAR = ["iamc", "pyam"];

/**
 * An output's unit, with its price year or baseline where the result gives one.
 * @param {Result | null | undefined} result
 * @param {string} name
 * @param {string} [table] of a column, which may have a namesake in another unit
 */
export function fullUnit(result, name, table) {
  const key = table && result?.units[`${table}.${name}`] ? `${table}.${name}` : name;
  return result?.fullUnits?.[key] ?? result?.units[key];
}

/** @param {Result} result @param {Model} model */
export function summary(result, model) {
  const meanings = new Map(model.outputs.summary.map(({ name, meaning }) => [name, meaning]));
  return element(
    "dl",
    { class: "summary" },
    Object.entries(result.summary)
      .filter(([, value]) => value !== null)
      .map(([name, value]) =>
        element(
          "div",
          { title: meanings.get(name) },
          element("dt", {}, words(name)),
          element(
            "dd",
            {},
            typeof value === "string" && /dataset$/i.test(name)
              ? element("a", { href: `#/datasets/${encodeURIComponent(value)}` }, "Open")
              : formatValue(value),
            " ",
            element("small", {}, fullUnit(result, name)),
          ),
        ),
      ),
  );
}

/** The percentiles and mean of each summary value of an ensemble. @param {Result} result */
export function quantileTable(result) {
  const { quantiles } = result.tables;
  const rows = quantiles.table.flatMap((table, row) => (table === "summary" ? [row] : []));
  return grid(
    "The spread of each summary value",
    ["", "5 %", "Median", "95 %", "Mean", "Unit"],
    rows.map((row) => {
      const name = String(quantiles.variable[row]);
      return [
        words(name),
        ...["p5", "p50", "p95", "mean"].map((column) => formatValue(quantiles[column][row])),
        fullUnit(result, name),
      ];
    }),
  );
}

/** @param {string} id of the run @param {Result} result */
export function tables(id, result) {
  return Object.entries(result.tables).map(([name, table]) => {
    const columns = Object.values(table);
    const rows = columns[0]?.length ?? 0;
    const errors = element("div");
    const path = `${pathOf("runs", id)}/tables/${encodeURIComponent(name)}`;
    return disclosure(`Table ${name} (${rows} ${rows === 1 ? "row" : "rows"})`, () => [
      element(
        "div",
        { class: "actions" },
        Object.entries(FORMATS)
          .filter(([, format]) => !BY_YEAR.includes(format) || table.year)
          .map(([label, format]) =>
            button(
              label,
              showingErrors(errors, () => download(`${path}?format=${format}`)),
            ),
          ),
      ),
      errors,
      grid(
        name,
        Object.keys(table).map((column) => [column, element("small", {}, fullUnit(result, column, name))]),
        Array.from({ length: Math.min(rows, MAX_ROWS) }, (_, row) => columns.map((column) => formatValue(column[row]))),
      ),
      rows > MAX_ROWS && element("small", {}, `The first ${MAX_ROWS} rows. The downloads hold all.`),
    ]);
  });
}
