// The guide, and the files and folders of the kit that documents link to.
import {get} from '../lib/api.js';
import {sourceFigure} from '../lib/code.js';
import {h} from '../lib/dom.js';
import {encodePath, findAnchor, kitLink, prose, scrollToPart, takeTitle} from '../lib/prose.js';

function folderList(path, entries) {
  return h('ul', {class: 'card padded folder'}, entries.length === 0 && 'This folder is empty.',
    entries.map(name => h('li', {}, h('a', kitLink({path: `${path}/${name.replace(/\/$/, '')}`}), name))));
}

export async function fileView(path, query) {
  const file = await get(`files/${encodePath(path)}`);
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

export async function guideView(_, query) {
  const {guide} = await get('track');
  if (guide === null) throw new Error('This kit has no guide.');
  return fileView(guide, query);
}
