// Drafts, which the server keeps. An edit waits in the browser's storage until the server has it.
//
// A draft is {id, language, time, source}. Whoever edits takes an id of its own, so nothing is ever overwritten by
// another tab, and the draft to show is simply the one with the latest time.
import {get, post, problemRoute} from './api.js';
import {keys, load, remove, save} from './storage.js';

export const UNDATED = 2;  // the latest `time` of a draft from an earlier version, which kept no times

const unsent = new Map();  // by id: {problem, draft}, and the `error` of the last try
const otherTabs = new BroadcastChannel('drafts');
let prefix = '';
let sending = Promise.resolve();

export function newId() {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

async function sendAll() {
  for (const [id, entry] of unsent) {
    try {
      await post(`${problemRoute(entry.problem)}/drafts`, entry.draft);
    } catch (error) {
      entry.error = error.message;
      continue;
    }
    if (unsent.get(id) === entry) unsent.delete(id);
    if (load(prefix + id, entry).draft.time <= entry.draft.time) remove(prefix + id);
    if (entry.oldKey) remove(entry.oldKey);
    otherTabs.postMessage(entry.problem);
  }
}

function flush() {
  sending = sending.then(sendAll);
  return sending;
}

// Resolves to why the server does not have it, or to '' once it does.
export async function saveDraft(problem, draft) {
  const entry = {problem, draft};
  entry.inBrowser = save(prefix + draft.id, entry);
  unsent.set(draft.id, entry);
  await flush();
  return (unsent.get(draft.id) || {}).error || '';
}

// Newest first, with those that are not sent yet. `errors` name the files that cannot be read.
export async function listDrafts(problem) {
  await flush();
  const stored = await get(`${problemRoute(problem)}/drafts`);
  const waiting = [...unsent.values()].filter(entry => entry.problem === problem).map(entry => entry.draft);
  return {
    drafts: [...waiting, ...stored.filter(draft => draft.id && !unsent.has(draft.id))].sort((a, b) => b.time - a.time),
    errors: stored.filter(draft => draft.error).map(draft => draft.error),
  };
}

// The edits that the server does not have, as [{problem, draft}].
export function unsentEdits() {
  return [...unsent.values()].reverse();
}

export function onSavedElsewhere(problem, listener) {
  otherTabs.addEventListener('message', event => event.data === problem && listener());
}

// Sends what earlier visits could not, and takes over the drafts that an earlier version kept in the browser.
export function startDrafts(track) {
  prefix = `unsent:${track.key}:`;
  for (const key of keys()) {
    const value = load(key, null);
    const [, problem, language] = key.match(/^draft:(.+):([^:]+)$/) || [];
    if (key.startsWith(prefix) && value) {
      unsent.set(value.draft.id, {...value, inBrowser: true});
    } else if (typeof value === 'string' && track.problems.some(each => each.id === problem)) {
      const time = load(`language:${problem}`, load('language', '')) === language ? UNDATED : UNDATED - 1;
      const draft = {id: newId(), language, time, source: value};
      unsent.set(draft.id, {problem, draft, oldKey: key, inBrowser: true});
    }
  }
  window.addEventListener('beforeunload', event => {
    if ([...unsent.values()].some(entry => !entry.inBrowser)) event.preventDefault();
  });
  flush();
}
