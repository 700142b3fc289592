// The editor with its controls, above the results and the user's own input.
import {post} from '../lib/api.js';
import {button, fill, h} from '../lib/dom.js';
import {duration} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {split} from '../lib/splitter.js';
import {load, save} from '../lib/storage.js';
import {tabs} from '../lib/tabs.js';
import {makeEditor} from './editor.js';
import {resultsPanel} from './results.js';
import {readSource} from './upload.js';

function firstLanguage(problem) {
  const installed = problem.languages.filter(language => language.installed);
  const wishes = [load(`language:${problem.id}`, ''), load('language', ''), problem.default_language];
  return wishes.map(id => installed.find(language => language.id === id)).find(Boolean) ||
    installed[0] || problem.languages[0];
}

function inputPanel(problem, run) {
  const key = `input:${problem.id}`;
  const box = h('textarea', {id: 'own-input', spellcheck: 'false', wrap: 'off', oninput: () => save(key, box.value)});
  box.value = load(key, problem.sample_input);
  return {
    box,
    setText(text) {
      box.value = text;
      save(key, text);
    },
    element: h('div', {class: 'own-input'},
      h('label', {for: 'own-input'}, 'Your program reads this, and its output is compared with the reference\'s.'),
      box, h('div', {}, button({id: 'run-input', onclick: () => run(box.value)}, icon('play'), 'Run on this input'))),
  };
}

// `onJudged` is called when a submission has its verdict.
export function workspace(problem, track, onJudged) {
  let language = null;
  let busy = false;

  const limit = h('span', {class: 'limit'});
  const saved = h('span', {class: 'saved'});
  const editor = makeEditor(problem.id, {
    onSaved: kept => fill(saved, kept ? 'Draft saved' : h('span', {class: 'verdict warn'}, 'Draft not saved')),
    onLeave: () => runButton.focus(),
  });
  const choice = h('select', {id: 'language', 'aria-label': 'Language', onchange: () => choose(choice.value)},
    problem.languages.map(each => h('option', {value: each.id, disabled: !each.installed},
      each.installed ? each.name : `${each.name} (not installed)`)));
  const picker = h('input', {type: 'file', hidden: true, onchange: () => upload(picker.files[0])});
  const runButton = button({id: 'run', title: 'Ctrl+\'', onclick: () => send('run')}, icon('play'), 'Run samples');
  const submitButton = button({id: 'submit', class: 'primary', title: 'Ctrl+Enter', onclick: () => send('submit')},
    'Submit');
  const input = inputPanel(problem, text => send('run', {input: text}));
  const results = resultsPanel(problem, track, {
    goToLine: editor.goToLine,
    useAsInput(text) {
      input.setText(text);
      lower.select('input');
      input.box.focus();
    },
  });
  const lower = tabs('Results and input', [
    {id: 'result', label: 'Result', content: results.element},
    {id: 'input', label: 'Your input', content: input.element},
  ]);

  function setLanguage(chosen) {
    language = chosen;
    choice.value = language.id;
    fill(limit, `${duration(language.time_limit_ms)} limit`);
    editor.setLanguage(language);
  }

  function choose(id) {
    setLanguage(problem.languages.find(each => each.id === id) || language);
    save('language', language.id);
    save(`language:${problem.id}`, language.id);
  }

  function open(code) {
    choose(code.language);
    editor.replace(code.source);
  }

  async function upload(file) {
    try {
      if (file) open(await readSource(file, [language, ...problem.languages]));
    } catch (error) {
      lower.select('result');
      results.fail(error.message);
    }
    picker.value = '';
  }

  function setBusy(value) {
    busy = value;
    for (const control of [runButton, submitButton]) control.setAttribute('aria-disabled', busy);
  }

  // Only the newest request is shown. The buttons come back with the verdict, while its explanation is still sought.
  let newest = 0;
  async function send(route, extra = {}) {
    if (busy) return;
    const number = ++newest;
    const source = editor.text();
    setBusy(true);
    editor.clearMark();
    lower.select('result');
    const show = results.begin(route, (line, message) => editor.text() === source && editor.markLine(line, message));
    results.element.scrollIntoView({block: 'nearest'});
    try {
      await post(route, {problem: problem.id, language: language.id, source, ...extra}, event => {
        if (number !== newest) return;
        show(event);
        if (event.event !== 'report') return;
        setBusy(false);
        onJudged();
      });
    } catch (error) {
      if (number === newest) show({event: 'error', error: error.message});
    }
    if (number === newest) setBusy(false);
  }

  function onKey(event) {
    if (!(event.ctrlKey || event.metaKey) || !['Enter', '\''].includes(event.key)) return;
    event.preventDefault();
    if (event.repeat) return;
    if (event.target === input.box) send('run', {input: input.box.value});
    else send(event.key === 'Enter' ? 'submit' : 'run');
  }

  const dropTarget = {
    ondragover: event => event.preventDefault(),
    ondrop(event) {
      event.preventDefault();
      upload(event.dataTransfer.files[0]);
    },
  };
  const code = h('section', {class: 'card pane', 'aria-label': 'Your code', ...dropTarget},
    h('div', {class: 'toolbar'}, choice, limit, saved, picker,
      button({class: 'quiet', onclick: () => picker.click()}, icon('upload'), 'Open file'),
      button({id: 'reset', class: 'quiet', title: 'Back to the starter code. Ctrl+Z undoes it.',
        onclick: () => editor.replace(language.starter)}, icon('reset'), 'Reset')),
    editor.element);
  const outcome = h('section', {class: 'card pane outcome', 'aria-label': 'Results'},
    h('div', {class: 'toolbar'}, h('div', {class: 'actions'}, runButton, submitButton), lower.list), lower.panels);

  setLanguage(firstLanguage(problem));
  return {
    element: split('rows', 54, code, outcome),
    open,
    shown() {
      editor.refresh();
      document.addEventListener('keydown', onKey);
    },
    hidden: () => document.removeEventListener('keydown', onKey),
  };
}
