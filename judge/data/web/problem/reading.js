// The statement, and the help that opens only on request: hints, editorial and references.
import {get, problemRoute} from '../lib/api.js';
import {sourceFigure} from '../lib/code.js';
import {button, fill, fillLater, h, notice} from '../lib/dom.js';
import {difficultyLabel, duration, mainLabel, problemLink} from '../lib/format.js';
import {icon} from '../lib/icons.js';
import {findAnchor, kitLink, prose, scrollToPart, takeTitle} from '../lib/prose.js';
import {tabs} from '../lib/tabs.js';
import {submissionTable} from '../views/history.js';

function render(problem, html, file = 'editorial') {
  const content = prose(html, `problems/${problem.id}/${file}.md`, problem.attachments);
  const heading = takeTitle(content);
  if (file === 'statement' && heading && heading !== problem.title) content.prepend(h('h2', {}, heading));
  return content;
}

// The statement's text, and the PDFs and LaTeX files beside it.
function statementText(problem) {
  const kinds = /\.(pdf|tex)$/i;
  const files = problem.attachments.filter(name => kinds.test(name));
  const formats = [...new Set(files.map(name => (/pdf$/i.test(name) ? 'PDF' : 'LaTeX')))].join(' and ');
  const links = files.length > 0 && h('p', {class: 'row downloads'}, files.map(name =>
    h('a', {class: 'button', ...kitLink({path: `problems/${problem.id}/${name}`})}, `Download ${name}`)));
  if (problem.statement) {
    const text = render(problem, problem.statement, 'statement');
    const isSource = text.children.length === 1 && problem.statement.includes('<pre><code class="language-latex">');
    return [isSource && notice('This statement came as LaTeX, and is shown as it was written.'), links, text];
  }
  return links ? [notice(`This problem's statement comes only as ${formats}.`), links]
    : h('p', {class: 'empty'}, 'This problem has no statement.');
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
    h('div', {class: 'row'}, mainLabel(problem), difficultyLabel(problem.difficulty),
      h('span', {class: 'tag'}, `${duration(problem.time_limit_ms)} of CPU`),
      h('span', {class: 'tag'}, `${problem.memory_limit_mb} MB`),
      Boolean(problem.input_file) && h('span', {class: 'tag'}, `reads ${problem.input_file}`),
      Boolean(problem.output_file) && h('span', {class: 'tag'}, `writes ${problem.output_file}`), solvedMark),
    statementText(problem),
  ];
}

// A button that gives way to what `load` resolves to. The element's open() does the same. After a failure the
// button stays.
function onRequest(warning, label, load) {
  const element = h('div', {class: 'on-request', tabindex: -1});
  const onclick = () => element.open().then(() => element.focus({preventScroll: true}));
  const offer = words => fill(element, h('div', {class: 'empty'}, words, button({onclick}, label)));
  let opening = null;
  element.open = () => {
    opening = opening || load().then(content => fill(element, content).classList.add('open'), error => {
      opening = null;
      offer(notice(error.message, 'bad'));
    });
    return opening;
  };
  return offer(h('p', {}, warning));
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
  return onRequest(`The editorial explains the whole solution of “${problem.title}”.`, 'Show the editorial',
    async () => [h('h1', {}, problem.title),
      render(problem, (await get(`${problemRoute(problem.id)}/editorial`)).html)]);
}

// Says which references would not be accepted, and what they do solve.
function partialReferences(files) {
  const list = items => new Intl.ListFormat('en').format(items);
  const partial = files.filter(file => file.groups.length > 0);
  const scope = ({groups}) => `${groups.length > 1 ? 'groups' : 'group'} ${list(groups.map(name => `“${name}”`))}`;
  return partial.length > 0 && notice([[...new Set(partial.map(scope))].map(groups => {
    const names = partial.filter(file => scope(file) === groups).map(file => file.file);
    return `${list(names)} can solve only the ${groups}, and would not be accepted. `;
  }), partial.length < files.length && 'The other references solve every case.']);
}

function references(problem, openInEditor) {
  return onRequest('The references give the whole solution away.', 'Show the references', async () => {
    const files = await get(`${problemRoute(problem.id)}/references`);
    const address = file => `#/files/solutions/${encodeURIComponent(problem.id)}/${encodeURIComponent(file.file)}`;
    const shown = h('div');
    const show = file => fill(shown, sourceFigure(
      file.groups.length > 0 ? `Solves only: ${file.groups.join(', ')}` : 'Solves every case', file,
      h('a', {class: 'button quiet small', href: address(file)}, 'Full width'),
      button({class: 'quiet small', onclick: () => openInEditor(file)}, 'Open in the editor')));
    const first = files.find(file => file.groups.length === 0) || files[0];
    show(first);
    return [partialReferences(files), h('div', {class: 'row'}, h('label', {}, 'File ',
      h('select', {name: 'reference', onchange: event => show(files[event.target.selectedIndex])},
        files.map(file => h('option', {selected: file === first}, file.file))))), shown];
  });
}

// refresh() brings what depends on the history up to date.
export function readingPane(problem, track, openInEditor) {
  const solvedMark = h('span');
  const submissions = h('div');
  const editorialPanel = editorial(problem);
  const {list, panels, select, place, restore} = tabs('About the problem', [
    {id: 'statement', label: 'Statement', content: statement(problem, track, solvedMark)},
    problem.hints > 0 && {id: 'hints', label: 'Hints', content: hintsFrom(problem, 1)},
    problem.has_editorial && {id: 'editorial', label: 'Editorial', content: editorialPanel},
    problem.has_references && {id: 'references', label: 'References', content: references(problem, openInEditor)},
    {id: 'submissions', label: 'Submissions', content: submissions},
  ].filter(Boolean));

  function refresh() {
    fillLater(submissions, () => submissionTable({problem: problem.id, origin: track.origin}));
    get('track').then(({problems}) => fill(solvedMark, problems.some(each => each.id === problem.id && each.solved) &&
      h('span', {class: 'verdict good'}, icon('check'), 'Solved')), () => {});  // the submissions report a failure
  }

  // For each tab, how many of its parts were opened on request. reopen() takes that list.
  const openParts = () => panels.map(panel => panel.querySelectorAll('.on-request.open').length);
  const reopen = counts => Promise.all(panels.map(async (panel, index) => {
    for (let left = counts[index]; left > 0; left -= 1) {
      const part = panel.querySelector('.on-request:not(.open)');
      if (part) await part.open();
    }
  }));

  // Shows the tab or the heading that a link names. A link into the editorial is a request for it.
  async function goTo(query) {
    const [tab, anchor] = [query.get('tab'), query.get('anchor')];
    if (tab === 'editorial' && /^hint/.test(anchor)) return select('hints');
    if (tab) select(tab);
    if (!anchor) return;
    if (tab === 'editorial' && problem.has_editorial) await editorialPanel.open();
    scrollToPart(findAnchor(panels.find(each => !each.hidden), anchor));
  }

  const element = h('section', {class: 'card pane reading', 'aria-label': 'Problem'}, list, panels);
  return {element, refresh, goTo, place, restore, openParts, reopen};
}
