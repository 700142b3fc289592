// Draws the building of the LPS array, and the two searches. A scene is {element, length, show(index)}.
import {h} from '../lib/dom.js';
import {KMP_LISTING, LPS_LISTING, NAIVE_LISTING, sideBySide, traceKmp, traceLps, traceNaive} from './kmp.js';
import {board, comparedClass, lane, positionList} from './parts.js';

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
    cells.reveal(step.i);
    card.show(step, {...working && {i: step.i, border: step.border}, comparisons: step.comparisons});
  }
  return {element: h('div', {}, card.element, key(CELL_NAMES)), length: steps.length, show};
}

function searchLane(id, title, lines, {text, pattern}, trace) {
  const cells = board(Math.max(text.length, pattern.length));
  const paintText = cells.addRow('text', text);
  const paintPattern = cells.addRow('pattern', pattern);
  const paintLps = trace.lps && cells.addRow('lps', trace.lps, 'numbers');
  const card = lane(id, title, cells.element, lines);

  function show(step) {
    const found = trace.positions.slice(0, step.found);
    const starts = new Set(found);
    const state = at => at >= 0 && !step.done &&
      (at < step.matched ? 'matched' : at === step.matched && comparedClass(step));
    paintText({state: at => `${state(at - step.start) || ''} ${starts.has(at) ? 'found' : ''}`});
    paintPattern({offset: step.start, state: at => (step.done ? 'faint' : state(at))});
    if (paintLps) paintLps({offset: step.start, state: at => (step.done ? 'faint' : at === step.used && 'active')});
    cells.reveal(step.start + step.matched);
    card.show(step, {'found at': positionList(found), comparisons: step.comparisons});
  }
  return {element: card.element, show};
}

export function searchScene(strings) {
  const kmp = traceKmp(strings.text, strings.pattern);
  const naive = traceNaive(strings.text, strings.pattern);
  const frames = sideBySide(kmp.steps, naive.steps);
  const lanes = [
    searchLane('kmp', 'KMP search', KMP_LISTING, strings, kmp),
    searchLane('naive', 'Naive search', NAIVE_LISTING, strings, naive),
  ];
  return {
    element: h('div', {}, h('div', {class: 'lanes'}, lanes.map(each => each.element)),
      h('p', {class: 'totals'}, 'Comparisons in all: KMP ', h('strong', {}, kmp.comparisons),
        ` (and ${kmp.preparation} to build the array), naive `, h('strong', {}, naive.comparisons), '.'),
      key({...CELL_NAMES, found: 'an occurrence starts'})),
    length: frames.length,
    show: index => lanes.forEach((each, side) => each.show(frames[index][side])),
  };
}
