// The editor with its controls, above the results, the user's own input and their drafts.
import {button, fill, h} from '../lib/dom.js';
import {duration} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {split} from '../lib/splitter.js';
import {load, save} from '../lib/storage.js';
import {tabs} from '../lib/tabs.js';
import {draftKeeper} from './draft_keeper.js';
import {makeEditor} from './editor.js';
import {inputPanel} from './own_input.js';
import {resultsPanel} from './results.js';
import {makeSender} from './sender.js';
import {readSource} from './upload.js';

// The language that was last chosen or written in for this problem, or else for any.
function firstLanguage(problem, choice, drafts) {
  const installed = problem.languages.filter(language => language.installed);
  const used = [choice, ...drafts].filter(Boolean).sort((a, b) => b.time - a.time).map(each => each.language);
  const wishes = [...used, load(`language:${problem.id}`, ''), load('language', ''), problem.default_language];
  return wishes.map(id => installed.find(language => language.id === id)).find(Boolean) ||
    installed[0] || problem.languages[0];
}

// `stored` is what listDrafts gave. `onJudged` is called when a submission has its verdict.
export function workspace(problem, track, stored, onJudged) {
  const choiceKey = `language:${track.key}:${problem.id}`;
  let language = null;
  let atOwnInput = false;  // from a run on it until the user turns to something else

  const limit = h('span', {class: 'limit'});
  const keeper = draftKeeper(problem, track, stored, {show: (id, source) => editor.show(id, source), open});
  const editor = makeEditor({
    onEdit(source, replaces) {
      keeper.edited(language.id, source, replaces);
      compareWithResult();
    },
    onLeave: () => runButton.focus(),
  });
  const choice = h('select', {id: 'language', 'aria-label': 'Language', onchange: () => choose(choice.value)},
    problem.languages.map(each => h('option', {value: each.id, disabled: !each.installed})));
  const picker = h('input', {type: 'file', hidden: true, onchange: () => upload(picker.files[0])});
  const debug = h('input', {id: 'debug', type: 'checkbox'});
  const debugLabel = h('label',
    {class: 'debug', title: 'Runs use the sanitizers, which stop at undefined behaviour. A submission never does.'},
    debug, 'Debug build');
  const runButton = button({id: 'run', title: 'Ctrl+\'', onclick: () => run()}, icon('play'), 'Run samples');
  const submit = () => send({route: 'submit'});
  const submitButton = button({id: 'submit', class: 'primary', title: 'Ctrl+Enter', onclick: submit}, 'Submit');
  const sender = makeSender(problem, track, {begin, setBusy, onJudged});
  const runInput = () => run({input: input.box.value});
  const input = inputPanel(problem, track, runInput);
  const results = resultsPanel(problem, track, {
    goToLine: editor.goToLine,
    onKept: input.showKept,
    resend: changes => send({...sender.lastRequest(), ...changes}),
    reset,
    useAsInput(text, needsDebug) {
      input.setText(text);
      if (needsDebug) debug.checked = true;
      lower.select('input');
      input.box.focus();
    },
  });
  const lower = tabs('Results, input and drafts', [
    {id: 'result', label: 'Result', content: results.element},
    {id: 'input', label: 'Your input', content: input.element, opened: input.showKept},
    {id: 'drafts', label: 'Drafts', content: keeper.list, opened: keeper.showList},
  ]);

  function setLanguage(chosen) {
    language = chosen;
    problem.languages.forEach((each, index) => fill(choice.options[index], each.name,
      !each.installed && ' (not installed)', each !== chosen && keeper.hasDraft(each.id) && ' (has a draft)'));
    choice.value = language.id;
    debugLabel.hidden = !language.has_debug;
    fill(limit, `${duration(language.time_limit_ms)} limit`);
    editor.setLanguage(language.id, keeper.sourceOf(language.id));
    compareWithResult();
  }

  function isInEditor(request) {
    return language.id === request.language && editor.text() === request.source;
  }

  function compareWithResult() {
    const request = sender.lastRequest();
    results.setOutdated(request !== null && !isInEditor(request));
  }

  function choose(id) {
    setLanguage(problem.languages.find(each => each.id === id) || language);
    save('language', language.id);
    save(choiceKey, {language: language.id, time: Date.now()});
  }

  // The last result is cleared, since it says nothing about the code that is opened.
  function open(code) {
    sender.forget();
    results.clear();
    choose(code.language);
    editor.replace(code.source);
  }

  function reset() {
    open({language: language.id, source: language.starter});
  }

  async function upload(file) {
    try {
      if (file) open(await readSource(file, [language, ...problem.languages]));
    } catch (error) {
      lower.select('result');
      sender.forget();
      compareWithResult();
      results.fail(error.message);
    }
    picker.value = '';
  }

  function setBusy(value) {
    for (const control of [runButton, submitButton]) control.setAttribute('aria-disabled', value);
  }

  // Shows a new request, and returns the function that takes its events.
  function begin(request) {
    editor.clearMark();
    compareWithResult();
    const canDebug = problem.languages.some(each => each.id === request.language && each.has_debug);
    return results.begin({...request, canDebug},
      (line, message) => isInEditor(request) && editor.markLine(line, message));
  }

  // Every request is for the code that is in the editor now, even one that repeats an earlier request.
  function send(request) {
    if (sender.isBusy()) return;
    atOwnInput = 'input' in request;
    lower.select('result');
    if (atOwnInput) lower.panels[0].focus({preventScroll: true});
    sender.send({...request, language: language.id, source: editor.text()});
    results.element.scrollIntoView({block: 'nearest'});
  }

  function run(extra = {}) {
    send({route: 'run', kept: true, explain: true, debug: debug.checked && language.has_debug, ...extra});
  }

  // A run on one's own input hides its box, and the same keys must then run again, not submit.
  function onKey(event) {
    if (!(event.ctrlKey || event.metaKey) || !['Enter', '\''].includes(event.key)) return;
    event.preventDefault();
    if (event.repeat) return;
    const meansInput = atOwnInput || !lower.panels[1].hidden;
    if (meansInput && !code.contains(event.target)) runInput();
    else if (event.key === 'Enter') submit();
    else run();
  }

  const dropTarget = {
    ondragover: event => event.preventDefault(),
    ondrop(event) {
      event.preventDefault();
      upload(event.dataTransfer.files[0]);
    },
  };
  const code = h('section', {class: 'card pane', 'aria-label': 'Your code', ...dropTarget},
    h('div', {class: 'toolbar'}, choice, limit, keeper.status, picker,
      button({class: 'quiet', onclick: () => picker.click()}, icon('upload'), 'Open file'),
      button({id: 'reset', class: 'quiet', title: 'Back to the starter code. Yours is kept under Drafts.',
        onclick: reset}, icon('reset'), 'Reset')),
    editor.element, keeper.message);
  const outcome = h('section', {class: 'card pane outcome', 'aria-label': 'Results'},
    h('div', {class: 'toolbar'}, h('div', {class: 'actions'}, debugLabel, runButton, submitButton), lower.list),
    lower.panels);

  const LISTENERS = [[document, 'keydown', onKey], [document, 'visibilitychange', keeper.check],
    [window, 'focus', keeper.check]];
  setLanguage(firstLanguage(problem, load(choiceKey, null), stored.drafts));
  return {
    element: split('rows', 54, code, outcome),
    open,
    // state() is what a reload should keep, and resume() brings it back.
    state: () => ({tabs: lower.place(), sent: sender.state()}),
    resume(earlier) {
      if (earlier.sent) sender.resume(earlier.sent);
      lower.restore(earlier.tabs);
    },
    // `latest` are the stored drafts, or null if the server does not answer.
    shown(latest) {
      if (latest) keeper.follow(latest);
      editor.refresh();
      lower.restore();
      for (const [target, name, listener] of LISTENERS) target.addEventListener(name, listener);
    },
    hidden() {
      lower.place();
      for (const [target, name, listener] of LISTENERS) target.removeEventListener(name, listener);
    },
  };
}
