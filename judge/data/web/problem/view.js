// A problem: what there is to read, beside the editor and the results.
import {get, problemRoute} from '../lib/api.js';
import {h} from '../lib/dom.js';
import {listDrafts} from '../lib/drafts.js';
import {problemLink} from '../lib/format.js';
import {split} from '../lib/splitter.js';
import {readingPane} from './reading.js';
import {workspace} from './workspace.js';

// By id. A problem stays alive once opened, so its verdict arrives, and its hints and its undo are there on return.
const opened = new Map();

function makeView(problem, track, stored) {
  const reading = readingPane(problem, track, code => work.open(code));
  const work = workspace(problem, track, stored, reading.refresh);
  const element = h('div', {class: 'problem'}, split('columns', 44, reading.element, work.element));
  return {problem, reading, work, element};
}

export async function problemView(id, query) {
  const [problem, track] = await Promise.all([get(problemRoute(id)), get('track')]);
  const old = query.has('submission') && await get(`history/${encodeURIComponent(query.get('submission'))}`);
  const stored = await listDrafts(id).catch(error => ({drafts: [], errors: [error.message]}));
  if (!opened.has(id) || JSON.stringify(opened.get(id).problem) !== JSON.stringify(problem)) {
    opened.set(id, makeView(problem, track, stored));
  }
  const {reading, work, element} = opened.get(id);
  return {
    title: problem.title,
    element,
    shown(isReturn, place) {
      work.shown(stored.drafts);
      reading.refresh();
      reading.restore(place);
      if (!isReturn) reading.goTo(query);
      if (old) {
        work.open(old);
        history.replaceState(history.state, '', problemLink(id));  // so that a reload keeps the edits that follow
      }
    },
    hidden() {
      work.hidden();
      return reading.place();
    },
  };
}
