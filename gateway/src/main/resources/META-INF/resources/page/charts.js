// Draws figures, and redraws them when their data, their width or the colour scheme change.
import { download, json, pathOf } from "./api.js";
import { button, element, fill, showingErrors } from "./dom.js";
import { queryOf, formatValue } from "./text.js";

const DARK_SCHEME = matchMedia("(prefers-color-scheme: dark)");

/** The charts of a run, or of several laid over each other. */
export class Gallery {
  /** @param {AbortSignal} signal */
  constructor(signal) {
    this.element = element("div", { class: "gallery" });
    /** Plots are reused by name, so that they do not flicker as a slider moves. @type {Map<string, Plot>} */
    this.plots = new Map();
    signal.addEventListener("abort", () => this.show([], []));
    DARK_SCHEME.addEventListener("change", () => this.plots.forEach((plot) => plot.draw()), { signal });
  }

  /** @param {Figure[]} figures @param {string[]} ids */
  show(figures, ids) {
    const before = this.plots;
    this.plots = new Map(figures.map((figure) => [figure.name, before.get(figure.name) ?? new Plot(figure)]));
    before.forEach((plot, name) => this.plots.has(name) || plot.close());
    if ([...before.keys()].join() !== [...this.plots.keys()].join())
      fill(
        this.element,
        [...this.plots.values()].map((plot) => plot.element),
      );
    figures.forEach((figure) => this.plots.get(figure.name)?.show(figure, chartsPath(ids, figure.name)));
  }
}

/** @param {string[]} ids @param {string} [name] */
export function chartsPath([first, ...others], name) {
  return `${pathOf("runs", first)}/charts${name ? `/${encodeURIComponent(name)}` : ""}${queryOf(others.map((id) => ["with", id]))}`;
}

/** @param {string[]} ids */
export async function figuresOf(ids) {
  return /** @type {Listing<Figure>} */ (await json(chartsPath(ids))).items;
}

class Plot {
  /** @param {Figure} figure */
  constructor(figure) {
    this.figure = figure;
    this.path = "";
    this.width = 0;
    this.title = element("h3");
    this.canvas = element("div", { role: "img", class: "plot" });
    const errors = element("div");
    this.save = button(
      "SVG",
      showingErrors(errors, () => download(this.path)),
    );
    this.element = element(
      "figure",
      { class: "card" },
      element("figcaption", { class: "heading" }, this.title, this.save),
      errors,
      this.canvas,
    );
    /** @type {import("echarts").ECharts | undefined} */
    this.chart = undefined;
    this.observer = new ResizeObserver(() =>
      requestAnimationFrame(() => this.width !== this.canvas.clientWidth && this.draw()),
    );
    this.observer.observe(this.canvas);
  }

  /** @param {Figure} figure @param {string} path of its SVG */
  show(figure, path) {
    this.figure = figure;
    this.path = path;
    this.element.classList.toggle("wide", figure.panels.length > 1);
    fill(this.title, figure.title);
    this.save.ariaLabel = `Save as SVG: ${figure.title}`;
    this.canvas.ariaLabel = `${figure.title}: ${axisTitle(figure.y) || "each item"} against ${axisTitle(figure.x)}. The tables hold the numbers.`;
    this.draw();
  }

  draw() {
    this.width = this.canvas.clientWidth;
    if (!this.width) return;
    const { height, options } = figureOptions(this.figure, {
      width: this.width,
      dark: DARK_SCHEME.matches,
      titled: false,
    });
    this.canvas.style.height = `${height}px`;
    this.chart ??= echarts.init(this.canvas);
    this.chart.resize({ width: this.width, height });
    const onCategories = this.figure.y.categories.length > 0;
    const tooltip = {
      trigger: "axis",
      confine: true,
      className: "readout",
      backgroundColor: "var(--paper)",
      textStyle: { color: "var(--text)" },
      axisPointer: { axis: onCategories ? "y" : "x" },
      formatter: (/** @type {Hit[]} */ hits) => tooltipContent(hits, onCategories),
    };
    this.chart.setOption({ ...options, tooltip }, { notMerge: true });
  }

  close() {
    this.observer.disconnect();
    this.chart?.dispose();
    this.element.remove();
  }
}

/** @typedef {{seriesName: string, value: number[]}} Hit */

/**
 * Returns an element, because ECharts would treat a string as HTML.
 * @param {Hit[]} hits
 * @param {boolean} onCategories
 */
function tooltipContent(hits, onCategories) {
  return element(
    "div",
    {},
    onCategories ? undefined : element("strong", {}, formatValue(hits[0].value[0])),
    hits.slice(0, 12).map(({ seriesName, value }) => {
      // Rows of four are the two ends of an interval.
      const cells = onCategories
        ? value.filter((_, i) => i % 2 === 0)
        : value.length === 4
          ? [value[1], value[3]]
          : value.slice(1);
      return element(
        "div",
        {},
        !seriesName.includes("\0") && seriesName && `${seriesName}: `,
        cells.map(formatValue).join(" to "),
      );
    }),
  );
}
