// Shows the events of a submission or a run as they arrive.
import {button, fill, h, notice, table} from '../lib/dom.js';
import {
  VERDICTS, count, duration, memory, points, problemLink, verdictIcon, verdictLabel, verdictTone,
} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {compileErrorSection, explanationSection, knownMistake, locationSection} from './explanation.js';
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
  const onclick = () => resend({all_groups: true, repeat: false, locate: false});
  const names = `${open.length > 1 ? 'groups' : 'group'} ${open.map(group => `“${group.name}”`).join(', ')}`;
  return h('p', {class: 'remaining'}, `Judging stopped, but the ${names} could still earn ${worth}. `,
    button({class: 'small', onclick}, 'Judge the other groups'));
}

function nextProblemLink(problem, track) {
  const next = track.problems[track.problems.findIndex(each => each.id === problem.id) + 1];
  return next && h('a', {class: 'button', href: problemLink(next.id)}, `Next: ${next.title}`, icon('next'));
}

// Offers to repeat a search that has used up its `seconds`. `start` takes the new budget.
function longerButton(seconds, start) {
  const longer = Math.round(Math.min(LONGEST_SEARCH, Math.max(SHORTEST_LONGER_SEARCH, 4 * seconds)));
  return longer > seconds &&
    h('p', {}, button({class: 'small', onclick: () => start(longer)}, `Search longer (${longer} s)`));
}

function compilerLog(summary, log) {
  return Boolean(log) && h('details', {}, h('summary', {}, summary), logFigure('Compiler', log));
}

function introduction() {
  const keys = (...names) => names.map(name => h('kbd', {}, name));
  return h('div', {class: 'empty'},
    h('p', {}, 'Run your code on the samples, or submit it to be judged on every case.'),
    h('p', {class: 'row keys'}, h('span', {}, keys('Ctrl', 'Enter'), ' submit'),
      h('span', {}, keys('Ctrl', '\''), ' run'), h('span', {}, keys('Esc'), ' leave the editor')));
}

// `actions` has goToLine(number), useAsInput(text, debug), onKept(), reset() and resend(changes), which repeats the
// last request for the editor's code, with some of its fields changed.
export function resultsPanel(problem, track, actions) {
  const headline = h('div', {class: 'headline', role: 'status'});
  const outdated = h('span', {class: 'tag outdated', hidden: true}, 'for an earlier version of your code');
  const [offer, scores] = [h('div'), h('div')];
  // The verdict, the points and the buttons for the next step stay in view while the rest scrolls.
  const header = h('header', {}, h('div', {class: 'row'}, headline, outdated, offer), scores);
  const body = h('div', {}, introduction());
  const element = h('div', {class: 'results'}, header, body);
  let sanitizersSawFault = false;

  // Scrolls the panel, never the page, until `part` shows, but not so far that `first` goes beneath the header.
  function reveal(part, first = part) {
    const [box, panel] = [part.getBoundingClientRect(), element.parentNode.getBoundingClientRect()];
    const room = first.getBoundingClientRect().top - header.getBoundingClientRect().bottom;
    element.parentNode.scrollBy(0, Math.max(0, Math.min(box.bottom - panel.bottom, room)));
  }

  function replaceAll(...parts) {
    [headline, offer, scores].forEach(part => fill(part));
    fill(body, parts);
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
    // A repeated submission is recorded only if its code or its result has changed.
    const repeat = changes => actions.resend({...route === 'submit' && {repeat: true, locate: false}, ...changes});
    const searchLonger = longerButton(seconds, longer => repeat({explain_seconds: longer}));
    const progress = () => fill(headline, working(`Running case ${Math.min(cases.length + 1, total)} of ${total}`));

    function drawReason(explanation) {
      const {kind, summary: sentence, notes, input, fault} = explanation;
      const content = JSON.stringify([kind, sentence, notes, input, fault]);
      if (content === drawn) return;
      drawn = content;
      fill(why, explanationSection(explanation, problem, {...actions, searchLonger}));
      if (!fault) return;
      sanitizersSawFault = fault.sanitizer;
      markLine(fault.line, `This line ${fault.cause}`);
    }

    const handlers = {
      queued: ({position}) => position > 0 && fill(headline, working(`Waiting: number ${position} in the queue`)),
      compiling: () => fill(headline, working('Compiling')),
      compiled(event) {
        total = event.total;
        if (event.ok) {
          progress();
          if (route === 'submit') fill(chips, Array.from({length: Math.min(total, MOST_CHIPS)}, pendingChip));
          fill(log, compilerLog('Compiler warnings', event.log));
          return;
        }
        announce(verdictLabel('CE'));
        fill(log, compileErrorSection(event.error, actions), compilerLog('All compiler messages', event.log));
        if (event.error.line) markLine(event.error.line, event.error.message);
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
          cases.length > 0 && `${report.passed} of ${report.total} cases passed`,
          report.verdict === 'AC' && usage(cases));
        fill(scores, groupScores(report), remainingGroups(report, actions.resend));
        fill(summary, warning && notice(warning, 'warn'),
          report.verdict === 'AC' && h('p', {}, nextProblemLink(problem, track)));
        fill(why, explaining && seeking());
        details.append(caseTable(cases) || '');
      },
      working: ({label}) => fill(where, h('p', {}, working(label[0].toUpperCase() + label.slice(1)))),
      // It comes again whenever more is known. What has not changed is left alone, as the user may be at it.
      explanation({explanation}) {
        const {mistake, edit, line_search: search} = explanation;
        fill(offer, explanation.offers_to_locate &&
          button({id: 'locate', class: 'small', onclick: () => repeat({locate: true})}, 'Find the line to change'));
        fill(known, mistake && knownMistake(mistake, problem));
        drawReason(explanation);
        if (!search) return reveal(mistake ? known : why, why);
        fill(where, locationSection(search, edit, actions), search.outcome === 'out-of-time' &&
          longerButton(search.seconds, longer => repeat({locate: true, locate_seconds: longer})));
        if (edit) markLine(edit.line, 'One small change on this line makes every case pass');
        element.parentNode.scrollTo(0, 0);
        reveal(where);
      },
      // The next four come from sender.js: the first after the last event, and the others after a reload has cut a
      // request short.
      ended: () => [where, why].filter(part => part.querySelector('.working')).forEach(part => fill(part)),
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
    replaceAll(chips, summary, where, why, known, details, log);
    fill(headline, working('Sending'));
    return event => handlers[event.event] && handlers[event.event](event);
  }

  return {
    element,
    begin,
    clear: () => replaceAll(introduction()),
    fail: message => replaceAll(notice(message, 'bad')),
    setOutdated: isOutdated => outdated.toggleAttribute('hidden', !isOutdated),
  };
}
