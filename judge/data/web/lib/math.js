// Formulas, set by KaTeX. It is loaded when first needed; without it, a formula stays as it was written.
import {fill, h} from './dom.js';

let loading = null;

function loadKatex() {
  const add = (tag, attributes) => new Promise((onload, onerror) => {
    document.head.append(h(tag, {...attributes, onload, onerror}));
  });
  loading = loading || add('script', {src: 'katex/katex.min.js'})
    .then(() => add('link', {rel: 'stylesheet', href: 'katex/katex.min.css'}));
  loading.catch(() => {
    loading = null;  // the next document tries again
  });
  return loading;
}

// KaTeX writes style attributes, which the page's policy refuses. So each is parsed as data, then set by script.
function typeset(source, displayMode) {
  const html = window.katex.renderToString(source, {displayMode, trust: false, strict: 'ignore', maxSize: 20});
  const parsed = new DOMParser().parseFromString(html.replace(/ (style=["'])/g, ' data-$1'), 'text/html').body;
  const root = document.adoptNode(parsed.firstChild);
  for (const part of root.querySelectorAll('[data-style]')) part.style.cssText = part.dataset.style;
  return root;
}

export function formula(source, display) {
  const mark = display ? '$$' : '$';
  const element = h('span', {class: display ? 'formula display' : 'formula'}, h('code', {}, mark, source, mark));
  loadKatex().then(() => fill(element, typeset(source, display))).catch(error => {
    element.title = error.message || 'Install the package libjs-katex to see this as a formula.';
  });
  return element;
}

// Whether the dollar signs around `element` are those of prices, as in "$5 or $10" and "5$ or 10$".
export function isBetweenPrices(element) {
  const text = node => (node && node.nodeType === Node.TEXT_NODE ? node.data : '');
  const source = element.textContent;
  return !element.hasAttribute('type') && ((/^\d/.test(source) && /^\d/.test(text(element.nextSibling))) ||
    (/\d$/.test(source) && /\d$/.test(text(element.previousSibling))));
}
