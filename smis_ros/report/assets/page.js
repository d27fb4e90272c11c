// Draw the charts, those on the screen first, and keep their time axes together.

const MARGIN = { l: 52, r: 10, t: 6, b: 24, autoexpand: false };
const CONFIG = { displayModeBar: false, doubleClick: false, showTips: false, showAxisRangeEntryBoxes: false };
const plots = [...document.querySelectorAll(".plot")];
const outdated = new Set();
let [from, to] = DATA.span, timer = null;

function layoutOf(plot, view, { yaxis, shapes = [], hovermode = "x" }) {
  const axis = { gridcolor: "#edf0f3", zeroline: false };
  const onsets = DATA.onsets.filter((time) => time >= from && time <= to).map((time) => ({
    type: "line", yref: "paper", x0: time, x1: time, y0: 0, y1: 1,
    line: { color: colour("fault"), width: 1, dash: "2px,3px" },
  }));
  return {
    width: plot.clientWidth, height: plot.parentElement.clientHeight, margin: MARGIN,
    showlegend: false, barmode: "overlay", dragmode: "zoom", hovermode,
    shapes: [...shades(view), ...shapes, ...onsets],
    font: { family: getComputedStyle(plot).fontFamily, size: 11, color: colour("muted") },
    hoverlabel: { bgcolor: "#fff", bordercolor: colour("muted"), font: { color: colour("ink") } },
    xaxis: { ...axis, type: "linear", range: [from, to], ticksuffix: " s", exponentformat: "none" },
    yaxis: { ...axis, fixedrange: true, nticks: 5, exponentformat: "e", ...yaxis },
    yaxis2: { overlaying: "y", range: [0, 1], fixedrange: true, visible: false },
  };
}

function draw(plot) {
  const chart = DATA.charts[plot.dataset.chart], isNew = !plot.data;
  const view = { from, to, width: Math.max(plot.clientWidth - MARGIN.l - MARGIN.r, 50) };
  const drawing = KINDS[chart.kind](chart, view);
  Plotly.react(plot, drawing.traces, layoutOf(plot, view, drawing), CONFIG);
  if (!isNew) return;
  plot.on("plotly_doubleclick", () => show(...DATA.span));
  plot.on("plotly_relayout", (change) => {
    if (Object.keys(change).some((key) => key.startsWith("xaxis"))) show(...plot.layout.xaxis.range);
  });
}

function distanceFromScreen(plot) {
  const box = plot.getBoundingClientRect();
  return Math.max(box.top - innerHeight, -box.bottom, 0);
}

/** One chart at a time, so that the page answers meanwhile. A folded chart waits until opened. */
function drawNext() {
  const due = [...outdated].filter((plot) => !plot.closest("details:not([open])"));
  document.body.dataset.drawing = due.length;
  timer = due.length ? setTimeout(drawNext) : null;
  if (!due.length) return;
  const nearest = due.reduce((a, b) => (distanceFromScreen(b) < distanceFromScreen(a) ? b : a));
  outdated.delete(nearest);
  draw(nearest);
}

function resume() {
  document.body.dataset.drawing = outdated.size;
  timer ??= setTimeout(drawNext);
}

/** Show a span of time, kept within the recording, in every chart. */
function show(start, end) {
  const [first, last] = DATA.span;
  const length = Math.min(Math.max(end - start, 5 * DATA.period), last - first);
  from = Math.min(Math.max((start + end - length) / 2, first), last - length);
  to = from + length;
  plots.forEach((plot) => outdated.add(plot));
  resume();
}

function press({ pan = 0, scale = 1, all, from: start, to: end }) {
  const middle = (from + to) / 2 + pan * (to - from), half = (scale * (to - from)) / 2;
  if (all !== undefined) show(...DATA.span);
  else if (start !== undefined) show(+start, +end);
  else show(middle - half, middle + half);
}

for (const button of document.querySelectorAll("button")) {
  button.addEventListener("click", () => {
    press(button.dataset);
    if (!button.closest("nav")) document.getElementById("timeline").scrollIntoView();
  });
}
document.addEventListener("toggle", resume, true);
addEventListener("resize", () => show(from, to));
show(from, to);
