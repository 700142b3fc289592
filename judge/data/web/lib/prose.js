// Turns the server's rendering of a Markdown file into part of the page.
import {copyButton, figure, ghost, highlighted} from './code.js';
import {fill, h} from './dom.js';
import {afterLayout, fitDiagram, fitTable} from './fit.js';
import {problemLink} from './format.js';
import {formula, isBetweenPrices} from './math.js';

const PICTURE = /\.(avif|bmp|gif|jpe?g|png|svg|webp)$/i;
const SHARED_FOLDER = 'problems/common/';
const DOWNLOAD = /\.(pdf|tex)$/i;

export function encodePath(path) {
  return path.split('/').map(encodeURIComponent).join('/');
}

// Where `target` leads from the document at `from`, as {path, anchor}; null if that is not in the kit.
function resolve(target, from) {
  if (/^[^/#]*:|^[/\\]/.test(target)) return null;
  try {
    const url = new URL(target, `file:///kit/${encodePath(from)}`);
    const [, path] = decodeURIComponent(url.pathname).match(/^\/kit\/(.*?)\/?$/);
    return {path, anchor: decodeURIComponent(url.hash.slice(1))};
  } catch (error) {
    return null;
  }
}

// The attributes of a link to that path of the kit, or null if the server does not show it.
export function kitLink({path, anchor}) {
  if (!/^(problems|solutions|docs)(\/|$)|^README\.md$/.test(path)) return null;
  if (DOWNLOAD.test(path)) return {href: `files/${encodePath(path)}`, download: ''};
  if (PICTURE.test(path)) return {href: `files/${encodePath(path)}`, target: '_blank'};
  const query = anchor ? new URLSearchParams({anchor}) : '';
  const problem = path.match(/^problems\/(?!common(?:\/|$))([^/.][^/]*)(?:\/(statement|editorial)\.md)?$/);
  if (problem && !/\.md$/.test(problem[1])) {
    return {href: `${problemLink(problem[1])}?tab=${problem[2] || 'statement'}${query && `&${query}`}`};
  }
  const view = path === 'problems/common/guide.md' ? 'guide' : `files/${encodePath(path)}`;
  return {href: `#/${view}${query && `?${query}`}`};
}

// A link leads to the web or into the kit. Any other becomes plain text.
function rewriteLink(link, from) {
  const target = link.getAttribute('href');
  const place = resolve(target, from);
  const attributes = /^https?:\/\//i.test(target) ? {href: target, target: '_blank', rel: 'noreferrer'}
    : place && kitLink(place);
  link.replaceWith(attributes ? h('a', attributes, [...link.childNodes])
    : h('span', {class: 'no-link'}, [...link.childNodes]));
}

// Only a picture from the document's own folder, or from the one that the problems share, is shown.
function rewriteImage(image, from, attachments) {
  const source = image.getAttribute('src');
  const {path = ''} = resolve(source, from) || {};
  const folder = from.replace(/[^/]*$/, '');
  const shown = PICTURE.test(path) &&
    (path.startsWith(SHARED_FOLDER) || attachments.some(name => folder + name === path));
  image.replaceWith(shown ? h('img', {src: `files/${encodePath(path)}`, alt: image.alt})
    : h('span', {class: 'no-picture', title: `A picture must be beside its document, or in ${SHARED_FOLDER}.`},
      `[${image.alt || 'picture'}: not shown]`));
}

function diffLines(text) {
  const kinds = {'+': 'added', '-': 'removed', '@': 'place'};
  return h('code', {class: 'diff'},
    text.replace(/\n$/, '').split('\n').map(line => h('span', {class: kinds[line[0]]}, line, '\n')));
}

// Spaces at the end of a line cannot be seen, so they become dots.
function withTrailingSpaces(text) {
  return text.split(/( +)$/m).map((part, index) => (index % 2 === 1 ? ghost('·'.repeat(part.length)) : part));
}

function rewriteCode(root) {
  let sample = null;
  for (const code of root.querySelectorAll('pre > code')) {
    const block = code.parentNode;
    const language = code.className.replace('language-', '');
    const text = code.textContent;
    if (language === 'input') {
      sample = h('div', {class: 'boxes'}, figure('Input', withTrailingSpaces(text), copyButton(text)));
      block.replaceWith(sample);
    } else if (language === 'output' && sample !== null && block.previousElementSibling === sample) {
      sample.append(figure('Output', withTrailingSpaces(text)));
      block.remove();
    } else if (language === 'math') {
      block.replaceWith(formula(text, true));
    } else if (['', 'text', 'output'].includes(language)) {
      if (language !== 'text') fill(code, withTrailingSpaces(text));  // a sample may be in a block of no language
      fitDiagram(block);
    } else {
      code.replaceWith(language === 'diff' ? diffLines(text) : highlighted(text, language));
    }
  }
}

// The server escapes all HTML, so the tags of <details> arrive as the text of two paragraphs. The element is built
// here from that text, and no markup of the file's own is ever parsed. Inner ones are folded first.
function foldDetails(root) {
  const tagsOf = element => (element.matches('p') && element.firstChild instanceof Text ? element.textContent : '');
  for (const opening of [...root.querySelectorAll('p')].reverse()) {
    const tags = tagsOf(opening).match(/^<details>\s*(?:<summary>(.*)<\/summary>)?$/s);
    const after = tags ? [...opening.parentNode.children] : [];
    after.splice(0, after.indexOf(opening) + 1);
    const end = after.findIndex(element => tagsOf(element) === '</details>');
    if (end < 0) continue;
    after[end].remove();
    opening.replaceWith(h('details', {}, h('summary', {}, tags[1] || 'Details'), after.slice(0, end)));
  }
}

// Gives each heading the anchor that it has on GitHub.
function nameHeadings(root) {
  const uses = new Map();
  for (const heading of root.querySelectorAll('h1, h2, h3, h4, h5, h6')) {
    const name = heading.textContent.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_\- ]/gu, '').replace(/ /g, '-');
    const earlier = uses.get(name) || 0;
    heading.dataset.anchor = earlier > 0 ? `${name}-${earlier}` : name;
    uses.set(name, earlier + 1);
  }
}

