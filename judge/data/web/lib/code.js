// Source code, highlighted by the editor's own modes.
import {button, fill, h} from './dom.js';
import {icon} from './icons.js';

const LONGEST_HIGHLIGHTED = 100000;
const MODES = {
  c: 'text/x-csrc',
  cpp: 'text/x-c++src',
  csharp: 'text/x-csharp',
  go: 'go',
  java: 'text/x-java',
  javascript: 'javascript',
  kotlin: 'text/x-kotlin',
  pypy: 'python',
  python: 'python',
  rust: 'rust',
};

export function modeOf(language) {
  return MODES[language] || 'text/plain';
}

export function highlighted(source, language) {
  const code = h('code', {class: 'source'}, source);
  if (source.length <= LONGEST_HIGHLIGHTED) CodeMirror.runMode(source, modeOf(language), code);
  return code;
}

// A faint sign for something that is not in the text, or cannot be seen in it.
export function ghost(text) {
  return h('span', {class: 'ghost'}, text);
}

export function copyButton(text) {
  const copy = button({class: 'quiet small'}, icon('copy'), 'Copy');
  copy.addEventListener('click', async () => {
    const copied = await navigator.clipboard.writeText(text).then(() => true, () => false);
    fill(copy, copied ? [icon('check'), 'Copied'] : [icon('cross'), 'Not allowed']);
    setTimeout(() => fill(copy, icon('copy'), 'Copy'), 1500);
  });
  return copy;
}

// A box with a caption, and controls beside that.
export function figure(caption, content, ...controls) {
  return h('figure', {class: 'box'}, h('figcaption', {}, h('span', {}, caption), controls),
    h('pre', {tabindex: 0}, content));
}

export function sourceFigure(caption, {source, language}, ...controls) {
  return figure(caption, highlighted(source, language), controls, copyButton(source));
}
