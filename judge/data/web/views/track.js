// The problems in order, with what is solved and what comes next.
import {get} from '../lib/api.js';
import {h, notice} from '../lib/dom.js';
import {count, difficultyLabel, mainLabel, points, problemLink} from '../lib/format.js';
import {icon} from '../lib/icons.js';

function status(problem, isNext) {
  if (problem.error) return h('span', {class: 'verdict bad'}, 'Cannot be read');
  if (problem.solved) return h('span', {class: 'verdict good'}, 'Solved');
  if (problem.score > 0) return h('span', {class: 'verdict warn'}, `${points(problem)} points`);
  if (problem.attempts > 0) return h('span', {class: 'verdict warn'}, count(problem.attempts, 'attempt'));
  return isNext && h('span', {class: 'verdict info'}, 'Next');
}

function row(problem, index, track) {
  const isNext = problem.id === track.next;
  const titleOf = id => (track.problems.find(each => each.id === id) || {title: id}).title;
  const basis = problem.prerequisites.map(titleOf).join(', ');
  return h('li', {class: problem.solved ? 'solved' : isNext && 'next'}, h('a', {href: problemLink(problem.id)},
    h('span', {class: 'number'}, problem.solved ? icon('check') : index + 1),
    h('span', {class: 'name'}, h('span', {}, h('strong', {}, problem.title), ' ', mainLabel(problem)),
      problem.error ? h('span', {}, problem.error) : h('small', {}, basis ? `Builds on: ${basis}` : '')),
    h('span', {class: 'status'}, status(problem, isNext)),
    difficultyLabel(problem.difficulty)));
}

function overview(track) {
  const total = track.problems.length;
  const solved = track.problems.filter(problem => problem.solved).length;
  const next = track.problems.find(problem => problem.id === track.next);
  return h('div', {class: 'card overview'},
    h('div', {}, h('strong', {id: 'solved-count'}, `${solved} of ${total} solved`),
      h('progress', {max: total, value: solved, 'aria-labelledby': 'solved-count'})),
    next ? h('a', {class: 'button primary', href: problemLink(next.id)},
      `${solved > 0 || next.attempts > 0 ? 'Continue' : 'Start'}: ${next.title}`, icon('next'))
      : solved === total && h('span', {class: 'verdict good'}, icon('check'), 'The track is complete'));
}

// Progress is stored by the kit's folder.
function movedNotice(root) {
  return notice(['You worked on these problems in ', h('code', {}, root), ', which no longer exists. If this kit was ',
    'moved or renamed, nothing is lost: your submissions are in the ',
    h('a', {href: '#/history?kit=all'}, 'history of all kits'), ', and your code is in each problem\'s tab Drafts. ',
    'Move the kit back to see its solved marks and kept cases again.']);
}

export async function trackView() {
  const track = await get('track?cases');
  return {
    title: 'Problems',
    element: h('div', {class: 'page'},
      h('h1', {}, 'Problems'),
      h('p', {class: 'lead'}, track.problems.some(problem => problem.prerequisites.length > 0) &&
        'Take them in order: later problems build on earlier ones. ',
        track.guide && ['New to the topic? Read the ', h('a', {href: '#/guide'}, 'guide'), ', or watch the ',
          h('a', {href: '#/stepper'}, 'stepper'), '.']),
      track.warning && notice(track.warning, 'warn'),
      (track.former_roots || []).map(movedNotice),
      track.problems.length === 0 ? notice('This kit has no problems yet. "judge new ID" makes one.') : [
        overview(track),
        h('ol', {class: 'card track'}, track.problems.map((problem, index) => row(problem, index, track))),
      ]),
  };
}
