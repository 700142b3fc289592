// Shows the view that the address names after its "#".
import {get} from './lib/api.js';
import {sourceFigure} from './lib/code.js';
import {button, fill, h, notice} from './lib/dom.js';
import {newId, startDrafts, unsentEdits} from './lib/drafts.js';
import {afterLayout} from './lib/fit.js';
import {acrossReloads} from './lib/storage.js';
import {startThemeButton} from './lib/theme.js';
import {problemView} from './problem/view.js';
import {stepperView} from './stepper/view.js';
import {fileView, guideView} from './views/document.js';
import {historyView, submissionView} from './views/history.js';
import {trackView} from './views/track.js';

// A view takes the pattern's group and the query. It returns {title, element}, and may add hidden(), place()
// and shown(isReturn, place). On a return by Back, Forward or a reload, `place` is what place() gave. A view with a
// `top` starts scrolled to it.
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
let current = null;
// Where the reader was in each entry of the browser's history.
const visits = new Map(acrossReloads('visits', [], () => [...recordVisit()]));
let kitTitle = 'Practice';
let navigations = 0;

function recordVisit() {
  return current ? visits.set(current.visit, {top: window.scrollY, place: current.place && current.place()}) : visits;
}

// Without the server no editor can open, so this view shows the edits that are not saved.
function errorView(message) {
  const edits = unsentEdits().map(({problem, draft}) => sourceFigure(`Your code for ${problem}`, draft));
  return {
    title: 'Not available',
    element: h('div', {class: 'page empty'}, h('h1', {}, 'This page is not available'), notice(message, 'bad'),
      h('div', {class: 'row'}, button({onclick: () => navigate(false)}, 'Try again'),
        h('a', {class: 'button', href: '#/'}, 'Back to the problems')),
      edits.length > 0 && h('div', {class: 'unsent'},
        notice('This code is not saved yet. Copy it before you close the tab.', 'warn'), edits)),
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
  recordVisit();
  if (current && current.hidden) current.hidden();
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
  const {top = 0} = earlier || view;
  window.scrollTo(0, top);
  if (top > 0) afterLayout(() => number === navigations && window.scrollTo(0, top));
}

function showKit(track) {
  kitTitle = track.title;
  fill(document.querySelector('.brand span'), kitTitle);
  document.querySelector('[data-section=guide]').hidden = track.guide === null;
  startDrafts(track);
}

// A link to the part of a document that the address names already changes nothing, so the browser would ignore it.
function followSameAddress(event) {
  const link = event.target.closest('a[href*="anchor="]');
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
