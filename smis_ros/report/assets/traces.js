// Turn a chart's description and the present view into plotly traces.

const STYLE = getComputedStyle(document.documentElement);
const colour = (name) => STYLE.getPropertyValue(`--${name}`).trim();
const LEAST_RATIO = 0.1;
const HATCH = { shape: "/", size: 7, solidity: 0.12, fgcolor: colour("stale"), bgcolor: "rgba(0,0,0,0)" };
const BLIND = {
  color: "#fff", line: { color: colour("doubt"), width: 1 },
  pattern: { shape: "x", size: 6, solidity: 0.35, fgcolor: colour("doubt"), bgcolor: "#fff" },
};
const WORDS = {
  fits: { [AT_TIMES]: "fits at some steps", [THROUGHOUT]: "fits" },
  present: { [AT_TIMES]: "usable at some steps", [THROUGHOUT]: "usable" },
};

/** Plotly reads tags and entities in its labels. */
const plain = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
const seconds = (time) => `${+time.toFixed(Math.max(2, Math.ceil(-Math.log10(DATA.period))))} s`;

function digits(value, width) {
  const needed = width > 0 ? Math.ceil(Math.log10(Math.abs(value) / width || 1)) + 2 : 6;
  return +value.toPrecision(Math.min(Math.max(needed, 4), 15));
}

/** Bars over runs of time, each wide enough to be seen. */
function bars(runs, view, y, height, marker, word) {
  const least = LEAST_PIXELS * perPixel(view);
  const starts = runs.map((run) => Math.min(Math.max(run.from, view.from), view.to - least));
  return {
    type: "bar", orientation: "h", width: height, marker, hoverinfo: "text",
    base: starts,
    x: runs.map((run, i) => Math.max(Math.min(run.to, view.to) - starts[i], least)),
    y: runs.map(() => y),
    hovertext: runs.map((run) => `${plain(word)}<br>${seconds(run.from)} to ${seconds(run.to)}`),
  };
}

/** The area between the spans' ends. Its outline keeps a spike of one sample visible. */
function area(spans, view, line, fill, width) {
  const x = [], y = [], pixel = perPixel(view);
  let piece = [];
  const close = () => {
    const end = (span, i) => piece[i + 1]?.from ?? Math.max(span.to, span.from + pixel);
    const edge = (side) => piece.flatMap((s, i) => [[s.from, s[side]], [end(s, i), s[side]]]);
    for (const point of [...edge("high"), ...edge("low").reverse(), [null, null]]) {
      x.push(point[0]);
      y.push(point[1]);
    }
    piece = [];
  };
  spans.forEach((span, i) => {
    piece.push(span);
    if (!(spans[i + 1]?.from - span.to < pixel)) close();
  });
  return {
    type: "scatter", mode: "lines", x, y, fill: "toself", fillcolor: fill, hoverinfo: "skip",
    line: { color: line, width, simplify: false },
  };
}

/** Invisible points that give each span's values under the pointer. */
function readout(spans, label, unit, least = -Infinity) {
  const words = ({ from, low, high }) => {
    const ends = [...new Set([digits(low, high - low), digits(high, high - low)])];
    return `${seconds(from)}: ${label}${ends.join(" to ")} ${plain(unit)}`;
  };
  return {
    type: "scatter", mode: "lines", line: { width: 0 }, hoverinfo: "text",
    x: spans.map((span) => (span.from + span.to) / 2),
    y: spans.map((span) => Math.max(span.high, least)),
    hovertext: spans.map(words),
  };
}

/** Over a mode's row: when the monitor was blind to it, and when it was the best guess. */
function modeTraces(lane, y, view) {
  const likely = runsOf(binsOf("steps", `likely/${lane.label}`), view).filter((run) => run.level);
  return [
    bars(blindRuns(view, lane.fault), view, y, 0.68, BLIND, `blind to ${lane.label}`),
    bars(likely, view, y, 0.2, { color: colour("mean") }, `likely ${lane.label} (a guess)`),
  ];
}

function laneTraces(lane, y, view) {
  const fill = (name) => ({ color: colour(name) });
  if (!lane.key) {
    const [from, to] = lane.span, seen = from < view.to && to > view.from;
    return [bars(seen ? [{ from, to }] : [], view, y, 0.3, fill("ink"), lane.label)];
  }
  const runs = runsOf(binsOf(lane.origin, lane.key), view, { held: lane.style !== "present" });
  const at = (level) => runs.filter((run) => run.level === level);
  const words = WORDS[lane.style];
  if (words) {
    return [
      bars(at(THROUGHOUT), view, y, 0.68, fill("fits"), words[THROUGHOUT]),
      bars(at(AT_TIMES), view, y, 0.72, { color: "#fff" }, words[AT_TIMES]),
      bars(at(AT_TIMES), view, y + 0.17, 0.34, fill("partly"), words[AT_TIMES]),
      ...(lane.fault === null ? [] : modeTraces(lane, y, view)),
    ];
  }
  const [height, marker] = lane.style === "truth" ? [0.3, fill("ink")] : [0.68, fill(lane.style)];
  return [
    bars(at(THROUGHOUT), view, y, height, marker, lane.label),
    bars(at(AT_TIMES), view, y, height, marker, `${lane.label}, briefly or at some steps`),
  ];
}

