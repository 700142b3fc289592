// A problem: what there is to read, beside the editor and the results.
import {get, problemRoute} from '../lib/api.js';
import {h} from '../lib/dom.js';
import {problemLink} from '../lib/format.js';
import {split} from '../lib/splitter.js';
import {readingPane} from './reading.js';
import {workspace} from './workspace.js';

// The last problem stays alive, so that its results are still there after a visit to the stepper or the history.
let last = null;

function makeView(problem, track) {
  const reading = readingPane(problem, track, code => work.open(code));
  const work = workspace(problem, track, reading.refresh);
  const element = h('div', {class: 'problem'}, split('columns', 44, reading.element, work.element));
  return {problem, reading, work, element};
}

export async function problemView(id, query) {
  const [problem, track] = await Promise.all([get(problemRoute(id)), get('track')]);
  const old = query.has('submission') && await get(`history/${encodeURIComponent(query.get('submission'))}`);
  if (last === null || JSON.stringify(last.problem) !== JSON.stringify(problem)) last = makeView(problem, track);
  const {reading, work, element} = last;
  return {
    title: problem.title,
    element,
    shown() {
      work.shown();
      reading.refresh();
      if (query.has('tab')) reading.select(query.get('tab'));
      if (old) {
        work.open(old);
        history.replaceState(null, '', problemLink(id));  // so that a reload keeps the edits that follow
      }
    },
    hidden: work.hidden,
  };
}
