// What the stepper's views are drawn with: rows of cells, and a listing with a current line.
import {highlighted} from '../lib/code.js';
import {fill, h} from '../lib/dom.js';

// Rows of cells in columns that line up, beneath a row of indices.
export function board(columns) {
  const rows = h('div', {class: 'rows'});
  const element = h('div', {class: 'board', tabindex: 0, role: 'group', 'aria-label': 'Characters'}, rows);
  rows.style.setProperty('--columns', columns);

  // Returns paint({offset, state, value}): the first column, and functions from an index to a class and to a text.
  function addRow(label, values, kind = '') {
    const cells = values.map(value => h('span', {}, value === ' ' ? '␣' : value));
    const strip = h('div', {class: 'cells'}, cells);
    rows.append(h('div', {class: `line ${kind}`}, h('span', {class: 'label'}, label), strip));
    return ({offset = 0, state = () => '', value}) => {
      strip.style.setProperty('--offset', offset);
      cells.forEach((cell, index) => {
        const name = state(index) || '';
        if (cell.className !== name) cell.className = name;
        if (value) cell.textContent = value(index);
      });
    };
  }

  // Scrolls sideways if that column is not well in view.
  function reveal(column) {
    const cell = rows.firstChild.lastChild.children[Math.min(column, columns - 1)];
    if (!cell) return;
    const x = cell.getBoundingClientRect().left - element.getBoundingClientRect().left;
    if (x < 100 || x > element.clientWidth - 60) element.scrollLeft += x - element.clientWidth / 2;
  }

  addRow('', [...Array(columns).keys()], 'indices');
  return {element, addRow, reveal};
}

// The class of the two cells that a step compares, or false.
export function comparedClass(step) {
  return step.equal !== undefined && (step.equal ? 'equal' : 'unequal');
}

export function listing(lines) {
  const items = lines.map(line => h('li', {}, highlighted(line, 'python')));
  return {
    element: h('ol', {class: 'listing', 'aria-label': 'The algorithm'}, items),
    mark: line => items.forEach((item, index) => item.setAttribute('aria-current', index === line ? 'step' : 'false')),
  };
}

// A card with a heading, figures beside it, a drawing, the step's note and the listing.
export function lane(id, title, drawing, lines) {
  const figures = h('dl', {class: 'figures'});
  const note = h('p', {class: 'step-note', 'aria-live': 'polite'});
  const code = listing(lines);
  return {
    element: h('section', {id, class: 'card lane'}, h('header', {}, h('h2', {}, title), figures),
      h('div', {class: 'drawing'}, drawing, note), code.element),
    show(step, values) {
      fill(figures, Object.entries(values).map(
        ([name, value]) => h('div', {'data-name': name}, h('dt', {}, name), h('dd', {}, value))));
      fill(note, step.note);
      code.mark(step.line);
    },
  };
}

export function positionList(positions) {
  if (positions.length === 0) return 'none';
  return positions.length > 8 ? `… ${positions.slice(-6).join(' ')} (${positions.length} in all)` : positions.join(' ');
}
