// Saves every edit of a problem, follows edits that are made elsewhere, and lists the earlier drafts.
import {get, problemRoute} from '../lib/api.js';
import {sourceFigure} from '../lib/code.js';
import {button, fill, fillLater, h, notice} from '../lib/dom.js';
import {UNDATED, listDrafts, newId, onSavedElsewhere, saveDraft} from '../lib/drafts.js';
import {count, moment} from '../lib/format.js';

const PAUSE_MS = 3000;  // after a longer one, another browser may have been at work

// `stored` is what listDrafts gave. The editor's side is {show(language, source), open(draft)}: the first
// changes a text without counting as an edit, and the second as one.
export function draftKeeper(problem, track, stored, editor) {
  const isShipped = track.origin === '';
  const status = h('span', {class: 'saved'});
  const message = h('div', {class: 'draft-message'},
    stored.errors.length > 0 && notice(`A draft cannot be read: ${stored.errors[0]}`, 'warn'));
  const list = h('div', {class: 'drafts'});
  const texts = new Map();  // by language id: the `source`, its `time`, and the `id` under which edits are saved
  const ownIds = new Set();
  let {drafts} = stored;
  let lastEdit = 0;

  const newest = language => drafts.find(draft => draft.language === language);
  const starter = language => problem.languages.find(each => each.id === language).starter;

  function textOf(language) {
    const {source, time} = newest(language) || {source: starter(language), time: 0};
    if (!texts.has(language)) texts.set(language, {source, time, id: null});
    return texts.get(language);
  }

  function offerBack(words, draft) {
    fill(message, notice([words, ' ', button({class: 'small', onclick: () => editor.open(draft)}, 'Bring it back'),
      button({class: 'small quiet', onclick: () => fill(message)}, 'Dismiss')]));
  }

  function follow(latest) {
    const isNews = draft => !ownIds.has(draft.id) &&
      !drafts.some(each => each.id === draft.id && each.time >= draft.time);
    for (const [language, text] of texts) {
      const other = latest.find(draft => draft.language === language && isNews(draft));
      if (!other || other.source === text.source) continue;
      if (other.time > text.time) {
        Object.assign(text, {source: other.source, time: other.time, id: null});
        editor.show(language, other.source);
        fill(status, 'Updated from another tab');
      } else {
        offerBack('Another tab had changed this draft. Its text is kept under Drafts.', other);
      }
    }
    drafts = latest;
  }

  // A judge that does not answer is reported by the next save.
  const check = () => listDrafts(problem.id).then(latest => follow(latest.drafts), () => {});

  // With `replaces`, the text before this edit stays a draft of its own.
  async function edited(language, source, replaces) {
    const text = textOf(language);
    if (source === text.source) return;
    if (replaces && text.source.trim() !== '' && text.source !== starter(language)) {
      offerBack('The text that was here is kept under Drafts.', {language, source: text.source});
    }
    const time = Math.max(Date.now(), lastEdit + 1, ...drafts.slice(0, 1).map(draft => draft.time + 1));
    const paused = time - lastEdit > PAUSE_MS;
    lastEdit = time;
    Object.assign(text, {source, time, id: text.id === null || replaces ? newId() : text.id});
    ownIds.add(text.id);
    fill(status, 'Saving');
    const error = await saveDraft(problem.id, {id: text.id, language, time, source});
    if (paused && !error) check();
    if (time !== lastEdit) return;
    fill(status, error ? h('span', {class: 'verdict warn'}, 'Draft not saved') : 'Draft saved');
    if (error) {
      fill(message, notice(`${error} This edit is only in this browser, and is sent when you open the judge on the ` +
        'same port. If the port changes, copy your code first.', 'warn'));
    } else if (message.querySelector('.warn')) {
      fill(message);
    }
    if (list.offsetParent !== null) showList();
  }

  function row(draft) {
    const language = problem.languages.find(each => each.id === draft.language);
    const shown = h('div');
    const isCurrent = language !== undefined && textOf(language.id).source === draft.source;
    return h('li', {}, h('details', {ontoggle: () => fill(shown, sourceFigure('Source', draft))},
      h('summary', {}, h('strong', {}, language ? language.name : draft.language), ' · ',
        draft.time > UNDATED ? moment(new Date(draft.time).toISOString()) : 'from this browser', ' · ',
        count(draft.source.trimEnd().split('\n').length, 'line'), isCurrent && ' · current'), shown),
    button({class: 'small', onclick: () => editor.open(draft)}, isCurrent ? 'Open' : 'Bring back'));
  }

  function rowsOf(some) {
    const seen = new Set();
    return some.filter(({language, source}) => seen.size < seen.add(`${language}\n${source}`).size).map(row);
  }

  // Drafts are stored by the kit's folder, so after the kit is moved they look like those of another kit.
  async function draftsElsewhere() {
    return isShipped ? [] : (await get(`${problemRoute(problem.id)}/other-drafts`)).filter(draft => draft.id);
  }

  function showList() {
    fillLater(list, async () => {
      const latest = await listDrafts(problem.id);
      follow(latest.drafts);
      const [rows, others] = [drafts, await draftsElsewhere()].map(rowsOf);
      return [latest.errors.map(error => notice(error, 'warn')), rows.length > 0 ? h('ol', {}, rows)
        : h('p', {class: 'empty'}, 'What you write is kept here, and so is whatever gets replaced.'),
      others.length > 0 && h('section', {class: 'elsewhere'},
        h('h3', {}, 'From another kit, or from this one before it was moved'), h('ol', {}, others))];
    });
  }

  function mentionElsewhere(others) {
    if (others.length === 0 || lastEdit > 0) return;
    message.append(notice('There are drafts for a problem of this name in another folder. If you moved or renamed ' +
      'this kit, bring them back from the tab Drafts.'));
  }

  if (drafts.length === 0) draftsElsewhere().then(mentionElsewhere, () => {});
  onSavedElsewhere(problem.id, check);
  return {
    status, message, list, showList, follow, check, edited,
    sourceOf: language => textOf(language).source,
    hasDraft: language => textOf(language).source !== starter(language),
  };
}
