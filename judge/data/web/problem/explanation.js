// Why a submission failed: a counterexample, a crashing line, or how its cost grows.
import {figure} from '../lib/code.js';
import {button, h} from '../lib/dom.js';
import {icon} from '../lib/icons.js';
import {stepperLink} from '../stepper/link.js';
import {growthPlot} from './plot.js';
import {comparison} from './texts.js';

const HEADINGS = {
  counterexample: 'Counterexample',
  crash: 'Where it crashes',
  growth: 'How its cost grows',
  hang: 'Where it hangs',
};

export function explanationSection(explanation, problem, {goToLine, useAsInput}) {
  const {kind, input, fault, notes} = explanation;
  const line = fault ? fault.line : 0;
  if (kind === 'none') return h('p', {class: 'explanation none'}, explanation.reason);
  const hasInput = typeof input === 'string';
  const link = hasInput && stepperLink(problem, input);
  return h('section', {class: `explanation ${kind}`},
    h('div', {class: 'row'}, h('h3', {}, HEADINGS[kind]), h('div', {class: 'row'},
      line > 0 && button({class: 'small', onclick: () => goToLine(line)}, `Go to line ${line}`),
      hasInput && button({class: 'small', onclick: () => useAsInput(input)}, 'Use as my input'),
      link && h('a', {class: 'button small', href: link}, icon('play'), 'Step through it'))),
    h('p', {}, explanation.summary),
    line > 0 && figure(kind === 'crash' ? `Line ${line}` : `Line ${line} ${fault.cause}`, fault.source),
    comparison(explanation, explanation.verdict === 'WA'),
    kind === 'growth' && growthPlot(explanation),
    notes.map(note => h('p', {class: 'note'}, note)));
}
