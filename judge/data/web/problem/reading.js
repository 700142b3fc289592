// The statement, and the help that opens only on request: hints, editorial and references.
import {get, problemRoute} from '../lib/api.js';
import {sourceFigure} from '../lib/code.js';
import {button, fill, fillLater, h} from '../lib/dom.js';
import {difficultyLabel, duration, problemLink} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {prose, takeTitle} from '../lib/prose.js';
import {tabs} from '../lib/tabs.js';
import {submissionTable} from '../views/history.js';

function render(problem, html) {
  const content = prose(html, problemRoute(problem.id));
  takeTitle(content);
  return content;
}

function neighbourLink(problem, direction) {
  const label = problem && `${direction === 'next' ? 'Next' : 'Previous'} problem: ${problem.title}`;
  return problem &&
    h('a', {class: 'button quiet', href: problemLink(problem.id), title: label, 'aria-label': label}, icon(direction));
}

function statement(problem, track, solvedMark) {
  const place = track.problems.findIndex(each => each.id === problem.id);
  return [
    h('div', {class: 'title'}, h('h1', {}, `${place + 1}. ${problem.title}`),
      neighbourLink(track.problems[place - 1], 'previous'), neighbourLink(track.problems[place + 1], 'next')),
    h('div', {class: 'row'}, difficultyLabel(problem.difficulty),
      h('span', {class: 'tag'}, `${duration(problem.time_limit_ms)} of CPU`),
      h('span', {class: 'tag'}, `${problem.memory_limit_mb} MB`), solvedMark),
    problem.statement ? render(problem, problem.statement) : h('p', {class: 'empty'}, 'This problem has no statement.'),
  ];
}

// A button that gives way to what `load` resolves to.
function onRequest(warning, label, load) {
  const element = h('div', {tabindex: -1});
  const onclick = async () => {
    await fillLater(element, load);
    element.focus({preventScroll: true});
  };
  return fill(element, h('div', {class: 'empty'}, h('p', {}, warning), button({onclick}, label)));
}

function hintsFrom(problem, number) {
  const warning = number === 1 ? 'Each hint gives away a little more.' : 'Still stuck?';
  return number <= problem.hints && onRequest(warning, `Show hint ${number} of ${problem.hints}`, async () => {
    const {html} = await get(`${problemRoute(problem.id)}/hints/${number}`);
    return [h('section', {class: 'hint'}, h('h2', {}, `Hint ${number}`), render(problem, html)),
      hintsFrom(problem, number + 1)];
  });
}

function editorial(problem) {
  return onRequest('The editorial explains the whole solution.', 'Show the editorial',
    async () => render(problem, (await get(`${problemRoute(problem.id)}/editorial`)).html));
}

function references(problem, openInEditor) {
  return onRequest('The references are complete, accepted programs.', 'Show the references', async () => {
    const files = await get(`${problemRoute(problem.id)}/references`);
    const address = file => `#/files/solutions/${encodeURIComponent(problem.id)}/${encodeURIComponent(file.file)}`;
    const shown = h('div');
    const show = file => fill(shown, sourceFigure(
      file.groups.length > 0 ? `Solves only: ${file.groups.join(', ')}` : 'Solves every case', file,
      h('a', {class: 'button quiet small', href: address(file)}, 'Full width'),
      button({class: 'quiet small', onclick: () => openInEditor(file)}, 'Open in the editor')));
    show(files[0]);
    return [h('div', {class: 'row'}, h('label', {}, 'File ',
      h('select', {name: 'reference', onchange: event => show(files[event.target.selectedIndex])},
        files.map(file => h('option', {}, file.file))))), shown];
  });
}

// refresh() brings what depends on the history up to date.
export function readingPane(problem, track, openInEditor) {
  const solvedMark = h('span');
  const submissions = h('div');
  const {list, panels, select} = tabs('About the problem', [
    {id: 'statement', label: 'Statement', content: statement(problem, track, solvedMark)},
    problem.hints > 0 && {id: 'hints', label: 'Hints', content: hintsFrom(problem, 1)},
    problem.has_editorial && {id: 'editorial', label: 'Editorial', content: editorial(problem)},
    problem.has_references && {id: 'references', label: 'References', content: references(problem, openInEditor)},
    {id: 'submissions', label: 'Submissions', content: submissions},
  ].filter(Boolean));

  function refresh() {
    fillLater(submissions, () => submissionTable({problem: problem.id}));
    fillLater(solvedMark, async () => {
      const solved = (await get('track')).problems.some(each => each.id === problem.id && each.solved);
      return solved && h('span', {class: 'verdict good'}, icon('check'), 'Solved');
    });
  }

  return {element: h('section', {class: 'card pane reading', 'aria-label': 'Problem'}, list, panels), select, refresh};
}
