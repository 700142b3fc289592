// Shows the view that the address names after its "#".
import {get} from './lib/api.js';
import {fill, h, notice} from './lib/dom.js';
import {newId, startDrafts} from './lib/drafts.js';
import {afterLayout} from './lib/fit.js';
import {startThemeButton} from './lib/theme.js';
import {problemView} from './problem/view.js';
import {stepperView} from './stepper/view.js';
import {fileView, guideView} from './views/document.js';
import {historyView, submissionView} from './views/history.js';
import {trackView} from './views/track.js';

// A view takes the pattern's group and the query. It returns {title, element}, and may add hidden() and
// shown(isReturn, place). On a return by Back or Forward, `place` is what hidden() returned.
const ROUTES = [
  [/^\/?$/, 'problems', trackView],
  [/^\/problems\/([^/]+)$/, 'problems', problemView],
  [/^\/stepper(?:\/([\w-]+))?$/, 'stepper', stepperView],
  [/^\/guide$/, 'guide', guideView],
  [/^\/files\/(.+)$/, '', fileView],
  [/^\/history$/, 'history', historyView],
  [/^\/history\/(\d+)$/, 'history', submissionView],
];

const main = document.querySelector('main');
const visits = new Map();  // where the reader was in each entry of the browser's history
let current = null;
let kitTitle = 'Practice';
let navigations = 0;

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

async function navigate(afresh) {
  const number = ++navigations;
  const view = await makeView(location.hash);
  if (number !== navigations) return;
  if (current) visits.set(current.visit, {top: window.scrollY, place: current.hidden && current.hidden()});
  if (afresh || !history.state) history.replaceState(newId(), '');
  const earlier = visits.get(history.state);
  document.title = `${view.title} · ${kitTitle}`;
  for (const link of document.querySelectorAll('.top nav a')) {
    link.setAttribute('aria-current', link.dataset.section === view.section ? 'page' : 'false');
  }
  main.replaceChildren(view.element);
  if (current) main.focus({preventScroll: true});
  current = {...view, visit: history.state};
  if (view.shown) view.shown(earlier !== undefined, earlier && earlier.place);
  window.scrollTo(0, earlier ? earlier.top : 0);
  if (earlier) afterLayout(() => number === navigations && window.scrollTo(0, earlier.top));
}

function showKit(track) {
  kitTitle = track.title;
  fill(document.querySelector('.brand span'), kitTitle);
  document.querySelector('[data-section=guide]').hidden = track.guide === null;
  startDrafts(track);
}

// A link to the part of a document that the address names already changes nothing, so the browser would ignore it.
function followSameAddress(event) {
  const link = event.target.closest('a[href*="anchor="], a[href*="pitfall="]');
  if (link && link.href === location.href) navigate(true);
}

history.scrollRestoration = 'manual';
startThemeButton(document.getElementById('theme'));
// If the kit cannot be read, the first view says why.
get('track').then(showKit, () => {}).then(() => {
  window.addEventListener('hashchange', () => navigate(false));
  main.addEventListener('click', followSameAddress);
  navigate(false);
});
