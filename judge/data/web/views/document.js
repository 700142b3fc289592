// The guide, and the files of the kit that documents link to.
import {get} from '../lib/api.js';
import {sourceFigure} from '../lib/code.js';
import {h} from '../lib/dom.js';
import {prose, takeTitle} from '../lib/prose.js';

export async function fileView(path) {
  const file = await get(`files/${path.split('/').map(encodeURIComponent).join('/')}`);
  if (file.html === undefined) {
    return {title: file.file, element: h('div', {class: 'page'}, h('h1', {}, file.file), sourceFigure(path, file))};
  }
  const content = prose(file.html, path.replace(/\/[^/]*$/, ''));
  const title = takeTitle(content) || path;
  return {title, element: h('div', {class: 'page'}, h('article', {class: 'card padded'}, h('h1', {}, title), content))};
}

export async function guideView() {
  const {guide} = await get('track');
  if (guide === null) throw new Error('This kit has no guide.');
  return fileView(guide);
}
