// Shows the events of a submission or a run as they arrive.
import {button, fill, h, notice, table} from '../lib/dom.js';
import {
  VERDICTS, count, duration, memory, points, problemLink, verdictIcon, verdictLabel, verdictTone,
} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {explanationSection, knownMistake, locationSection} from './explanation.js';
import {comparison, logFigure} from './texts.js';

const MOST_CHIPS = 400;
const [SHORTEST_LONGER_SEARCH, LONGEST_SEARCH] = [30, 3600];  // seconds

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

// Offers to judge the groups that a failure has left unfinished, and that need no group that has failed.
function remainingGroups({groups, verdict}, resend) {
  const isLost = group => (group.verdict || 'AC') !== 'AC' ||
    groups.some(other => (group.unmet || []).includes(other.name) && isLost(other));
  const open = groups.filter(group => !group.verdict && group.score < group.points && !isLost(group));
  if (open.length === 0 || ['CE', 'JE'].includes(verdict)) return null;
  const worth = count(open.reduce((sum, group) => sum + group.points - group.score, 0), 'point');
  const onclick = () => resend({all_groups: true, record: true, locate: false});
  const names = `${open.length > 1 ? 'groups' : 'group'} ${open.map(group => `“${group.name}”`).join(', ')}`;
  return h('p', {class: 'remaining'}, `Judging stopped, but the ${names} could still earn ${worth}. `,
    button({class: 'small', onclick}, 'Judge the other groups'));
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

// `actions` has goToLine(number), useAsInput(text, debug), onKept() and resend(changes), which repeats the last
// request with some of its fields changed.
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
  function begin({route, debug, canDebug, locate, explain_seconds: seconds = problem.explain_seconds}, markLine) {
    const chips = h('ol', {class: 'chips', 'aria-label': 'Cases'});
    const [summary, where, why, known, details, log] = Array.from({length: 6}, () => h('div'));
    let drawn = '';
    const cases = [];
    let total = 0;
    const announce = (verdict, ...rest) => fill(headline, h('h2', {}, verdict),
      h('span', {}, rest.filter(Boolean).map((part, index) => [index > 0 && ' · ', part])));
    const build = debug && 'debug build';
    const seeking = () => h('p', {}, working('Looking for the cause'));
    // The same code is judged again, but not recorded again.
    const repeat = changes => actions.resend({...route === 'submit' && {record: false, locate: false}, ...changes});
    const longer = Math.min(LONGEST_SEARCH, Math.max(SHORTEST_LONGER_SEARCH, 4 * seconds));
    const searchLonger = longer > seconds && {seconds: longer, start: () => repeat({explain_seconds: longer})};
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
          // After a failure, cases may have been skipped, so the count no longer gives a case's number.
          const number = details.children.length === 0 ? `Test ${cases.length} of ${total}: ` : '';
          details.append(caseDetails(result, number + result.name, problem));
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
        fill(summary, groupScores(report), remainingGroups(report, actions.resend), warning && notice(warning, 'warn'),
          report.verdict === 'AC' && h('p', {}, nextProblemLink(problem, track)));
        fill(why, explaining && seeking());
        fill(where, explaining && !locate &&
          h('p', {}, button({id: 'locate', class: 'small', onclick: () => repeat({locate: true})},
            'Find the line to change')));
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
        fill(why, explanationSection(explanation, problem, {...actions, searchLonger}));
        reveal(mistake ? known : why, why);
        if (!explanation.fault) return;
        sanitizersSawFault = explanation.fault.sanitizer;
        markLine(explanation.fault.line, `This line ${explanation.fault.cause}`);
      },
      // The next three come from sender.js, after a reload has cut a request short.
      awaited: () => fill(headline, working('Still judging')),
      recorded({entry}) {
        announce(verdictLabel(entry.verdict), h('strong', {}, `${points(entry)} points`),
          entry.verdict !== 'CE' && `${entry.passed} of ${entry.total} cases passed`);
        fill(chips);
        fill(summary, Boolean(entry.failure) && h('p', {}, entry.failure), h('p', {}, entry.verdict === 'AC'
          ? nextProblemLink(problem, track) : button({class: 'small', onclick: () => repeat({})}, 'Show the details')));
      },
      interrupted({isJudged}) {
        if (headline.querySelector('.working')) announce('Not finished');
        if (where.querySelector('.working')) fill(where);
        if (drawn !== '' && !locate) return;
        const onclick = () => (isJudged ? repeat({locate}) : actions.resend({}));
        fill(drawn === '' ? why : where,
          notice(['The page was reloaded before this had finished. ', button({class: 'small', onclick}, 'Run again')]));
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