// `path` is the file's place in the kit, and `attachments` lie beside it. `html` holds no markup of the file's own: the
// server escapes that.
export function prose(html, path, attachments) {
  const parsed = new DOMParser().parseFromString(html, 'text/html').body;
  for (const image of parsed.querySelectorAll('img')) rewriteImage(image, path, attachments);
  const root = h('div', {class: 'prose'}, [...parsed.childNodes]);
  foldDetails(root);
  nameHeadings(root);
  for (const link of root.querySelectorAll('a')) rewriteLink(link, path);
  for (const table of root.querySelectorAll('table')) {
    const frame = h('div', {class: 'scroll'});
    table.replaceWith(frame);
    frame.append(table);
    fitTable(frame);
  }
  for (const each of root.querySelectorAll('x-equation')) {
    each.replaceWith(isBetweenPrices(each) ? `$${each.textContent}$`
      : formula(each.textContent, each.hasAttribute('type')));
  }
  rewriteCode(root);
  return root;
}

// Removes the document's title and returns its text.
export function takeTitle(root) {
  const first = root.firstElementChild;
  if (!first || first.tagName !== 'H1') return '';
  first.remove();
  return first.textContent;
}

// Scrolls to a part of a document, and marks it.
export function scrollToPart(part) {
  if (!part) return;
  for (const earlier of document.querySelectorAll('.aimed-at')) earlier.classList.remove('aimed-at');
  part.classList.add('aimed-at');
  afterLayout(() => part.scrollIntoView());
}

export function findAnchor(root, anchor) {
  return [...root.querySelectorAll('[data-anchor]')].find(each => each.dataset.anchor === anchor.toLowerCase());
}
