// The stepper: the choice of algorithm, its strings, the player and the scene.
import {fill, h, notice} from '../lib/dom.js';
import {problemLink} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {lpsScene, searchScene} from './kmp_scenes.js';
import {makePlayer} from './player.js';
import {trieScene} from './trie_scene.js';

const MODES = {
  lps: {label: 'LPS array', fields: ['pattern'], scene: lpsScene},
  search: {label: 'KMP and naive search', fields: ['text', 'pattern'], scene: searchScene},
  trie: {label: 'Aho-Corasick', fields: ['text', 'patterns'], scene: trieScene},
};
// Every step is recorded beforehand, and the naive search takes up to text × pattern of them.
const FIELDS = {
  text: {label: 'Text', most: 1000},
  pattern: {label: 'Pattern', most: 300},
  patterns: {label: 'Patterns, one a line', most: 300},
};
const EXAMPLE = {text: 'abababcababcabab', pattern: 'ababcabab', patterns: 'abab\nbabc\nbc\ncab'};

function makeScene(mode, values) {
  for (const name of mode.fields) {
    const length = [...values[name]].length;
    if (length > FIELDS[name].most) {
      throw new Error(`The stepper shows up to ${FIELDS[name].most} characters of ${name}, and this has ${length}.`);
    }
  }
  return mode.scene({
    text: [...values.text],
    pattern: [...values.pattern],
    patterns: values.patterns.split('\n').filter(Boolean).map(pattern => [...pattern]),
  });
}

export function stepperView(name, query) {
  const id = name || 'lps';
  if (!Object.keys(MODES).includes(id)) throw new Error('The stepper has no such algorithm.');
  const mode = MODES[id];
  const values = {...EXAMPLE, ...Object.fromEntries(query)};
  const player = makePlayer();
  const stage = h('div');
  const links = h('nav', {class: 'tabs', 'aria-label': 'Algorithm'});
  const address = key => `#/stepper/${key}?${new URLSearchParams(values)}`;

  function update() {
    fill(links, Object.entries(MODES).map(
      ([key, each]) => h('a', {href: address(key), 'aria-current': key === id && 'page'}, each.label)));
    player.pause();
    try {
      const scene = makeScene(mode, values);
      fill(stage, scene.element);
      player.element.hidden = false;
      player.load(scene);
    } catch (error) {
      fill(stage, notice(error.message, 'warn'));
      player.element.hidden = true;
    }
  }

  function field(key) {
    const attributes = {name: key, spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off'};
    const input = key === 'patterns' ? h('textarea', {...attributes, rows: 4})
      : h('input', {...attributes, type: 'text'});
    input.value = values[key];
    input.addEventListener('input', () => {
      values[key] = input.value;
      history.replaceState(null, '', address(id));
      update();
    });
    return h('label', {}, h('span', {}, FIELDS[key].label), input);
  }

  return {
    title: `Stepper: ${mode.label}`,
    element: h('div', {class: 'page stepper'},
      h('div', {class: 'title'}, h('h1', {}, 'Stepper'),
        values.from && h('a', {class: 'button', href: problemLink(values.from)},
          icon('previous'), 'Back to the problem')),
      h('div', {class: 'card'}, links, h('div', {class: 'fields'}, mode.fields.map(field))),
      player.element, stage),
    shown() {
      update();
      document.addEventListener('keydown', player.onKey);
    },
    hidden() {
      player.pause();
      document.removeEventListener('keydown', player.onKey);
    },
  };
}
