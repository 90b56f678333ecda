// How a figure looks. The web page and the class Svg both run this, so it is a plain script that needs no browser,
// and keeps to what Rhino understands.
/* global echarts */
/* exported figureOptions, figureAsSvg */

/**
 * @typedef {{title: string, unit: string, categories: string[]}} Axis
 * @typedef {"LINE" | "POINTS" | "BAND" | "WHISKERS" | "BARS" | "BINS"} MarkKind
 * @typedef {{kind: MarkKind, label: string, colour: number, rows: number[][]}} Mark
 * @typedef {{title: string, marks: Mark[]}} Panel
 * @typedef {{name: string, title: string, x: Axis, y: Axis, panels: Panel[]}} Figure
 * @typedef {{text: string, gridLine: string, background: string, colours: string[]}} Theme
 * @typedef {(point: number[]) => number[]} ToPixels
 */

// Okabe and Ito's colours for the colour-blind, ordered for contrast with each theme's background.
const LIGHT = {
  text: "#1b1f24",
  gridLine: "#e2e5e9",
  background: "#ffffff",
  colours: ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c8c8c"],
};
const DARK = {
  text: "#e6e9ed",
  gridLine: "#333a43",
  background: "#1b2027",
  colours: ["#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#f0e442", "#d55e00", "#ffffff", "#8c8c8c"],
};
const DASHES = ["solid", [7, 4], [2, 3], [9, 3, 2, 3]];
const LINE_HEIGHT = 22;
const CHARACTER_WIDTH = 6.6;

/** @param {Axis} axis */
function axisTitle(axis) {
  return axis.unit ? `${axis.title} (${axis.unit})` : axis.title;
}

/** Formats a tick without a thousands separator, which would spoil years. @param {number} value */
function tickLabel(value) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(10));
  return (size >= 1e7 || (size > 0 && size < 1e-4) ? rounded.toExponential() : String(rounded)).replace("-", "−");
}

/** @param {string} text @param {number} width in pixels */
function shortened(text, width) {
  const room = Math.floor(width / CHARACTER_WIDTH);
  const cut = Math.floor(room / 2);
  return text.length <= room ? text : `${text.slice(0, cut - 1)}…${text.slice(-cut)}`;
}

/** @template T @param {T[]} values */
function distinct(values) {
  return values.filter((value, i) => values.indexOf(value) === i);
}

/**
 * Draws one row of a mark for which ECharts has no series type: a band, whisker, bar or bin.
 * @param {Mark} mark @param {number} row @param {ToPixels} at @param {string} colour @param {number} thickness of a bar
 */
function shapeOf(mark, row, at, colour, thickness) {
  const cells = mark.rows[row];
  if (mark.kind === "BAND") {
    if (row > 0) return undefined;
    const lower = mark.rows.map((point) => at([point[0], point[1]]));
    const upper = mark.rows.map((point) => at([point[0], point[2]])).reverse();
    return { type: "polygon", shape: { points: lower.concat(upper) }, style: { fill: colour, opacity: 0.2 } };
  }
  if (mark.kind === "WHISKERS") {
    const ends = [at([cells[0], cells[1]]), at([cells[2], cells[3]])];
    return { type: "polyline", shape: { points: ends }, style: { stroke: colour, lineWidth: 2, fill: "none" } };
  }
  const bar = mark.kind === "BARS";
  const from = at(bar ? [0, cells[1] - thickness / 2] : [cells[0], 0]);
  const to = at(bar ? [cells[0], cells[1] + thickness / 2] : [cells[1], cells[2]]);
  return {
    type: "rect",
    shape: { x: from[0], y: from[1], width: to[0] - from[0], height: to[1] - from[1] },
    style: { fill: colour, opacity: 0.55 },
  };
}

/**
 * @param {Panel} panel @param {number} index @param {Theme} theme @param {boolean} onCategories
 * @returns {import("echarts").SeriesOption[]}
 */
