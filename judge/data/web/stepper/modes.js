// The stepper's views. A manifest's "stepper" names one, and its last step shows that problem's answer.
import {positionsAnswer, traceAvoid, traceBorders, traceCensor, traceRepeat, traceRotations} from './answers.js';
import {lpsScene, ringScene, rotationScene, searchScene} from './kmp_scenes.js';
import {tableScene} from './parts.js';
import {trieScene} from './trie_scene.js';

// A string has `least` to `most` characters, and a number lies between them. Every step is recorded beforehand, and the
// naive search takes up to text × pattern of them.
const TEXT = {name: 'text', label: 'Text', least: 0, most: 1000};
const PATTERN = {name: 'pattern', label: 'Pattern', least: 0, most: 300};
const PATTERNS = {name: 'patterns', label: 'Patterns, one a line', least: 0, most: 300};
const SOME_PATTERN = {...PATTERN, least: 1};
const SHORT_TEXT = {...TEXT, least: 1, most: 300};

const table = trace => strings => tableScene(trace(strings));
const search = (answer, first) => strings => searchScene(strings, {answer, first});
const trie = line => strings => trieScene(strings, line);
const positionsFrom = first => `First the number of occurrences, then their positions, counted from ${first}.`;

// The `legend` tells the reader what the numbers of the answer mean.
export const MODES = {
  lps: {
    label: 'LPS array',
    fields: [PATTERN],
    scene: lpsScene,
    legend: 'For each prefix of the pattern, the length of its longest border.',
  },
  search: {
    label: 'KMP and naive search',
    fields: [TEXT, PATTERN],
    scene: search(positionsAnswer),
    legend: positionsFrom(0),
  },
  trie: {
    label: 'Aho-Corasick',
    fields: [TEXT, PATTERNS],
    scene: trie(found => [found.length, ...found].join(' ')),
    legend: 'For each pattern: its count, then its positions.',
  },
  count: {
    label: 'Counting occurrences',
    fields: [TEXT, PATTERN],
    scene: search(found => String(found.length)),
    legend: 'The number of occurrences.',
  },
  'from-one': {
    label: 'Positions from 1',
    fields: [TEXT, PATTERN],
    scene: search(positionsAnswer, 1),
    legend: positionsFrom(1),
  },
  rotation: {
    label: 'Is it a rotation?',
    fields: [{...TEXT, label: 'First string'}, {...PATTERN, label: 'Second string'}],
    scene: rotationScene,
    legend: 'Whether the second string is a rotation of the first.',
  },
  ring: {
    label: 'Search in a ring',
    fields: [{...TEXT, label: 'Ring', least: 1}, SOME_PATTERN],
    scene: strings => ringScene(strings, positionsAnswer),
    legend: positionsFrom(0),
  },
  borders: {
    label: 'Borders and periods',
    fields: [SHORT_TEXT],
    scene: table(traceBorders),
    legend: 'The number of borders, then their lengths, then the shortest period and the power.',
  },
  censor: {
    label: 'Deleting a pattern',
    fields: [TEXT, SOME_PATTERN],
    scene: table(traceCensor),
    legend: 'The length of the text that is left, then that text.',
  },
  rotations: {
    label: 'Search for rotations',
    fields: [TEXT, SOME_PATTERN],
    scene: table(traceRotations),
    legend: positionsFrom(0),
  },
  repeat: {
    label: 'Longest repeat',
    fields: [SHORT_TEXT],
    scene: table(traceRepeat),
    legend: 'The length of the longest repeated substring, then that substring.',
  },
  avoid: {
    label: 'Avoiding a pattern',
    fields: [{name: 'n', label: 'Length n', least: 0, most: 100, isNumber: true},
      {name: 'k', label: 'Letters k', least: 1, most: 26, isNumber: true}, {...SOME_PATTERN, most: 100}],
    scene: table(traceAvoid),
    legend: 'The number of strings that do not contain the pattern.',
  },
  'trie-count': {
    label: 'Counting many patterns',
    fields: [TEXT, PATTERNS],
    scene: trie(found => found.length),
    legend: 'For each pattern: its count.',
  },
};

export function findMode(id) {
  return Object.keys(MODES).includes(id) ? MODES[id] : null;
}

// Why the view cannot show these values, or ''.
export function objection(mode, values) {
  for (const {name, least, most, isNumber} of mode.fields) {
    const size = isNumber ? Number(values[name]) : [...values[name]].length;
    if (Number.isInteger(size) && size >= least && size <= most) continue;
    if (isNumber) return `The stepper takes a whole number from ${least} to ${most} for ${name}.`;
    return size < least ? `This view needs a ${name} that is not empty.`
      : `The stepper shows up to ${most} characters of ${name}, and this has ${size}.`;
  }
  return '';
}

// A scene is {element, length, answer, show(index)}.
export function makeScene(mode, {text = '', pattern = '', patterns = '', expected = '', n, k}) {
  return mode.scene({
    text: [...text],
    pattern: [...pattern],
    patterns: patterns.split('\n').filter(Boolean).map(each => [...each]),
    expected: [...expected],
    n: Number(n),
    k: Number(k),
  });
}
