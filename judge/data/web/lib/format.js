// Verdicts and figures as the page words them.
import {h} from './dom.js';
import {icon} from './icons.js';

export const VERDICTS = {
  AC: 'Accepted',
  WA: 'Wrong answer',
  TLE: 'Time limit exceeded',
  MLE: 'Memory limit exceeded',
  OLE: 'Output limit exceeded',
  RE: 'Runtime error',
  CE: 'Compile error',
  JE: 'Judge error',
};

export function verdictTone(code) {
  return {AC: 'good', WA: 'bad', RE: 'bad'}[code] || 'warn';
}

export function verdictIcon(code) {
  return icon(code === 'AC' ? 'check' : 'cross');
}

export function verdictLabel(code) {
  return h('span', {class: `verdict ${verdictTone(code)}`}, verdictIcon(code), VERDICTS[code] || code);
}

// Only a run of all the cases, under the problem's own limits, is "Accepted".
export function entryLabel({verdict, complete}) {
  if (complete) return verdictLabel(verdict);
  return verdict === 'AC' ? h('span', {class: 'verdict warn'}, icon('dot'), 'Passed a partial run')
    : [verdictLabel(verdict), h('small', {}, ' partial run')];
}

export function points({score, max_score: most}) {
  return [score, most].map(number => number.toLocaleString('en', {maximumFractionDigits: 2})).join(' of ');
}

export function difficultyLabel(difficulty) {
  return Boolean(difficulty) && h('span', {class: `tag ${difficulty}`}, difficulty);
}

export function mainLabel(problem) {
  return Boolean(problem.main) && h('span', {class: 'tag main'}, 'main problem');
}

function rounded(value) {
  return (value < 10 ? Number(value.toPrecision(2)) : Math.round(value)).toLocaleString('en');
}

export function duration(ms) {
  if (ms >= 3600000) return `${rounded(ms / 3600000)} h`;
  return ms < 1000 ? `${rounded(ms)} ms` : `${rounded(ms / 1000)} s`;
}

export function memory(kib) {
  return `${rounded(kib / 1024)} MB`;
}

export function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

export function moment(time) {
  const date = new Date(time);
  const detail = date.getFullYear() === new Date().getFullYear() ? {hour: 'numeric', minute: '2-digit'}
    : {year: 'numeric'};
  return h('time', {datetime: time, title: date.toLocaleString()},
    date.toLocaleString([], {month: 'short', day: 'numeric', ...detail}));
}

export function problemLink(id) {
  return `#/problems/${encodeURIComponent(id)}`;
}
