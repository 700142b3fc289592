// What the stepper's views are drawn with: rows of cells, and a listing with a current line.
import {highlighted} from '../lib/code.js';
import {fill, h} from '../lib/dom.js';

function cellText(value = '') {
  return value === ' ' ? '␣' : value;
}

// Rows of cells in columns that line up, beneath `indexed` indices.
export function board(columns, indexed = columns) {
  const rows = h('div', {class: 'rows'});
  const element = h('div', {class: 'board', tabindex: 0, role: 'group', 'aria-label': 'Characters'}, rows);
  rows.style.setProperty('--columns', columns);

  // Returns paint({offset, state, value}): the first column, and functions from an index to a class and to a text.
  function addRow(label, values, kind = '') {
    const cells = values.map(value => h('span', {}, cellText(value)));
    const strip = h('div', {class: 'cells'}, cells);
    rows.append(h('div', {class: `line ${kind}`}, h('span', {class: 'label'}, label), strip));
    return ({offset = 0, state = () => '', value}) => {
      strip.style.setProperty('--offset', offset);
      cells.forEach((cell, index) => {
        const name = state(index) || '';
        if (cell.className !== name) cell.className = name;
        if (value) cell.textContent = cellText(value(index));
      });
    };
  }

  // Scrolls sideways if that column is not well in view.
  function reveal(column) {
    const cell = rows.firstChild.lastChild.children[Math.min(column, columns - 1)];
    if (!cell) return;
    const {left, width} = cell.getBoundingClientRect();
    const x = left - element.getBoundingClientRect().left;
    const [from, to] = [rows.firstChild.firstChild.offsetWidth, element.clientWidth - width];
    if (x < from + width || x > to - width) element.scrollLeft += x - (from + to) / 2;
  }

  addRow('', Array.from({length: columns}, (_, index) => (index < indexed ? index : '')), 'indices');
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

// The scene of a table from answers.js.
export function tableScene({title, listing: lines, rows, cell, steps, answer}) {
  const indexed = Math.max(...rows.map(([, values]) => values.length));
  const cells = board(steps.reduce((most, step) => Math.max(most, step.view + 1), indexed), indexed);
  if (cell) cells.element.style.setProperty('--cell', `${cell}px`);
  const painters = rows.map(row => cells.addRow(...row));
  const card = lane('table', title, cells.element, lines);

  function show(index) {
    const step = steps[index];
    painters.forEach((paint, row) => paint(step.paint[row]));
    cells.reveal(step.view);
    card.show(step, step.figures);
  }
  return {element: card.element, length: steps.length, answer, show};
}

export function positionList(positions) {
  if (positions.length === 0) return 'none';
  return positions.length > 8 ? `… ${positions.slice(-6).join(' ')} (${positions.length} in all)` : positions.join(' ');
}