/** Behind every chart: where the monitor was blind, and where it was idle. */
function shades(view) {
  const idle = runsOf(binsOf("steps", "status/idle"), view).filter((run) => run.level);
  const shade = (name) => ({ from, to }) => ({
    type: "rect", yref: "paper", x0: from, x1: to, y0: 0, y1: 1, layer: "below", name,
    fillcolor: colour(`${name}-shade`), line: { width: 0 },
  });
  return [...blindRuns(view).map(shade("blind")), ...idle.map(shade("idle"))];
}

function rule(y, line, layer) {
  return { type: "line", xref: "paper", x0: 0, x1: 1, y0: y, y1: y, line, layer };
}

/** For each kind of chart: its traces, and what it adds to the layout. */
const KINDS = {
  lanes(chart, view) {
    const faint = { color: "rgba(85,98,111,0.25)", width: 1 };
    return {
      traces: chart.lanes.flatMap((lane, y) => laneTraces(lane, y, view)).filter((t) => t.x.length),
      yaxis: { range: [chart.lanes.length - 0.5, -0.5], visible: false },
      shapes: chart.lanes.map((_, y) => rule(y, faint, "below")),
      hovermode: "closest",
    };
  },

  tests(chart, view) {
    const spans = spansOf(binsOf("steps", chart.key), view, 1);
    const floor = (value) => Math.max(value, LEAST_RATIO);
    const drawn = spans.map((span) => ({ ...span, low: floor(span.low), high: floor(span.high) }));
    const marks = chart.marks.filter(([time]) => time >= view.from && time <= view.to);
    const top = Math.log10(drawn.reduce((most, span) => Math.max(most, span.high), 2));
    const stride = Math.ceil((top + 1) / 4);
    const ticks = [-1, 0, 1, 2, 3, 4].map((k) => 10 ** (k * stride));
    return {
      traces: [
        area(drawn, view, colour("blue"), colour("blue"), 1),
        readout(spans, "ratio ", "", LEAST_RATIO),
        {
          type: "scatter", mode: "markers", cliponaxis: false, hoverinfo: "text",
          x: marks.map((mark) => mark[0]),
          y: marks.map((mark) => mark[1]),
          hovertext: marks.map((mark) => plain(mark[2])),
          marker: { symbol: "diamond", size: 11, color: colour("fault"), line: { color: "#fff", width: 1 } },
        },
      ],
      yaxis: { type: "log", range: [-1.05, top + 0.1 * (top + 1)], tickvals: ticks, tickformat: "~g" },
      shapes: [rule(1, { color: colour("ink"), width: 1.2, dash: "5px,4px" }, "above")],
    };
  },

  band(chart, view) {
    const spans = spansOf(binsOf("steps", chart.key), view, 1, chart);
    const means = spansOf(binsOf("steps", chart.mean), view, 1, chart);
    const open = runsOf(binsOf("steps", chart.unbounded), view, chart).filter((run) => run.level);
    const hatch = { color: "rgba(0,0,0,0)", pattern: HATCH, line: { color: "#b9c3cd", width: 1 } };
    const truths = chart.truths.flatMap((origin) => {
      const known = spansOf(binsOf(origin, chart.key), view, 1, { held: origin === "injected" });
      return [area(known, view, colour("ink"), colour("ink"), 1.3), readout(known, `${origin} `, chart.unit)];
    });
    return {
      traces: [
        area(spans, view, colour("blue"), colour("band"), 0.8),
        readout(spans, "band ", chart.unit),
        area(means, view, colour("mean"), colour("mean"), 0.8),
        readout(means, "mean ", chart.unit),
        ...truths,
        { ...bars(open, view, 0.5, 1, hatch, "unbounded"), yaxis: "y2", hoverinfo: "skip" },
      ],
      yaxis: { showticklabels: spans.length + truths.length > 0 },
    };
  },

  signal(chart, view) {
    const spans = spansOf(binsOf("steps", chart.key), view, 1);
    return {
      traces: [area(spans, view, colour("blue"), colour("blue"), 1.1), readout(spans, "", chart.unit)],
      yaxis: { showticklabels: spans.length > 0 },
    };
  },
};
