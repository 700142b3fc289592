// Why a submission failed: a counterexample, a crashing line, or how its cost grows.
import {get, problemRoute} from '../lib/api.js';
import {figure} from '../lib/code.js';
import {button, classes, fillLater, h} from '../lib/dom.js';
import {count} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {prose} from '../lib/prose.js';
import {stepperLink} from '../stepper/link.js';
import {keepButton} from './own_input.js';
import {growthPlot} from './plot.js';
import {comparison, logFigure} from './texts.js';

const HEADINGS = {
  counterexample: 'Counterexample',
  crash: 'Where it crashes',
  growth: 'How its cost grows',
  hang: 'Where it hangs',
};

function heading({kind, verdict}) {
  return kind === 'hang' && verdict === 'MLE' ? 'Where its memory runs out' : HEADINGS[kind];
}

function withCode(text) {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? h('code', {}, part) : part));
}

// What to do about a file that has no entry point. The judge's sentence names the command that does the same.
function starterAdvice({reset}) {
  return h('p', {}, 'On this page, ', button({class: 'small', onclick: reset}, icon('reset'), 'Reset'),
    ' puts that starter code in the editor. Yours is kept under Drafts.');
}

export function compileErrorSection({line, message, entry_point: lacksEntryPoint}, actions) {
  return h('section', {class: 'compile-error'},
    h('p', {}, line && [button({class: 'small', onclick: () => actions.goToLine(line)}, `Go to line ${line}`), ' '],
      lacksEntryPoint ? withCode(message) : message),
    lacksEntryPoint && starterAdvice(actions));
}

// The pitfall is fetched when it is unfolded, since it gives away part of the solution.
function pitfall(program, problem) {
  const text = h('div');
  const route = `${problemRoute(problem.id)}/pitfalls/${encodeURIComponent(program)}`;
  const load = async () => prose((await get(route)).html, `problems/${problem.id}/pitfalls.md`, problem.attachments);
  return problem.has_editorial &&
    h('details', {ontoggle: () => fillLater(text, load)}, h('summary', {}, 'Read about this pitfall'), text);
}

export function knownMistake({program, text, inputs, alike = []}, problem) {
  const named = (file, words) => [h('strong', {}, withCode(words || file)), pitfall(file, problem)];
  return h('div', {class: 'notice info mistake'},
    `On ${count(inputs, 'input')} it behaves exactly like a program with this mistake: `, named(program, text),
    alike.map(other => h('div', {}, 'Or with this one: ', named(other.program, other.text))));
}

// The line comes first, as a hint. The change itself is shown only on request.
export function locationSection({summary}, edit, {goToLine}) {
  if (!edit) return h('p', {class: 'note location'}, summary);
  const changes = [edit, ...edit.others];
  return h('section', {class: 'explanation location'},
    h('div', {class: 'row'}, h('h3', {}, 'The line to change'), h('div', {class: 'row'},
      changes.map(({line}) => button({class: 'small', onclick: () => goToLine(line)}, `Go to line ${line}`)))),
    h('p', {}, summary, edit.others.map(({line}) => ` So does one on line ${line}.`)),
    figure(`Line ${edit.line}`, edit.before.trim()),
    edit.weak && h('p', {class: 'note'}, 'With so few cases the evidence is weak: a change may fit them by chance.'),
    h('details', {}, h('summary', {}, 'Show the change'),
      changes.map(({line, after}) => figure(`Line ${line}, changed`, after.trim()))));
}

export function explanationSection(explanation, problem, actions) {
  const {goToLine, useAsInput, onKept, searchLonger} = actions;
  const {kind, input, expected, fault, notes} = explanation;
  const line = fault ? fault.line : 0;
  const extras = [logFigure('Standard error', explanation.stderr),
    notes.map(note => h('p', {class: 'note'}, withCode(note))), explanation.out_of_time && searchLonger];
  if (kind === 'none') {
    return h('div', {class: classes({explanation: true, none: !explanation.slip})},
      h('p', {}, withCode(explanation.summary)), explanation.slip === 'entry-point' && starterAdvice(actions), extras);
  }
  // Bytes that are not UTF-8 have been replaced on their way here, so such an input is not the one that failed.
  const hasInput = typeof input === 'string' && !input.includes('\ufffd');
  const link = hasInput && stepperLink(problem, input, expected);
  const debug = Boolean(explanation.needs_sanitizers || (fault && fault.sanitizer));
  const keep = hasInput && typeof expected === 'string' &&
    keepButton(problem, () => ({input, answer: expected}), onKept);
  return h('section', {class: `explanation ${kind}`},
    h('div', {class: 'row'}, h('h3', {}, heading(explanation)), h('div', {class: 'row'},
      line > 0 && button({class: 'small', onclick: () => goToLine(line)}, `Go to line ${line}`),
      hasInput && button({class: 'small', onclick: () => useAsInput(input, debug)}, 'Use as my input'),
      keep && keep.button,
      link && h('a', {class: 'button small', href: link}, icon('play'), 'Step through it'))),
    keep && keep.outcome,
    h('p', {}, withCode(explanation.summary)),
    line > 0 && figure(kind === 'crash' ? `Line ${line}` : `Line ${line} ${fault.cause}`, fault.source),
    comparison(explanation, explanation.verdict === 'WA', problem),
    kind === 'growth' && growthPlot(explanation),
    extras);
}
