// Values and names, for people to read.

/** "Peak temperature" from peakTemperature. @param {string} name */
export function words(name) {
  const spaced = name.replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ").toLowerCase();
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/** A fraction to six digits; all else in full. @param {Json | undefined} value */
export function shown(value) {
  if (typeof value === "number" && !Number.isInteger(value)) {
    const rounded = Number(value.toPrecision(6));
    return Math.abs(rounded) < 1e-4 ? value.toExponential(2) : String(rounded);
  }
  return typed(value ?? undefined);
}

/** As one would type it into a field. @param {Json | undefined} value */
export function typed(value) {
  return value === undefined ? "" : typeof value === "string" ? value : JSON.stringify(value);
}

/** @param {string} instant */
export function localTime(instant) {
  return new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });
}

/** With its question mark, and without what is empty. @param {(string | undefined | null)[][]} pairs */
export function queryOf(pairs) {
  const query = new URLSearchParams(
    pairs.flatMap(([name, value]) => (name && value ? [[name, value]] : [])),
  ).toString();
  return query && `?${query}`;
}
