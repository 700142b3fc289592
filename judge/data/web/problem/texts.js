// Inputs and outputs, with invisible characters made visible and the first difference marked.
import {figure, ghost} from '../lib/code.js';
import {h} from '../lib/dom.js';
import {count} from '../lib/format.js';

const CAPTIONS = {input: 'Input', expected: 'Expected', output: 'Your output'};
const TOKEN = /[^ \t\r\n]+/g;
const CONTEXT = 120;  // characters kept before a difference
const SHOWN = 20000;  // and after it, or of a text without one

function escaped(text) {
  const start = text.length > SHOWN + 100 ? `${text.slice(0, SHOWN)}…` : text;
  return start.replace(/(?![\n\t])\p{Cc}/gu,
    character => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

function visibleInput(text) {
  if (text === '') return ghost('(empty)');
  return escaped(text).replace(/\n$/, '').split('\n').map(line => [
    line === '' ? ghost('(empty line)') : line.split(/( +)/).map(
      (part, index) => (index % 2 === 1 ? ghost('·'.repeat(part.length)) : part)),
    '\n',
  ]);
}

function plain(text) {
  return text.trim() === '' ? ghost('(nothing)') : escaped(text);
}

// The number of tokens that the two texts share at their start, or -1 if no difference is sure to be the one that the
// judge saw: unless the problem is `exact`, tokens may differ and be right, and a text may have been cut short.
function firstDifference({expected, output, bytes_left_out: leftOut = {}}, exact) {
  const [left, right] = [expected, output].map(text => text.match(TOKEN) || []);
  if (!exact && left.length + right.length > 2) return -1;
  let index = 0;
  while (index < left.length && left[index] === right[index]) index += 1;
  const atCut = (leftOut.expected && index + 1 >= left.length) || (leftOut.output && index + 1 >= right.length);
  return atCut || (index === left.length && index === right.length) ? -1 : index;
}

function marked(text, index) {
  const token = [...text.matchAll(TOKEN)][index];
  const start = token ? token.index : text.trimEnd().length;
  const before = [start > CONTEXT && ghost('… '), escaped(text.slice(Math.max(0, start - CONTEXT), start))];
  if (!token) return [before, start > 0 && ' ', h('mark', {class: 'missing'}, start > 0 ? 'ends here' : 'nothing')];
  return [before, h('mark', {}, escaped(token[0])), escaped(text.slice(start + token[0].length))];
}

// Boxes for those of `input`, `expected` and `output` that `texts` has. A long one may come with a compact description,
// which is shown unless there is a difference to mark. `wrong` asks for the difference.
export function comparison(texts, wrong, problem) {
  const has = name => typeof texts[name] === 'string';
  const index = wrong && has('expected') && has('output') ? firstDifference(texts, problem.exact) : -1;

  function box([name, title]) {
    const leftOut = (texts.bytes_left_out || {})[name];
    const caption = leftOut ? `${title}, without its last ${count(leftOut, 'byte')}` : title;
    const description = texts[`${name}_description`];
    let element = null;
    if (name !== 'input' && index >= 0) element = figure(caption, marked(texts[name], index));
    else if (description) element = figure(`${title}, in short`, description);
    else if (has(name)) element = figure(caption, name === 'input' ? visibleInput(texts.input) : plain(texts[name]));
    if (element) element.classList.add(name);
    return element;
  }

  const boxes = Object.entries(CAPTIONS).map(box).filter(Boolean);
  return boxes.length > 0 && h('div', {class: 'boxes'}, boxes);
}

export function logFigure(caption, text) {
  return Boolean(text) && figure(caption, escaped(text));
}
