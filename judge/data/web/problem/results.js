// Shows the events of a submission or a run as they arrive.
import {button, fill, h, notice, table} from '../lib/dom.js';
import {
  VERDICTS, duration, memory, points, problemLink, verdictIcon, verdictLabel, verdictTone,
} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {explanationSection, knownMistake, locationSection} from './explanation.js';
import {comparison, logFigure} from './texts.js';

const MOST_CHIPS = 400;

function working(text) {
  return h('span', {class: 'working'}, h('span', {class: 'spinner'}), text);
}

function usage(cases) {
  const most = name => cases.reduce((largest, each) => Math.max(largest, each[name]), 0);
  return `${duration(most('cpu_ms'))} · ${memory(most('memory_kib'))}`;
}

function pendingChip() {
  return h('li', {title: 'Not run', 'aria-hidden': 'true'});
}

function caseChip(result) {
  const label = `${result.name}: ${VERDICTS[result.verdict]}, ${usage([result])}`;
  return h('li', {class: verdictTone(result.verdict), title: label, 'aria-label': label}, verdictIcon(result.verdict));
}

// A run is never "Accepted": only a submission is.
function passedLabel() {
  return h('span', {class: 'verdict good'}, icon('check'), 'Passed');
}

function caseDetails(result, title, problem) {
  const failed = Boolean(result.verdict) && result.verdict !== 'AC';
  return h('section', {class: 'case'},
    h('h3', {}, title, result.verdict && (failed ? verdictLabel(result.verdict) : passedLabel()),
      h('small', {}, usage([result]))),
    Boolean(result.message) && failed && h('p', {}, result.message),
    result.share > 0 && h('p', {}, `It earns ${Math.round(100 * result.share)}% of this case's points.`),
    result.note && notice(result.note),
    comparison(result, result.verdict === 'WA', problem),
    logFigure('Dialogue', result.transcript),
    logFigure('Standard error', result.stderr));
}

function caseTable(cases) {
  return cases.length > 0 && h('details', {}, h('summary', {}, 'Time and memory of each case'),
    table(['Case', 'Group', 'Verdict', 'Time', 'Memory'], cases.map(each =>
      [each.name, each.group, verdictLabel(each.verdict), duration(each.cpu_ms), memory(each.memory_kib)])));
}

function groupScore({name, verdict, passed, total, points: most, score, unmet}) {
  const earned = `${points({score, max_score: most})} points`;
  if (score === most) return h('span', {class: 'verdict good'}, icon('check'), `${name}: solved, ${earned}`);
  const reason = unmet && verdict === 'AC' ? `needs ${unmet.join(', ')}` : `${passed} of ${total} cases`;
  return h('span', {class: score > 0 ? 'verdict warn' : 'verdict'}, icon('cross'), `${name}: ${reason}, ${earned}`);
}

// Groups matter to the user once one of several has earned points, or was denied them.
function groupScores({groups, score}) {
  const scored = groups.filter(group => group.points > 0);
  const denied = scored.some(group => group.unmet && group.verdict === 'AC');
  return scored.length > 1 && (score > 0 || denied) && h('p', {class: 'row groups'}, scored.map(groupScore));
}

