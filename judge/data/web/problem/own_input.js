// The box for the user's own input, and the cases that they have kept.
import {get, post, problemRoute} from '../lib/api.js';
import {button, fill, fillLater, h, notice} from '../lib/dom.js';
import {icon} from '../lib/icons.js';
import {load, save} from '../lib/storage.js';

// A button that keeps the case which `read` gives, as {input, answer}, and then says how that went.
export function keepButton(problem, read, onKept) {
  const outcome = h('span', {class: 'kept', role: 'status'});
  const onclick = () => fillLater(fill(outcome, 'Keeping'), async () => {
    let last = null;
    await post(`${problemRoute(problem.id)}/keep`, read(), event => {
      last = event;
    });
    if (last.event !== 'kept') return notice(last.error, 'bad');
    onKept();
    return `Kept as ${last.name}. It now runs with the samples and with each submission.`;
  });
  return {button: button({class: 'small', onclick}, 'Keep this case'), outcome};
}

export function inputPanel(problem, track, run) {
  const key = `input:${track.key}:${problem.id}`;
  const box = h('textarea', {id: 'own-input', spellcheck: 'false', wrap: 'off', oninput: () => save(key, box.value)});
  box.value = load(key, load(`input:${problem.id}`, problem.sample_input));
  const kept = h('div');

  function setText(text) {
    box.value = text;
    save(key, text);
  }

  function keptRow({name, input, input_bytes: bytes}) {
    const isWhole = new TextEncoder().encode(input).length >= bytes;
    const forget = () => post(`${problemRoute(problem.id)}/forget`, {name})
      .then(showKept, error => fill(kept, notice(error.message, 'bad')));
    return h('li', {}, h('strong', {}, name), h('code', {}, input.slice(0, 200).trimEnd().replace(/\n/g, ' ⏎ ')),
      isWhole && button({class: 'small quiet', onclick: () => setText(input)}, 'Use'),
      button({class: 'small quiet', 'aria-label': `Remove ${name}`, onclick: forget}, 'Remove'));
  }

  function showKept() {
    fillLater(kept, async () =>
      h('ul', {class: 'kept-cases', 'aria-label': 'Kept cases'},
        (await get(`${problemRoute(problem.id)}/kept`)).map(keptRow)));
  }

  const keep = problem.has_references && keepButton(problem, () => ({input: box.value}), showKept);
  return {
    box,
    setText,
    showKept,
    element: h('div', {class: 'own-input'},
      h('label', {for: 'own-input'}, 'Your program reads this',
        problem.has_references ? ', and its output is compared with the reference\'s.' : '.'),
      box, h('div', {class: 'row'}, button({id: 'run-input', onclick: run}, icon('play'), 'Run on this input'),
        keep && [keep.button, keep.outcome]), kept),
  };
}
