// The stepper: the choice of algorithm, its strings, the player and the scene.
import {fill, h, notice} from '../lib/dom.js';
import {problemLink} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {MODES, findMode, makeScene, objection} from './modes.js';
import {makePlayer} from './player.js';

const TABS = ['lps', 'search', 'trie'];  // the other views are in a menu
const EXAMPLE = {text: 'abababcababcabab', pattern: 'ababcabab', patterns: 'abab\nbabc\nbc\ncab', n: '4', k: '3'};

// The scene, with what a right program prints at its last step.
function withAnswer(scene, legend) {
  const output = h('output');
  const lines = scene.answer.trimEnd().split('\n').map(line => h('span', {}, line, '\n'));
  return {
    length: scene.length,
    element: [h('p', {class: 'card answer'}, h('strong', {}, 'Answer'), output, h('small', {}, legend)),
      scene.element],
    show(index) {
      fill(output, index === scene.length - 1 ? lines : h('small', {}, 'at the last step'));
      scene.show(index);
    },
  };
}

export function stepperView(name, query) {
  const id = name || 'lps';
  const mode = findMode(id);
  if (!mode) throw new Error('The stepper has no such algorithm.');
  const values = {...EXAMPLE, ...Object.fromEntries(query)};
  const player = makePlayer();
  const stage = h('div');
  const links = h('nav', {class: 'tabs', 'aria-label': 'Algorithm'});
  const address = key => `#/stepper/${key}?${new URLSearchParams(values)}`;
  const link = key => h('a', {href: address(key), 'aria-current': key === id && 'page'}, MODES[key].label);
  const moreLinks = h('nav', {class: 'card', 'aria-label': 'More views'});
  const menu = h('details', {class: 'menu', onkeydown},
    h('summary', {}, TABS.includes(id) ? 'More views' : `More views: ${mode.label}`), moreLinks);

  function onkeydown(event) {
    if (event.key !== 'Escape') return;
    menu.open = false;
    menu.firstChild.focus();
  }

  function update() {
    fill(links, TABS.map(link));
    fill(moreLinks, Object.keys(MODES).filter(key => !TABS.includes(key)).map(link));
    player.pause();
    const reason = objection(mode, values);
    const scene = !reason && withAnswer(makeScene(mode, values), mode.legend);
    fill(stage, scene ? scene.element : notice(reason, 'warn'));
    player.element.hidden = !scene;
    if (scene) player.load(scene);
  }

  function field({name: key, label}) {
    const attributes = {name: key, spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off'};
    const input = key === 'patterns' ? h('textarea', {...attributes, rows: 4})
      : h('input', {...attributes, type: 'text'});
    input.value = values[key];
    input.addEventListener('input', () => {
      values[key] = input.value;
      history.replaceState(history.state, '', address(id));
      update();
    });
    return h('label', {}, h('span', {}, label), input);
  }

  return {
    title: `Stepper: ${mode.label}`,
    element: h('div', {class: 'page stepper'},
      h('div', {class: 'title'}, h('h1', {}, 'Stepper'),
        values.from && h('a', {class: 'button', href: `${problemLink(values.from)}?resume`},
          icon('previous'), 'Back to the problem')),
      h('div', {class: 'card'}, h('div', {class: 'toolbar'}, links, menu),
        h('div', {class: 'fields'}, mode.fields.map(field))),
      player.element, stage),
    place: player.step,
    shown(isReturn, step) {
      update();
      if (step > 0 && !player.element.hidden) player.jump(step);
      document.addEventListener('keydown', player.onKey);
      document.addEventListener('keyup', player.onKey);
    },
    hidden() {
      player.pause();
      document.removeEventListener('keydown', player.onKey);
      document.removeEventListener('keyup', player.onKey);
    },
  };
}
