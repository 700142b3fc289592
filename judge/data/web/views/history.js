// Past submissions, from the page and from the command line.
import {get} from '../lib/api.js';
import {sourceFigure} from '../lib/code.js';
import {button, fill, fillLater, h, notice, table, tableRow} from '../lib/dom.js';
import {VERDICTS, duration, memory, moment, problemLink, verdictLabel} from '../lib/format.js';

const PAGE = 50;

function cells(entry, titles) {
  const ran = entry.memory_kib > 0;
  return [
    h('a', {href: `#/history/${entry.id}`, 'aria-label': `Submission ${entry.id}`}, `#${entry.id}`),
    [verdictLabel(entry.verdict), !entry.complete && h('small', {}, ' partial run')],
    ...titles ? [titles.has(entry.problem)
      ? h('a', {href: problemLink(entry.problem)}, titles.get(entry.problem)) : entry.problem] : [],
    entry.language,
    `${entry.passed}/${entry.total}`,
    ran ? duration(entry.cpu_ms) : '–',
    ...titles ? [ran ? memory(entry.memory_kib) : '–'] : [],
    moment(entry.time),
  ];
}

// The newest submissions that match `filter`, with a button for older ones. Without `titles`, a map from problem ids,
// the table is the short one of a single problem.
export async function submissionTable(filter, titles) {
  const fetchPage = more => get(`history?${new URLSearchParams({...filter, ...more, limit: PAGE + 1})}`);
  const entries = await fetchPage({});
  if (entries.length === 0) {
    return h('p', {class: 'empty'},
      filter.verdict || (titles && filter.problem) ? 'No submission matches.' : 'No submissions yet.');
  }
  const rows = page => page.slice(0, PAGE).map(entry => cells(entry, titles));
  const headings = titles ? ['Id', 'Verdict', 'Problem', 'Language', 'Cases', 'Time', 'Memory', 'When']
    : ['Id', 'Verdict', 'Language', 'Cases', 'Time', 'When'];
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
  const titles = new Map((await get('track')).problems.map(problem => [problem.id, problem.title]));
  const filter = {problem: query.get('problem') || '', verdict: query.get('verdict') || ''};
  const list = h('div', {class: 'card'});
  const refresh = () => fillLater(list, () => submissionTable(filter, titles));

  function choice(name, everything, options) {
    const onchange = event => {
      filter[name] = event.target.value;
      history.replaceState(null, '', `#/history?${new URLSearchParams(filter)}`);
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
      h('p', {class: 'lead'}, 'Everything that you submitted, here or with ', h('code', {}, 'judge submit'), '.'),
      h('div', {class: 'row'}, choice('problem', 'All problems', titles),
        choice('verdict', 'All verdicts', Object.entries(VERDICTS))),
      list),
  };
}

export async function submissionView(id) {
  const [entry, track] = await Promise.all([get(`history/${id}`), get('track')]);
  const problem = track.problems.find(each => each.id === entry.problem);
  const facts = [
    ['Verdict', verdictLabel(entry.verdict)],
    ['Problem', problem ? h('a', {href: problemLink(problem.id)}, problem.title) : entry.problem],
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