// The first error in a compiler's log, as [line, message], or null.
function firstError(log) {
  const inline = log.match(/^solution\.\w+:(\d+):(?:\d+:)? (?!warning|note| )(?:(?:fatal )?error: )?(.*)/m);
  if (inline) return [Number(inline[1]), inline[2]];
  const line = log.match(/solution\.\w+(?:", line |:)(\d+)/);
  return line && [Number(line[1]), (log.match(/^\w*[Ee]rror.*/m) || ['The compiler stopped here.'])[0]];
}

function nextProblemLink(problem, track) {
  const next = track.problems[track.problems.findIndex(each => each.id === problem.id) + 1];
  return next && h('a', {class: 'button', href: problemLink(next.id)}, `Next: ${next.title}`, icon('next'));
}

function introduction() {
  const keys = (...names) => names.map(name => h('kbd', {}, name));
  return h('div', {class: 'empty'},
    h('p', {}, 'Run your code on the samples, or submit it to be judged on every case.'),
    h('p', {class: 'row keys'}, h('span', {}, keys('Ctrl', 'Enter'), ' submit'),
      h('span', {}, keys('Ctrl', '\''), ' run'), h('span', {}, keys('Esc'), ' leave the editor')));
}

// `actions` has goToLine(number), useAsInput(text, debug), onKept() and locate().
export function resultsPanel(problem, track, actions) {
  const headline = h('div', {class: 'headline', role: 'status'});
  const body = h('div', {}, introduction());
  const element = h('div', {class: 'results'}, headline, body);
  let sanitizersSawFault = false;

  // Scrolls the panel, never the page, until `part` shows, but not so far that `first` goes beneath the headline.
  function reveal(part, first = part) {
    const [box, panel] = [part.getBoundingClientRect(), element.parentNode.getBoundingClientRect()];
    const room = first.getBoundingClientRect().top - headline.getBoundingClientRect().bottom;
    element.parentNode.scrollBy(0, Math.max(0, Math.min(box.bottom - panel.bottom, room)));
  }

  // Returns the function that takes each event.
  function begin({route, debug, canDebug, locate}, markLine) {
    const chips = h('ol', {class: 'chips', 'aria-label': 'Cases'});
    const [summary, where, why, known, details, log] = Array.from({length: 6}, () => h('div'));
    let drawn = '';
    const cases = [];
    let total = 0;
    const announce = (verdict, ...rest) => fill(headline, h('h2', {}, verdict),
      h('span', {}, rest.filter(Boolean).map((part, index) => [index > 0 && ' · ', part])));
    const build = debug && 'debug build';
    const seeking = () => h('p', {}, working('Looking for the cause'));
    const progress = () => fill(headline, working(`Running case ${Math.min(cases.length + 1, total)} of ${total}`));

    const handlers = {
      queued: ({position}) => position > 0 && fill(headline, working(`Waiting: number ${position} in the queue`)),
      compiling: () => fill(headline, working('Compiling')),
      compiled(event) {
        total = event.total;
        if (event.ok) {
          progress();
          if (route === 'submit') fill(chips, Array.from({length: Math.min(total, MOST_CHIPS)}, pendingChip));
          fill(log, Boolean(event.log) &&
            h('details', {}, h('summary', {}, 'Compiler warnings'), logFigure('Compiler', event.log)));
          return;
        }
        announce(verdictLabel('CE'));
        fill(log, logFigure('Compiler', event.log));
        const error = firstError(event.log);
        if (error) markLine(...error);
      },
      case({case: result}) {
        cases.push(result);
        progress();
        const chip = chips.children[cases.length - 1];
        if (chip) chip.replaceWith(caseChip(result));
        if (route === 'run') details.append(caseDetails(result, result.name, problem));
        else if (result.verdict !== 'AC') {
          details.append(caseDetails(result, `Test ${cases.length} of ${total}: ${result.name}`, problem));
        }
      },
      finished({explaining}) {
        const failed = cases.find(each => each.verdict && each.verdict !== 'AC');
        const passed = cases.filter(each => each.verdict === 'AC').length;
        if (failed) announce(verdictLabel(failed.verdict), total > 1 && `${passed} of ${total} cases passed`, build);
        else if (passed > 0) announce(passedLabel(), 'Not submitted yet', build);
        else if (cases.length > 0) announce('Finished', build);
        fill(why, explaining && seeking());
        if (cases.length > 0 && !failed && canDebug && !debug && sanitizersSawFault) {
          fill(summary, notice('The last explanation found undefined behaviour, which may pass unseen in this build. ' +
            'Tick "Debug build" and run again.', 'warn'));
        }
      },
      report({report, explaining, warning}) {
        sanitizersSawFault = false;
        announce(verdictLabel(report.verdict), h('strong', {}, `${points(report)} points`),
          cases.length > 0 && `${report.passed} of ${report.total} cases passed · ${usage(cases)}`);
        fill(summary, groupScores(report), warning && notice(warning, 'warn'),
          report.verdict === 'AC' && h('p', {}, nextProblemLink(problem, track)));
        fill(why, explaining && seeking());
        fill(where, explaining && !locate &&
          h('p', {}, button({id: 'locate', class: 'small', onclick: actions.locate}, 'Find the line to change')));
        details.append(caseTable(cases) || '');
      },
      working: ({label}) => fill(where, h('p', {}, working(label[0].toUpperCase() + label.slice(1)))),
      // It comes again whenever more is known. What has not changed is left alone, as the user may be at it.
      explanation({explanation: {mistake, edit, edits_tried: tried, ...explanation}}) {
        if (tried !== undefined) {
          fill(where, locationSection(edit, tried, actions));
          if (edit) markLine(edit.line, 'One small change on this line makes every case pass');
          return reveal(where);
        }
        fill(known, mistake && knownMistake(mistake, problem));
        if (JSON.stringify(explanation) === drawn) return reveal(known, why);
        drawn = JSON.stringify(explanation);
        fill(why, explanationSection(explanation, problem, actions));
        reveal(why);
        if (!explanation.fault) return;
        sanitizersSawFault = explanation.fault.sanitizer;
        markLine(explanation.fault.line, `This line ${explanation.fault.cause}`);
      },
      error({error}) {
        if (headline.querySelector('.working')) announce('Not judged');
        fill(where);
        fill(why, notice(error, 'bad'));
      },
    };
    fill(headline, working('Sending'));
    fill(body, chips, summary, where, why, known, details, log);
    return event => handlers[event.event] && handlers[event.event](event);
  }

  function fail(message) {
    fill(headline);
    fill(body, notice(message, 'bad'));
  }

  return {element, begin, fail};
}
