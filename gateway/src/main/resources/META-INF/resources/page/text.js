// Formats values, names and query strings.

/** "Peak temperature" from peakTemperature. @param {string} name */
export function words(name) {
  const spaced = name.replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ").toLowerCase();
  return (spaced.charAt(0).toUpperCase() + spaced.slice(1)).replace("1p 5", "1.5");
}

/** A value for display. Numbers that are not integers are rounded. @param {Json | undefined} value */
export function formatValue(value) {
  if (typeof value === "number" && !Number.isInteger(value)) {
    const rounded = Number(value.toPrecision(6));
    return Math.abs(rounded) < 1e-4 ? value.toExponential(2) : String(rounded);
  }
  return inputText(value ?? undefined);
}

/** A value as a user would type it into a field. @param {Json | undefined} value */
export function inputText(value) {
  return value === undefined ? "" : typeof value === "string" ? value : JSON.stringify(value);
}

/** @param {number} milliseconds */
export function duration(milliseconds) {
  const rounded = Number(milliseconds.toPrecision(2));
  return rounded < 1000 ? `${rounded} ms` : `${rounded / 1000} s`;
}

/** @param {string} instant */
export function localTime(instant) {
  return new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });
}

/**
 * A query string with its leading question mark, leaving out empty values.
 * @param {(string | undefined | null)[][]} pairs
 */
export function queryOf(pairs) {
  const query = new URLSearchParams(
    pairs.flatMap(([name, value]) => (name && value ? [[name, value]] : [])),
  ).toString();
  return query && `?${query}`;
}