function seriesOf(panel, index, theme, onCategories) {
  const lines = panel.marks.filter((mark) => mark.kind === "LINE");
  const sharesColours = distinct(lines.map((mark) => mark.colour)).length < lines.length;
  const seriesLabels = distinct(panel.marks.filter((mark) => mark.kind !== "WHISKERS").map((mark) => mark.label));
  const thickness = 0.8 / Math.max(1, seriesLabels.length);
  return panel.marks
    .map((given, position) => {
      // Marks that share a category stand side by side.
      const shift = onCategories ? (seriesLabels.indexOf(given.label) - (seriesLabels.length - 1) / 2) * thickness : 0;
      const rows = given.rows.map((row) => row.map((cell, i) => (i % 2 ? cell + shift : cell)));
      const mark = Object.assign({}, given, { rows });
      const colour = theme.colours[mark.colour % theme.colours.length];
      const common = { name: mark.label, xAxisIndex: index, yAxisIndex: index, data: rows, color: colour };
      if (mark.kind === "LINE") {
        // Dashes tell lines apart where colour does not.
        const siblings = sharesColours ? lines.filter((line) => line.colour === mark.colour) : lines;
        const type = /** @type {"solid" | number[]} */ (DASHES[siblings.indexOf(given) % DASHES.length]);
        return Object.assign(common, { type: "line", symbol: "none", lineStyle: { width: 2, type } });
      }
      if (mark.kind === "POINTS") {
        const crowded = rows.length > 300;
        const symbol = ["circle", "diamond", "triangle", "rect"][mark.colour % 4];
        const itemStyle = { opacity: crowded ? 0.45 : 1 };
        // Past a thousand points, one path for all is several times faster than a shape for each.
        const asOnePath = { large: true, largeThreshold: 1001, progressive: 0 };
        return Object.assign(common, asOnePath, {
          type: "scatter",
          symbol,
          symbolSize: crowded ? 4 : 9,
          itemStyle,
          z: 4,
        });
      }
      const bandsUpTo = panel.marks
        .slice(0, position + 1)
        .filter((other) => other.kind === "BAND" && other.colour === mark.colour);
      return Object.assign(common, {
        type: "custom",
        clip: true,
        // In the legend, a band's swatch is as dark as the band looks on top of the wider ones.
        itemStyle: { opacity: mark.kind === "BAND" ? 1 - Math.pow(0.8, bandsUpTo.length) : 0.7 },
        encode: {
          BAND: { x: 0, y: [1, 2] },
          WHISKERS: { x: [0, 2], y: [1, 3] },
          BARS: { x: 0, y: 1 },
          BINS: { x: [0, 1], y: 2 },
        }[mark.kind],
        renderItem: (/** @type {{dataIndex: number}} */ item, /** @type {{coord: ToPixels}} */ api) =>
          shapeOf(mark, item.dataIndex, api.coord, colour, thickness),
      });
    })
    .map((series) => /** @type {import("echarts").SeriesOption} */ (series));
}

/** @param {Theme} theme @param {number} index of the panel */
function plainAxis(theme, index) {
  return {
    type: /** @type {const} */ ("value"),
    gridIndex: index,
    axisLine: { show: false, onZero: false },
    axisTick: { show: false },
    axisLabel: { color: theme.text, formatter: tickLabel, hideOverlap: true },
    splitLine: { lineStyle: { color: theme.gridLine } },
  };
}

/** @param {string[]} categories @param {Theme} theme @param {number} index @param {number} width for the labels */
function categoryAxis(categories, theme, index, width) {
  return Object.assign(plainAxis(theme, index), {
    min: -0.5,
    max: categories.length - 0.5,
    interval: 1,
    inverse: true,
    axisLabel: {
      color: theme.text,
      customValues: categories.map((_, place) => place),
      formatter: (/** @type {number} */ place) => shortened(categories[place] || "", width),
    },
  });
}

/** Estimates how many lines a legend wraps onto. @param {string[]} labels @param {number} width */
function legendLines(labels, width) {
  let lines = 0;
  let left = 0;
  labels.forEach((label) => {
    const needed = 42 + CHARACTER_WIDTH * label.length;
    if (needed > left) {
      lines++;
      left = width;
    }
    left -= needed;
  });
  return lines;
}

/**
 * ECharts' options for a figure, and the height that it needs at this width.
 * @param {Figure} figure @param {{width: number, dark: boolean, titled: boolean}} canvas
 * @returns {{height: number, options: import("echarts").EChartsOption}}
 */
