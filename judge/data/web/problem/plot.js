// The cost of a submission against the size of its input, on logarithmic axes.
import {h, svg, table} from '../lib/dom.js';
import {duration, memory} from '../lib/format.js';

const [WIDEST, HEIGHT] = [620, 180];
const [LEFT, TOP, BOTTOM] = [56, 8, HEIGHT - 38];
const MOST_TICKS = 6;

// Maps `values` onto the pixels `from` to `to`. Ticks are `unit` times powers of ten.
function logScale(values, from, to, unit = 1) {
  const low = Math.floor(Math.log10(Math.min(...values) / unit));
  const high = Math.max(low + 1, Math.log10(1.5 * Math.max(...values) / unit));
  const ticks = [];
  for (let power = low; power <= high; power += Math.ceil((high - low) / MOST_TICKS)) ticks.push(unit * 10 ** power);
  return {ticks, at: value => from + (to - from) * (Math.log10(value / unit) - low) / (high - low)};
}

function line(name, points) {
  return svg('polyline', {class: name, points: points.join(' ')});
}

function label(x, y, anchor, text) {
  return svg('text', {x, y, 'text-anchor': anchor}, text);
}

function marker([x, y]) {
  return svg('circle', {class: 'yours', cx: x, cy: y, r: 3.5});
}

function legend(name, text) {
  return h('span', {}, svg('svg', {width: 26, height: 10, 'aria-hidden': 'true'},
    line(name, [[0, 5], [26, 5]]), name === 'yours' && marker([13, 5])), text);
}

export function growthPlot(growth) {
  const ofMemory = growth.measure === 'memory';
  const [format, unit] = ofMemory ? [memory, 1024] : [duration, 1];
  const yours = growth.points.map(point => [point.size, ofMemory ? point.memory_kib : point.cpu_ms])
    .filter(([size, cost]) => size > 0 && cost > 0);
  if (yours.length === 0) return null;
  const last = yours[yours.length - 1];
  const end = growth.at_largest_size > 0 ? [growth.largest_size, growth.at_largest_size]
    : [growth.full_size, growth.at_full_size];
  const estimate = end[0] > last[0] && end[1] > 0 ? [last, end] : [];

  const width = Math.min(WIDEST, window.innerWidth - 48);
  const right = width - 16;
  const all = [...yours, ...estimate];
  const x = logScale(all.map(([size]) => size), LEFT, right);
  const y = logScale([...all.map(([, cost]) => cost), growth.limit], BOTTOM, TOP, unit);
  const place = ([size, cost]) => [x.at(size), y.at(cost)];
  const across = (name, cost) => line(name, [[LEFT, y.at(cost)], [right, y.at(cost)]]);
  const sizeName = growth.size_name || 'n';
  const rows = yours.map(([size, cost]) => [size.toLocaleString('en'), format(cost)]);
  const measure = ofMemory ? 'Memory' : 'CPU time';

  return h('div', {class: 'plot'},
    h('div', {class: 'row legend'}, legend('yours', 'Your program'),
      estimate.length > 0 && legend('estimate', 'Estimate')),
    svg('svg', {viewBox: `0 0 ${width} ${HEIGHT}`, role: 'img', 'aria-label': `${measure} against input size`},
      y.ticks.map(tick => [across('grid', tick), label(LEFT - 8, y.at(tick) + 4, 'end', format(tick))]),
      x.ticks.map(tick => [line('grid', [[x.at(tick), TOP], [x.at(tick), BOTTOM]]),
        label(x.at(tick), BOTTOM + 16, 'middle', tick.toLocaleString('en', {notation: 'compact'}))]),
      label(width / 2, HEIGHT - 4, 'middle', `${measure} against input size (${sizeName}, log scales)`),
      across('limit', growth.limit), label(LEFT + 6, y.at(growth.limit) - 5, 'start', `limit: ${format(growth.limit)}`),
      line('estimate', estimate.map(place)), line('yours', yours.map(place)), yours.map(place).map(marker)),
    h('details', {}, h('summary', {}, 'The measurements'), table([sizeName, measure], rows)));
}
