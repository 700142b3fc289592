// Turns the server's rendering of a Markdown file into part of the page.
import {copyButton, figure, highlighted} from './code.js';
import {h} from './dom.js';
import {problemLink} from './format.js';

function slug(heading) {
  return heading.textContent.toLowerCase().replace(/[^\w\- ]/g, '').replace(/ /g, '-');
}

// The page's address for a path in the kit, or null.
function kitLink(path) {
  const problem = path.match(/^problems\/(?!common\b)([^/]+)(?:\/(?:(statement|editorial)\.md)?)?$/);
  if (problem) return `${problemLink(decodeURIComponent(problem[1]))}?tab=${problem[2] || 'statement'}`;
  if (path === 'problems/common/guide.md') return '#/guide';
  return /^(problems|solutions)\/.*\.\w+$/.test(path) ? `#/files/${path}` : null;
}

// A link leads to the web, to a heading or into the kit. Any other becomes plain text.
function rewriteLink(link, folder, root) {
  const target = link.getAttribute('href');
  if (/^https?:\/\//i.test(target)) {
    Object.assign(link, {target: '_blank', rel: 'noreferrer'});
  } else if (target.startsWith('#')) {
    link.addEventListener('click', event => {
      event.preventDefault();
      const heading = [...root.querySelectorAll('h1, h2, h3, h4')].find(each => `#${slug(each)}` === target);
      if (heading) heading.scrollIntoView();
    });
  } else {
    const relative = !/^[^/]*:|^\//.test(target);
    const address = relative && kitLink(new URL(target, `file:///${folder}/`).pathname.slice(1));
    if (address) link.setAttribute('href', address);
    else link.replaceWith(...link.childNodes);
  }
}

function rewriteCode(root) {
  let sample = null;
  for (const code of root.querySelectorAll('pre > code')) {
    const block = code.parentNode;
    const language = code.className.replace('language-', '');
    const text = code.textContent;
    if (language === 'input') {
      sample = h('div', {class: 'boxes'}, figure('Input', text, copyButton(text)));
      block.replaceWith(sample);
    } else if (language === 'output' && sample !== null && block.previousElementSibling === sample) {
      sample.append(figure('Output', text));
      block.remove();
    } else {
      code.replaceWith(highlighted(text, language));
    }
  }
}

// `folder` is where the file lies in the kit. `html` holds no markup of the file's own: the server escapes that.
export function prose(html, folder) {
  const parsed = new DOMParser().parseFromString(html, 'text/html').body;
  for (const image of parsed.querySelectorAll('img')) image.replaceWith(image.alt);
  const root = h('div', {class: 'prose'}, [...parsed.childNodes]);
  for (const link of root.querySelectorAll('a')) rewriteLink(link, folder, root);
  for (const table of root.querySelectorAll('table')) {
    const frame = h('div', {class: 'scroll'});
    table.replaceWith(frame);
    frame.append(table);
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
