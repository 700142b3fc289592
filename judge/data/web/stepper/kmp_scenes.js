// Draws the building of the LPS array, and the two searches.
import {classes, h} from '../lib/dom.js';
import {KMP_LISTING, LPS_LISTING, NAIVE_LISTING, sideBySide, traceKmp, traceLps, traceNaive} from './kmp.js';
import {board, comparedClass, lane, positionList, tableScene} from './parts.js';

const CELL_NAMES = {
  matched: 'matched',
  equal: 'compared, equal',
  unequal: 'compared, different',
  active: 'entry in use',
};

function key(names) {
  return h('p', {class: 'row key'}, Object.entries(names).map(
    ([state, name]) => h('span', {class: 'row'}, h('span', {class: 'cells'}, h('span', {class: state})), name)));
}

export function lpsScene({pattern}) {
  const {lps, steps} = traceLps(pattern);
  const cells = board(pattern.length);
  const paintPattern = cells.addRow('pattern', pattern);
  const paintPrefix = cells.addRow('prefix', pattern);
  const paintLps = cells.addRow('lps', lps, 'numbers');
  const card = lane('lps', 'Building the LPS array', cells.element, LPS_LISTING);

  function show(index) {
    const step = steps[index];
    const working = index > 0 && !step.done;
    const offset = working ? step.i - step.border + (step.written ? 1 : 0) : 0;
    const state = at => working && at >= 0 &&
      (at < step.border ? 'matched' : at === step.border && comparedClass(step));
    paintPattern({state: at => state(at - offset)});
    paintPrefix({offset, state: at => state(at) || 'faint'});
    paintLps({
      value: at => (at < step.known ? lps[at] : ''),
      state: at => (at === step.used || (step.written && at === step.i)) && 'active',
    });
    cells.reveal(step.used === undefined ? step.i : step.used);
    card.show(step, {...working && {i: step.i, border: step.border}, comparisons: step.comparisons});
  }
  return {element: h('div', {}, card.element, key(CELL_NAMES)), length: steps.length, answer: lps.join(' '), show};
}

// The column of the cell that a step's note speaks of.
function citedColumn(step) {
  if (step.used !== undefined) return step.start + step.used;
  return step.start + (step.equal === undefined ? 0 : step.matched);
}

function searchLane(id, title, lines, {text, pattern, first, ring}, trace) {
  const indexed = Math.max(text.length, pattern.length);
  const cells = board(trace.steps.reduce((most, step) => Math.max(most, citedColumn(step) + 1), indexed), indexed);
  if (first > 0) cells.addRow('position', text.map((_, at) => at + first), 'indices');
  const paintText = cells.addRow(ring ? 'ring' : 'text', text);
  const paintPattern = cells.addRow('pattern', pattern);
  const paintLps = trace.lps && cells.addRow('lps', trace.lps, 'numbers');
  const card = lane(id, title, cells.element,
    lines.map(line => (first > 0 ? line.replace(/(append\(.*)\)$/, `$1 + ${first})`) : line)));

  function show(step) {
    const found = trace.positions.slice(0, step.found);
    const starts = new Set(found);
    const state = at => at >= 0 && !step.done &&
      (at < step.matched ? 'matched' : at === step.matched && comparedClass(step));
    const marks = at => classes({found: starts.has(at), seam: ring > 0 && at > 0 && at % ring === 0});
    paintText({state: at => `${state(at - step.start) || ''} ${marks(at)}`});
    paintPattern({offset: step.start, state: at => (step.done ? 'faint' : state(at))});
    if (paintLps) paintLps({offset: step.start, state: at => (step.done ? 'faint' : at === step.used && 'active')});
    cells.reveal(citedColumn(step));
    card.show(step, {...!step.done && {matched: step.matched},
      'found at': positionList(found.map(at => at + first)), comparisons: step.comparisons});
  }
  return {element: card.element, show};
}

// `answer` words the positions, which count from `first`. A text that repeats a ring of `ring` characters has a mark
// wherever the ring closes.
export function searchScene({text, pattern}, {answer, first = 0, ring = 0}) {
  const kmp = traceKmp(text, pattern, first);
  const naive = traceNaive(text, pattern, first);
  const frames = sideBySide(kmp.steps, naive.steps);
  const lanes = [
    searchLane('kmp', 'KMP search', KMP_LISTING, {text, pattern, first, ring}, kmp),
    searchLane('naive', 'Naive search', NAIVE_LISTING, {text, pattern, first, ring}, naive),
  ];
  return {
    element: h('div', {}, h('div', {class: 'lanes'}, lanes.map(each => each.element)),
      h('p', {class: 'totals'}, 'Comparisons in all: KMP ', h('strong', {}, kmp.comparisons),
        ` (and ${kmp.preparation} to build the array), naive `, h('strong', {}, naive.comparisons), '.'),
      key({...CELL_NAMES, found: 'an occurrence starts', ...ring > 0 && {seam: 'the ring closes, and starts again'}})),
    length: frames.length,
    answer: answer(kmp.positions.map(at => at + first)),
    show: index => lanes.forEach((each, side) => each.show(frames[index][side])),
  };
}

// The ring is written out until the pattern fits at each of its places.
export function ringScene({text: ring, pattern}, answer) {
  const text = Array.from({length: ring.length + pattern.length - 1}, (_, at) => ring[at % ring.length]);
  return searchScene({text, pattern}, {answer, ring: ring.length});
}

export function rotationScene({text, pattern}) {
  if (text.length !== pattern.length || text.length === 0) {
    const same = text.length === pattern.length;
    const note = same ? 'Both are empty, and the empty string is its own rotation.'
      : `The lengths are ${text.length} and ${pattern.length}, and a rotation keeps the length. No search is needed.`;
    return tableScene({
      title: 'Comparing the lengths',
      listing: ['if len(first) != len(second): return "NO"', 'return "YES" if second in first + first else "NO"'],
      rows: [['first', text], ['second', pattern]],
      steps: [{line: same ? 1 : 0, note, view: 0, figures: {}, paint: [{}, {}]}],
      answer: same ? 'YES' : 'NO',
    });
  }
  return ringScene({text, pattern}, found => (found.length > 0 ? 'YES' : 'NO'));
}
