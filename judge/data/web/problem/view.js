// A problem: what there is to read, beside the editor and the results.
import {get, problemRoute} from '../lib/api.js';
import {h} from '../lib/dom.js';
import {listDrafts} from '../lib/drafts.js';
import {problemLink} from '../lib/format.js';
import {split} from '../lib/splitter.js';
import {acrossReloads} from '../lib/storage.js';
import {readingPane} from './reading.js';
import {workspace} from './workspace.js';

// By id. A problem stays alive once opened, so its verdict arrives, and its hints and its undo are there on return.
const opened = new Map();

async function makeView(problem, track, stored) {
  const reading = readingPane(problem, track, code => work.open(code));
  const work = workspace(problem, track, stored, reading.refresh);
  const element = h('div', {class: 'problem'}, split('columns', 44, reading.element, work.element));
  const earlier = acrossReloads(`problems/${problem.id}`, null,
    () => ({parts: reading.openParts(), work: work.state()}));
  if (earlier && !opened.has(problem.id)) {
    work.resume(earlier.work);
    await reading.reopen(earlier.parts);
  }
  return {problem, reading, work, element, top: 0};
}

// Brings the problem's entry in `opened` up to date, and returns its drafts. Returns null if the server does not
// answer but the problem was open before, since its editor may contain the only copy of an edit.
async function load(id) {
  let problem = null;
  let track = null;
  try {
    [problem, track] = await Promise.all([get(problemRoute(id)), get('track')]);
  } catch (error) {
    if (error.isDisconnected && opened.has(id)) return null;
    throw error;
  }
  const stored = await listDrafts(id).catch(error => ({drafts: [], errors: [error.message]}));
  if (!opened.has(id) || JSON.stringify(opened.get(id).problem) !== JSON.stringify(problem)) {
    opened.set(id, await makeView(problem, track, stored));
  }
  return stored.drafts;
}

export async function problemView(id, query) {
  const drafts = await load(id);
  const old = query.has('submission') && await get(`history/${encodeURIComponent(query.get('submission'))}`);
  const view = opened.get(id);
  const {problem, reading, work, element} = view;
  return {
    title: problem.title,
    element,
    top: query.has('resume') ? view.top : 0,
    place: reading.place,
    shown(isReturn, place) {
      work.shown(drafts);
      reading.refresh();
      reading.restore(place);
      if (!isReturn) reading.goTo(query);
      if (old) {
        work.open(old);
        history.replaceState(history.state, '', problemLink(id));  // so that a reload keeps the edits that follow
      }
    },
    hidden() {
      view.top = window.scrollY;
      work.hidden();
    },
  };
}
