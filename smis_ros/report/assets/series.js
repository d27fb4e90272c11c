// Unpack the embedded series, and merge their bins to what the screen can show.

const DATA = JSON.parse(document.getElementById("data").textContent);
const NEVER = 0, AT_TIMES = 1, THROUGHOUT = 2;
const LEAST_PIXELS = 3; // of a bar, so that one step in an hour can be seen
const unpacked = new Map();
const perPixel = (view) => (view.to - view.from) / view.width;

function bytesOf(text) {
  const raw = atob(text), bytes = new Uint8Array(raw.length);
  for (let i = 0; i < raw.length; i++) bytes[i] = raw.charCodeAt(i);
  return bytes;
}

function once(name, make) {
  if (!unpacked.has(name)) unpacked.set(name, make());
  return unpacked.get(name);
}

/** The bins of one series, as {first, last, low, high}; null if it has no value. */
function binsOf(origin, key) {
  const series = DATA.series[origin], packed = series.of[key];
  if (!packed) return null;
  const times = (end) => once(`${end} ${origin}`, () => new Float64Array(bytesOf(series[end]).buffer));
  const values = (end) =>
    Float64Array.from(new Float32Array(bytesOf(packed[end]).buffer), (v) => v + packed.offset);
  return once(`${origin}/${key}`, () => {
    const flags = packed.flags && bytesOf(packed.flags);
    return {
      first: times("first"),
      last: times("last"),
      low: flags ? flags.map((flag) => flag === THROUGHOUT) : values("low"),
      high: flags ? flags.map((flag) => flag !== NEVER) : values("high"),
    };
  });
}

/**
 * Spans {from, to, low, high} within the view, at most one for each column of `pixels`.
 * A span keeps the extremes of its bins. With `held`, a bin lasts until the next one begins.
 */
function spansOf(bins, view, pixels, { held = false, shift = 0 } = {}) {
  const column = pixels * perPixel(view), spans = [];
  for (let i = 0; bins && i < bins.first.length; i++) {
    const from = bins.first[i] + shift, low = bins.low[i], high = bins.high[i];
    if (from > view.to) break;
    const next = i + 1 < bins.first.length ? bins.first[i + 1] : DATA.span[1];
    const joined = held || next - bins.last[i] < 1.8 * DATA.period;
    const to = (joined && next > bins.last[i] ? next : bins.last[i] + DATA.period) + shift;
    if (to <= view.from || Number.isNaN(low)) continue;
    const slot = Math.floor((from - view.from) / column), open = spans[spans.length - 1];
    if (open && open.slot === slot && !(held && to - from > column)) {
      open.to = to;
      open.low = Math.min(open.low, low);
      open.high = Math.max(open.high, high);
    } else {
      spans.push({ slot, from, to, low, high });
    }
  }
  return spans;
}

/** Runs {from, to, level} of a flag. Those too brief to be seen become one that is AT_TIMES. */
function runsOf(bins, view, { held = true, shift = 0 } = {}) {
  const least = LEAST_PIXELS * perPixel(view);
  const joined = (runs) => runs.reduce((all, run) => {
    const open = all[all.length - 1];
    if (open && open.level === run.level && run.from - open.to < least) open.to = run.to;
    else all.push(run);
    return all;
  }, []);
  const spans = spansOf(bins, view, 1e-9, { held, shift });
  const runs = joined(spans.map(({ from, to, low, high }) => ({ from, to, level: low + high })));
  const isBrief = ({ from, to, level }) =>
    to - from < least && (level !== NEVER || (from > view.from && to < view.to));
  return joined(runs.map((run) => (isBrief(run) ? { ...run, level: AT_TIMES } : run)));
}

/** Runs {from, to} in which the monitor was blind to the mode numbered `fault`, or to any. */
function blindRuns(view, fault) {
  const runs = [];
  for (const [from, to, faults] of DATA.blind) {
    if (to <= view.from || from >= view.to || !(fault === undefined || faults.includes(fault))) continue;
    const open = runs[runs.length - 1];
    if (open && from - open.to < perPixel(view)) open.to = to;
    else runs.push({ from, to });
  }
  return runs;
}
