// The guide, and the files and folders of the kit that documents link to.
import {get} from '../lib/api.js';
import {sourceFigure} from '../lib/code.js';
import {h} from '../lib/dom.js';
import {icon} from '../lib/icons.js';
import {encodePath, findAnchor, kitLink, prose, scrollToPart, takeTitle} from '../lib/prose.js';

const GUIDE_STEPS = [
  ['the-lps-array', '#/stepper/lps?pattern=ABABCABAB', 'Build this array in the stepper'],
  ['the-search', '#/stepper/search?text=ABABDABACDABABCABAB&pattern=ABABCABAB', 'Follow this search in the stepper'],
];

function folderList(path, entries) {
  return h('ul', {class: 'card padded folder'}, entries.length === 0 && 'This folder is empty.',
    entries.map(name => h('li', {}, h('a', kitLink({path: `${path}/${name.replace(/\/$/, '')}`}), name))));
}

export async function fileView(path, query) {
  const file = await get(`files/${encodePath(path)}`);
  if (file.entries && file.entries.includes('README.md')) return fileView(`${path}/README.md`, query);
  if (file.html === undefined) {
    const title = file.file || `${path}/`;
    return {title, element: h('div', {class: 'page wide'}, h('h1', {}, title),
      file.entries ? folderList(path, file.entries) : sourceFigure(path, file))};
  }
  const content = prose(file.html, path, file.attachments);
  const title = takeTitle(content) || path;
  return {
    title,
    element: h('div', {class: 'page'}, h('article', {class: 'card padded'}, h('h1', {}, title), content)),
    shown: isReturn => !isReturn && query.has('anchor') && scrollToPart(findAnchor(content, query.get('anchor'))),
  };
}

// The shipped guide is also read on a terminal, so its links to the stepper are added here.
function addStepperLinks(root) {
  for (const [anchor, address, words] of GUIDE_STEPS) {
    const heading = findAnchor(root, anchor);
    if (heading) heading.after(h('p', {}, h('a', {class: 'button small', href: address}, icon('play'), words)));
  }
}

export async function guideView(_, query) {
  const {guide, origin} = await get('track');
  if (guide === null) throw new Error('This kit has no guide.');
  const view = await fileView(guide, query);
  if (origin === '') addStepperLinks(view.element);
  return view;
}
