// Shows the view that the address names after its "#".
import {h, notice} from './lib/dom.js';
import {startThemeButton} from './lib/theme.js';
import {problemView} from './problem/view.js';
import {stepperView} from './stepper/view.js';
import {fileView, guideView} from './views/document.js';
import {historyView, submissionView} from './views/history.js';
import {trackView} from './views/track.js';

// A view takes the pattern's group and the query. It returns {title, element}, and may add shown() and hidden().
const ROUTES = [
  [/^\/?$/, 'problems', trackView],
  [/^\/problems\/([^/]+)$/, 'problems', problemView],
  [/^\/stepper(?:\/(\w+))?$/, 'stepper', stepperView],
  [/^\/guide$/, 'guide', guideView],
  [/^\/files\/(.+)$/, '', fileView],
  [/^\/history$/, 'history', historyView],
  [/^\/history\/(\d+)$/, 'history', submissionView],
];

const main = document.querySelector('main');
let current = null;

function errorView(message) {
  return {
    title: 'Not available',
    element: h('div', {class: 'page empty'}, h('h1', {}, 'This page is not available'), notice(message, 'bad'),
      h('a', {class: 'button', href: '#/'}, 'Back to the problems')),
  };
}

async function makeView(hash) {
  const [, path, query] = hash.match(/^#?([^?]*)\??(.*)$/);
  const route = ROUTES.find(([pattern]) => pattern.test(path));
  if (!route) return errorView('Nothing has this address.');
  const [pattern, section, view] = route;
  try {
    return {section, ...await view(decodeURIComponent(path.match(pattern)[1] || ''), new URLSearchParams(query))};
  } catch (error) {
    return errorView(error.message);
  }
}

async function navigate() {
  const hash = location.hash;
  const view = await makeView(hash);
  if (hash !== location.hash) return;
  if (current && current.hidden) current.hidden();
  document.title = `${view.title} · KMP practice`;
  for (const link of document.querySelectorAll('.top nav a')) {
    link.setAttribute('aria-current', link.dataset.section === view.section ? 'page' : 'false');
  }
  main.replaceChildren(view.element);
  window.scrollTo(0, 0);
  if (current) main.focus({preventScroll: true});
  current = view;
  if (view.shown) view.shown();
}

startThemeButton(document.getElementById('theme'));
window.addEventListener('hashchange', navigate);
navigate();
