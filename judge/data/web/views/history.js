// Past submissions, from the page and from the command line.
import {get} from '../lib/api.js';
import {sourceFigure} from '../lib/code.js';
import {button, fill, fillLater, h, notice, table, tableRow} from '../lib/dom.js';
import {VERDICTS, duration, entryLabel, memory, moment, points, problemLink} from '../lib/format.js';

const PAGE = 50;

// The entry's problem, if it is one of this kit. Another kit may have a problem of the same id.
function problemOf(entry, track) {
  return entry.origin === track.origin && track.problems.find(problem => problem.id === entry.problem);
}

function problemName(entry, track) {
  const problem = problemOf(entry, track);
  return problem ? h('a', {href: problemLink(problem.id)}, problem.title)
    : h('span', {title: entry.origin}, entry.problem, entry.origin !== track.origin && h('small', {}, ' elsewhere'));
}

function cells(entry, track) {
  const ran = entry.memory_kib > 0;
  return [
    h('a', {href: `#/history/${entry.id}`, 'aria-label': `Submission ${entry.id}`}, `#${entry.id}`),
    entryLabel(entry),
    [points(entry), h('span', {class: 'unit'}, ' points')],
    ...track ? [problemName(entry, track)] : [],
    entry.language,
    `${entry.passed}/${entry.total}`,
    ...track ? [ran ? duration(entry.cpu_ms) : '–', ran ? memory(entry.memory_kib) : '–'] : [],
    moment(entry.time),
  ];
}

// The newest submissions that match `filter`, with a button for older ones. Without a `track`, the table is the
// short one of a single problem.
export async function submissionTable(filter, track) {
  const fetchPage = more => get(`history?${new URLSearchParams({...filter, ...more, limit: PAGE + 1})}`);
  const entries = await fetchPage({});
  if (entries.length === 0) {
    return h('p', {class: 'empty'},
      filter.verdict || (track && filter.problem) ? 'No submission matches.' : 'No submissions yet.');
  }
  const rows = page => page.slice(0, PAGE).map(entry => cells(entry, track));
  const headings = track ? ['Id', 'Verdict', 'Points', 'Problem', 'Language', 'Cases', 'Time', 'Memory', 'When']
    : ['Id', 'Verdict', 'Points', 'Language', 'Cases', 'When'];
  const list = table(headings, rows(entries));
  const footer = h('div', {class: 'more'});
  const olderButton = page => page.length > PAGE &&
    button({onclick: () => fillLater(footer, () => addPage(page[PAGE - 1].id))}, 'Show older');
  async function addPage(before) {
    fill(footer);
    const page = await fetchPage({before});
    list.querySelector('tbody').append(...rows(page).map(tableRow));
    return olderButton(page);
  }
  return h('div', {class: 'submissions'}, list, fill(footer, olderButton(entries)));
}

export async function historyView(_, query) {
  const track = await get('track');
  const filter = Object.fromEntries(['problem', 'verdict', 'kit'].map(name => [name, query.get(name) || '']));
  const list = h('div', {class: 'card'});
  const refresh = () => fillLater(list, () => submissionTable(
    {problem: filter.problem, verdict: filter.verdict, ...filter.kit !== 'all' && {origin: track.origin}}, track));

  function choice(name, everything, options) {
    const onchange = event => {
      filter[name] = event.target.value;
      history.replaceState(history.state, '', `#/history?${new URLSearchParams(filter)}`);
      refresh();
    };
    return h('select', {name, 'aria-label': `Filter by ${name}`, onchange}, [['', everything], ...options].map(
      ([value, label]) => h('option', {value, selected: value === filter[name]}, label)));
  }

  await refresh();
  return {
    title: 'History',
    element: h('div', {class: 'page wide'},
      h('h1', {}, 'History'),
      h('p', {class: 'lead'}, 'What you submitted, here or with ', h('code', {}, 'judge submit'), '.'),
      h('div', {class: 'row'}, choice('problem', 'All problems', track.problems.map(each => [each.id, each.title])),
        choice('verdict', 'All verdicts', Object.entries(VERDICTS)),
        choice('kit', 'This kit', [['all', 'All kits and folders']])),
      list),
  };
}

export async function submissionView(id) {
  const [entry, track] = await Promise.all([get(`history/${id}`), get('track')]);
  const problem = problemOf(entry, track);
  const facts = [
    ['Verdict', entryLabel(entry)],
    ['Points', points(entry)],
    ['Problem', problemName(entry, track)],
    ['Cases', `${entry.passed} of ${entry.total}`],
    ...entry.memory_kib > 0 ? [['Time', duration(entry.cpu_ms)], ['Memory', memory(entry.memory_kib)]] : [],
    ['When', moment(entry.time)],
  ];
  return {
    title: `Submission ${id}`,
    element: h('div', {class: 'page wide'},
      h('h1', {}, `Submission #${id}`),
      h('dl', {class: 'card facts'}, facts.map(([name, value]) => h('div', {}, h('dt', {}, name), h('dd', {}, value)))),
      Boolean(entry.failure) && notice(entry.failure),
      sourceFigure(entry.file, entry, problem &&
        h('a', {class: 'button quiet small', href: `${problemLink(problem.id)}?submission=${id}`},
          'Open in the editor'))),
  };
}
