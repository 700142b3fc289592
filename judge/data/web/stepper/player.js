// Moves through a scene's steps: forward, back, by a slider, or by itself.
import {button, fill, h} from '../lib/dom.js';
import {icon} from '../lib/icons.js';

const SPEEDS = [['Slow', 1400], ['Normal', 650], ['Fast', 160]];

export function makePlayer() {
  let scene = null;
  let index = 0;
  let timer = null;

  const control = (name, label, onclick) => button({id: name, title: label, 'aria-label': label, onclick}, icon(name));
  const play = button({id: 'play', class: 'primary', onclick: toggle});
  const slider = h('input', {type: 'range', min: 0, 'aria-label': 'Step', oninput: () => jump(Number(slider.value))});
  const counter = h('span', {class: 'counter'});
  const speed = h('select', {'aria-label': 'Speed'},
    SPEEDS.map(([label, ms]) => h('option', {value: ms, selected: label === 'Normal'}, label)));

  function show(wanted) {
    index = Math.max(0, Math.min(scene.length - 1, wanted));
    slider.value = index;
    fill(counter, `Step ${index + 1} of ${scene.length}`);
    scene.show(index);
  }

  function pause() {
    clearTimeout(timer);
    timer = null;
    fill(play, icon('play'), 'Play');
  }

  function jump(wanted) {
    pause();
    show(wanted);
  }

  function advance() {
    show(index + 1);
    if (index === scene.length - 1) pause();
    else timer = setTimeout(advance, Number(speed.value));
  }

  function toggle() {
    if (timer !== null) {
      pause();
      return;
    }
    if (index === scene.length - 1) index = -1;
    fill(play, icon('pause'), 'Pause');
    advance();
  }

  // Takes keydown and keyup. Within the player Space always plays or pauses, so a focused button must see neither
  // event. Otherwise a key is left to a control that uses it.
  function onKey(event) {
    if (element.hidden || event.altKey || event.ctrlKey || event.metaKey) return;
    const isSpace = event.key === ' ';
    const isTaken = event.target.matches(isSpace ? 'button, summary, input, textarea' : 'input, textarea, select');
    if (isTaken && !(isSpace && element.contains(event.target))) return;
    const target = {ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: Infinity}[event.key];
    if (!isSpace && target === undefined) return;
    event.preventDefault();
    if (event.type === 'keyup') return;
    if (!isSpace) jump(target);
    else if (!event.repeat) toggle();
  }

  const element = h('div', {class: 'card player', role: 'group', 'aria-label': 'Player'},
    h('div', {class: 'buttons'},
      control('first', 'First step (Home)', () => jump(0)),
      control('previous', 'Back (Left arrow)', () => jump(index - 1)),
      play,
      control('next', 'Forward (Right arrow)', () => jump(index + 1)),
      control('last', 'Last step (End)', () => jump(Infinity))),
    slider, counter, speed);

  function load(next) {
    scene = next;
    slider.max = scene.length - 1;
    jump(0);
  }
  return {element, load, jump, pause, onKey, step: () => index};
}
