// Why a submission failed: a counterexample, a crashing line, or how its cost grows.
import {figure} from '../lib/code.js';
import {button, h} from '../lib/dom.js';
import {count, problemLink} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {stepperLink} from '../stepper/link.js';
import {keepButton} from './own_input.js';
import {growthPlot} from './plot.js';
import {comparison, differenceSection, logFigure} from './texts.js';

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

// An explanation is worded for the command line. Its advice to raise the budget becomes a button here, and another
// flag is said to belong to the command.
const BUDGET_ADVICE = /; --explain-seconds raises it| \(--explain-seconds\)/g;

function sentence(text) {
  const words = text.replace(BUDGET_ADVICE, '');
  const flag = words.match(/--(?:shape|reference|brute|generator|validator|statement)\b/);
  return withCode(flag ? `${words} (${flag[0]} is an option of \`judge submit\` in a terminal.)` : words);
}

function longerButton({reason, summary, notes}, searchLonger) {
  return searchLonger && [reason, summary, notes].join().includes('--explain-seconds') &&
    h('p', {}, button({class: 'small', onclick: searchLonger.start}, `Search longer (${searchLonger.seconds} s)`));
}

export function knownMistake({program, text, inputs, alike = []}, problem) {
  const named = (file, words) => [h('strong', {}, withCode(words || file)), ' ', problem.has_editorial &&
    h('a', {href: `${problemLink(problem.id)}?${new URLSearchParams({tab: 'editorial', pitfall: file})}`},
      'Read about this pitfall')];
  return h('p', {class: 'notice info mistake'},
    `On ${count(inputs, 'input')} it behaves exactly like a program with this mistake: `, named(program, text),
    alike.map(other => [h('br'), 'Or with this one: ', named(other.program, other.text)]));
}

// The line comes first, as a hint. The change itself is shown only on request.
export function locationSection(edit, tried, {goToLine}) {
  if (!edit) {
    return h('p', {class: 'note location'},
      `No line was found: none of the ${tried} small changes that were tried makes every case pass.`);
  }
  const changes = [edit, ...edit.others];
  const cases = edit.cases === 1 ? 'the only case' : `all ${edit.cases} cases`;
  return h('section', {class: 'explanation location'},
    h('div', {class: 'row'}, h('h3', {}, 'The line to change'), h('div', {class: 'row'},
      changes.map(({line}) => button({class: 'small', onclick: () => goToLine(line)}, `Go to line ${line}`)))),
    h('p', {}, `One small change on line ${edit.line} makes ${cases} pass.`,
      edit.others.map(({line}) => ` So does one on line ${line}.`)),
    figure(`Line ${edit.line}`, edit.before.trim()),
    edit.weak && h('p', {class: 'note'}, 'With so few cases the evidence is weak: a change may fit them by chance.'),
    h('details', {}, h('summary', {}, 'Show the change'),
      changes.map(({line, after}) => figure(`Line ${line}, changed`, after.trim()))));
}

export function explanationSection(explanation, problem, {goToLine, useAsInput, onKept, searchLonger}) {
  const {kind, input, expected, fault, notes, difference} = explanation;
  const line = fault ? fault.line : 0;
  const extras = [difference && differenceSection(difference), logFigure('Standard error', explanation.stderr),
    notes.map(note => h('p', {class: 'note'}, sentence(note))), longerButton(explanation, searchLonger)];
  const texts = difference && !difference.case ? {input, input_description: explanation.input_description}
    : explanation;
  if (kind === 'none') return h('div', {class: 'explanation none'}, h('p', {}, sentence(explanation.reason)), extras);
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
    h('p', {}, sentence(explanation.summary)),
    line > 0 && figure(kind === 'crash' ? `Line ${line}` : `Line ${line} ${fault.cause}`, fault.source),
    comparison(texts, explanation.verdict === 'WA', problem),
    kind === 'growth' && growthPlot(explanation),
    extras);
}
