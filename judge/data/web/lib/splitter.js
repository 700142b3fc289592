// A handle between two panes, moved by the pointer or the arrow keys. Its place is remembered.
import {h} from './dom.js';
import {load, save} from './storage.js';

const LEAST = 20;
const MOST = 80;

// Returns an element that holds `first`, the handle and `second`. `axis` is "columns" or "rows".
export function split(axis, initial, first, second) {
  const columns = axis === 'columns';
  const handle = h('div', {
    class: 'splitter', role: 'separator', tabindex: 0, 'aria-label': `Resize the ${axis}`,
    'aria-orientation': columns ? 'vertical' : 'horizontal', 'aria-valuemin': LEAST, 'aria-valuemax': MOST,
  });
  const element = h('div', {class: `split ${axis}`}, first, handle, second);
  let share = initial;

  function move(percent) {
    share = Math.round(Math.min(MOST, Math.max(LEAST, percent)));
    element.style.setProperty(`--${axis}`, `${share}%`);
    handle.setAttribute('aria-valuenow', share);
    save(`split:${axis}`, share);
  }

  handle.addEventListener('pointerdown', event => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener('pointermove', event => {
    if (!handle.hasPointerCapture(event.pointerId)) return;
    const box = element.getBoundingClientRect();
    move(100 * (columns ? (event.clientX - box.left) / box.width : (event.clientY - box.top) / box.height));
  });
  handle.addEventListener('keydown', event => {
    const change = {ArrowLeft: -4, ArrowUp: -4, ArrowRight: 4, ArrowDown: 4}[event.key];
    if (!change) return;
    event.preventDefault();
    move(share + change);
  });
  move(load(`split:${axis}`, initial));
  return element;
}