function figureOptions(figure, canvas) {
  const theme = canvas.dark ? DARK : LIGHT;
  const width = canvas.width;
  const categories = figure.y.categories;
  const marks = figure.panels.reduce((all, panel) => all.concat(panel.marks), /** @type {Mark[]} */ ([]));
  const has = (/** @type {MarkKind} */ kind) => marks.some((mark) => mark.kind === kind);
  const labels = distinct(marks.map((mark) => mark.label).filter(Boolean));
  const hasSeveralPanels = figure.panels.length > 1;
  const panelsPerRow = hasSeveralPanels ? Math.max(1, Math.min(4, figure.panels.length, Math.floor(width / 140))) : 1;
  const height = categories.length
    ? 36 + categories.length * Math.max(categories.length > 40 ? 14 : 24, 13 * labels.length)
    : hasSeveralPanels
      ? 160
      : 250;
  const top = (canvas.titled ? 34 : 0) + (figure.y.title ? LINE_HEIGHT : 0) + 6;
  const bottom = top + height * Math.ceil(figure.panels.length / panelsPerRow);
  /**
   * @param {string} words
   * @param {number | "center"} left
   * @param {number} at
   * @param {number} size
   * @param {boolean} bold
   */
  const text = (words, left, at, size, bold) => ({
    text: shortened(words, (width * 12) / size),
    left,
    top: at,
    padding: 0,
    textStyle: { color: theme.text, fontSize: size, fontWeight: bold ? 700 : 400 },
  });
  const place = (/** @type {number} */ i) => ({
    left: ((i % panelsPerRow) * width) / panelsPerRow,
    top: top + Math.floor(i / panelsPerRow) * height,
  });
  const titles = figure.panels
    .map((panel, i) => text(panel.title, place(i).left + 8, place(i).top + 2, 12, true))
    .concat([
      text(canvas.titled ? figure.title : "", 8, 10, 15, true),
      text(axisTitle(figure.y), 8, top - LINE_HEIGHT, 12, false),
      text(axisTitle(figure.x), "center", bottom, 12, false),
    ]);
  // Bars and intervals are read against zero.
  const fromZero = has("BARS") || (has("WHISKERS") && !has("BAND"));
  const spansData = has("LINE");
  const wholeX = !categories.length && marks.every((mark) => mark.rows.every((row) => row[0] % 1 === 0));
  // Around a single year, ECharts would spread an axis of millennia.
  const firstX = marks.length && marks[0].rows.length ? marks[0].rows[0][0] : NaN;
  const hasOneX =
    wholeX && !isNaN(firstX) && !has("BINS") && marks.every((mark) => mark.rows.every((row) => row[0] === firstX));
  const short = (/** @type {string} */ label) => shortened(label, width - 70);
  return {
    height: bottom + LINE_HEIGHT * (1 + legendLines(labels.map(short), width - 24)) + 8,
    options: {
      animation: false,
      backgroundColor: theme.background,
      title: titles.filter((title) => title.text),
      legend: {
        // A line's sample shows its dashes, without a dot.
        data: labels.map((name) =>
          marks.some((mark) => mark.label === name && mark.kind === "LINE")
            ? { name, itemStyle: { opacity: 0 } }
            : name,
        ),
        left: 8,
        right: 8,
        top: bottom + LINE_HEIGHT,
        itemGap: 9,
        formatter: short,
        textStyle: { color: theme.text },
      },
      grid: figure.panels.map((_, i) => ({
        left: place(i).left + 8,
        top: place(i).top + (hasSeveralPanels ? 26 : 8),
        width: width / panelsPerRow - 24,
        height: height - (hasSeveralPanels ? 34 : 16),
        outerBoundsMode: "same",
        outerBoundsContain: "axisLabel",
      })),
      xAxis: figure.panels.map((_, i) =>
        Object.assign(plainAxis(theme, i), {
          scale: !(fromZero && categories.length),
          min: hasOneX ? firstX - 1 : spansData ? "dataMin" : undefined,
          max: hasOneX ? firstX + 1 : spansData ? "dataMax" : undefined,
          minInterval: wholeX ? 1 : 0,
          // An axis that ends at the data's extremes has no round numbers there, so those labels are hidden.
          axisLabel: {
            color: theme.text,
            formatter: tickLabel,
            hideOverlap: true,
            showMinLabel: !spansData,
            showMaxLabel: !spansData,
          },
          splitNumber: hasSeveralPanels ? 2 : width < 600 ? 4 : 6,
          splitLine: { show: categories.length > 0, lineStyle: { color: theme.gridLine } },
          axisTick: { show: !categories.length, lineStyle: { color: theme.text } },
          axisLine: { show: !categories.length, onZero: fromZero, lineStyle: { color: theme.text } },
        }),
      ),
      yAxis: figure.panels.map((_, i) =>
        categories.length
          ? Object.assign(categoryAxis(categories, theme, i, 0.45 * width), {
              axisLine: { show: true, onZero: true, lineStyle: { color: theme.text } },
            })
          : Object.assign(plainAxis(theme, i), {
              scale: !fromZero && !has("BINS"),
              splitNumber: hasSeveralPanels ? 3 : 5,
            }),
      ),
      series: figure.panels.reduce(
        (all, panel, i) => all.concat(seriesOf(panel, i, theme, categories.length > 0)),
        /** @type {import("echarts").SeriesOption[]} */ ([]),
      ),
    },
  };
}

/** @param {string} json a Figure @param {number} width */
function figureAsSvg(json, width) {
  const drawing = figureOptions(JSON.parse(json), { width, dark: false, titled: true });
  const chart = echarts.init(null, null, { renderer: "svg", ssr: true, width, height: drawing.height });
  try {
    chart.setOption(drawing.options);
    // Drop the style sheet: it holds only hover effects, which a saved picture does not need.
    return chart.renderToSVGString().replace(/<style[^]*<\/style>/, "");
  } finally {
    chart.dispose();
  }
}
