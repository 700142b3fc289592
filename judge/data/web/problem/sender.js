// Sends code to the judge, and keeps the events of the newest request, so that a reload can show them again.
import {get, post} from '../lib/api.js';

const POLL_MS = 1000;
const MOST_POLLS = 600;

// A request is the body of a route, with its name as `route`. The page's side is begin(request), which returns the
// function that shows each event; setBusy(flag); and onJudged(), for when a submission has its verdict.
export function makeSender(problem, track, {begin, setBusy, onJudged}) {
  let newest = null;  // {request, events, ended}, and the history's last id before it as `after`
  let busy = false;
  let lastRun = new AbortController();

  const isRecorded = request => request.route === 'submit' && !request.repeat;
  const entries = limit => get(`history?${new URLSearchParams({problem: problem.id, origin: track.origin, limit})}`);

  function changeBusy(value) {
    busy = value;
    setBusy(value);
  }

  // The buttons come back with the verdict, while its explanation is still sought.
  async function send(request) {
    const sent = {request, events: [], ended: false, after: 0};
    const {route, ...body} = request;
    newest = sent;
    lastRun.abort();
    lastRun = new AbortController();
    changeBusy(true);
    const show = begin(request);
    try {
      const [last] = isRecorded(request) ? await entries(1).catch(() => []) : [];
      Object.assign(sent, {after: last ? last.id : 0});
      await post(route, {problem: problem.id, ...body}, event => {
        if (event.event === 'report') onJudged();
        if (sent !== newest) return;
        sent.events.push(event);
        show(event);
        if (['report', 'finished'].includes(event.event)) changeBusy(false);
      }, route === 'run' ? lastRun.signal : null);
      Object.assign(sent, {ended: true});
      if (sent === newest) show({event: 'ended'});
    } catch (error) {
      // This is not kept among the events, because a reload also breaks the connection.
      if (sent === newest) show({event: 'error', error: error.message});
    }
    if (sent === newest) changeBusy(false);
  }

  // The server judges and records a submission whose connection has closed. Resolves to its entry, or to null.
  async function awaitEntry(sent) {
    const {language, source} = sent.request;
    for (let polls = 0; polls < MOST_POLLS && sent === newest; polls += 1) {
      for (const {id} of (await entries(20)).filter(entry => entry.id > sent.after).reverse()) {
        const entry = await get(`history/${id}`);
        if (entry.language === language && entry.source.trim() === source.trim()) return entry;
      }
      await new Promise(resolve => setTimeout(resolve, POLL_MS));
    }
    return null;
  }

  // Shows what state() gave before a reload, and then how that request ended.
  async function resume(sent) {
    newest = sent;
    const show = begin(sent.request);
    sent.events.forEach(show);
    if (sent.ended) return show({event: 'ended'});
    const has = name => sent.events.some(each => each.event === name);
    let last = {event: 'interrupted', isJudged: has('report')};
    if (isRecorded(sent.request) && has('queued') && !has('report')) {
      show({event: 'awaited'});
      const entry = await awaitEntry(sent).catch(() => null);
      if (entry) last = {event: 'recorded', entry};
      onJudged();
    }
    if (sent !== newest) return;
    Object.assign(sent, {events: [...sent.events, last], ended: true});
    show(last);
  }

  // Stops showing the newest request. A submission is still judged and recorded.
  function forget() {
    newest = null;
    lastRun.abort();
    changeBusy(false);
  }

  return {send, resume, forget, isBusy: () => busy, lastRequest: () => newest && newest.request, state: () => newest};
}
