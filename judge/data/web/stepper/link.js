// Turns an input of a problem into an address of the stepper.
import {findMode, objection} from './modes.js';

const PATTERN_NAMES = ['pattern', 'pat'];

// The strings and numbers of `input`, and the list of strings that it may hold. Null unless it is as described.
function readFields(description, input) {
  const lines = input.replace(/\n$/, '').split('\n');
  const numbers = new Map();
  const strings = [];
  let list = null;
  for (const {name, type, count} of description) {
    if (type === 'int') numbers.set(name, Number(lines.shift()));
    else if (type === 'lines') list = lines.splice(0, numbers.get(count));
    else strings.push({name, value: lines.shift() || ''});
  }
  return lines.some(Boolean) || (list && list.includes('')) ? null : {strings, numbers: [...numbers.values()], list};
}

// The input that a view stands for, where the manifest does not describe one.
function usualInput(mode) {
  return mode.fields.flatMap(({name, isNumber}) => (name === 'patterns'
    ? [{name: 'k', type: 'int'}, {name, type: 'lines', count: 'k'}] : {name, type: isNumber ? 'int' : 'line'}));
}

// Null if the problem names no view, or the input does not fit it. Of two strings, the pattern is the one so named, or
// else the second.
export function stepperLink(problem, input, expected) {
  const mode = findMode(problem.stepper);
  const fields = mode && readFields(problem.input.length > 0 ? problem.input : usualInput(mode), input);
  if (!fields) return null;
  const {strings, numbers, list} = fields;
  if (strings.length === 2 && PATTERN_NAMES.includes(strings[0].name)) strings.reverse();
  const values = {};
  for (const {name, isNumber} of mode.fields) {
    if (name === 'patterns') values[name] = list ? list.join('\n') : undefined;
    else values[name] = isNumber ? numbers.shift() : (strings.shift() || {}).value;
  }
  if (strings.length > 0 || Object.values(values).includes(undefined) || objection(mode, values)) return null;
  if (problem.stepper === 'repeat' && expected) values.expected = expected.split('\n')[1] || '';
  return `#/stepper/${problem.stepper}?${new URLSearchParams({...values, from: problem.id})}`;
}
