// Draws the Aho-Corasick trie from left to right, with its failure links.
import {classes, fill, h, svg} from '../lib/dom.js';
import {ROOT, TRIE_LISTING, traceAhoCorasick} from './aho_corasick.js';
import {board, lane, positionList} from './parts.js';

const [RADIUS, COLUMN, ROW, MARGIN] = [16, 92, 62, 40];

// Each node's [x, y]: a leaf has a row of its own, and a parent shares that of its first child.
function layOut(nodes) {
  const places = [];
  let row = 0;
  (function place(node) {
    places[node] = [MARGIN + nodes[node].depth * COLUMN, MARGIN + row * ROW];
    if (nodes[node].children.size === 0) row += 1;
    for (const child of nodes[node].children.values()) place(child);
  })(ROOT);
  return places;
}

function towards([x, y], [toX, toY], distance) {
  const share = distance / Math.hypot(toX - x, toY - y);
  return [x + (toX - x) * share, y + (toY - y) * share];
}

function edgePath([x, y], [toX, toY]) {
  return y === toY ? `M${x},${y} H${toX}` : `M${x},${y} V${toY - 20} q0,20 20,20 H${toX}`;
}

// An arc that bows to one side, clear of the edges, with a head at its end.
function arrow(from, to) {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const straight = (dx === 0 || dy === 0) && Math.hypot(dx, dy) > ROW;  // it would lie on an edge or cross nodes
  const bow = straight ? 52 / Math.hypot(dx, dy) : 0.12;
  const bend = [from[0] + dx / 2 - dy * bow, from[1] + dy / 2 + dx * bow];
  const tip = towards(to, bend, RADIUS + 2);
  const base = towards(tip, bend, 9);
  const wing = side => [base[0] + side * (tip[1] - base[1]) * 0.45, base[1] - side * (tip[0] - base[0]) * 0.45];
  return [svg('path', {d: `M${towards(from, bend, RADIUS)} Q${bend} ${base}`}),
    svg('polygon', {points: [tip, wing(1), wing(-1)].join(' ')})];
}

function drawNode(node, [x, y]) {
  return svg('g', {}, svg('title', {}, node.prefix || 'root'), svg('circle', {cx: x, cy: y, r: RADIUS}),
    node.ends.length > 0 && svg('circle', {cx: x, cy: y, r: RADIUS - 3.5, class: 'end'}),
    svg('text', {x, y, class: node.depth === 0 && 'root'}, node.letter.replace(' ', '␣') || 'root'));
}

function trieDrawing(nodes) {
  const places = layOut(nodes);
  const extent = axis => Math.max(...places.map(place => place[axis])) + MARGIN;
  const edges = nodes.map((node, id) => svg('path', {d: edgePath(places[node.parent], places[id])}));
  const links = nodes.map((node, id) => svg('g', {}, id !== ROOT && arrow(places[id], places[node.failure])));
  const circles = nodes.map((node, id) => drawNode(node, places[id]));
  const element = h('div', {class: 'trie', tabindex: 0},
    svg('svg', {width: extent(0), height: extent(1), role: 'img', 'aria-label': 'The trie'}, edges, links, circles));

  function show(step) {
    nodes.forEach((node, id) => {
      const absent = id >= step.built;
      const active = id === step.follows;
      edges[id].setAttribute('class', classes({edge: true, absent}));
      links[id].setAttribute('class',
        classes({link: true, active, absent: node.rank >= step.linked || (node.failure === ROOT && !active)}));
      circles[id].setAttribute('class',
        classes({node: true, absent, current: id === step.node && !step.done, reported: id === step.reported}));
    });
    const [x, y] = places[step.node];
    element.scrollTo(x - element.clientWidth / 2, y - element.clientHeight / 2);
  }
  return {element, show};
}

export function trieScene({text, patterns}) {
  const {nodes, steps, matches} = traceAhoCorasick(text, patterns);
  const trie = trieDrawing(nodes);
  const cells = board(text.length);
  const paintText = cells.addRow('text', text);
  const found = h('ul', {class: 'row found-list', 'aria-label': 'Positions found'});
  const card = lane('trie', 'Aho-Corasick', [trie.element, cells.element, found], TRIE_LISTING);

  function show(index) {
    const step = steps[index];
    const inState = at => at < step.read && at >= step.read - nodes[step.node].depth;
    const soFar = matches.slice(0, step.found);
    trie.show(step);
    paintText({state: at => (at === step.i ? 'active' : inState(at) && 'matched')});
    cells.reveal(step.i || 0);
    fill(found, patterns.map((pattern, number) => h('li', {}, h('code', {}, pattern.join('')), ' ',
      positionList(soFar.filter(match => match.pattern === number).map(match => match.position)))));
    card.show(step, {nodes: step.built, occurrences: step.found});
  }
  const key = h('p', {class: 'key'},
    'A double ring ends a pattern. A dashed arrow is a failure link; one to the root is drawn only while in use.');
  return {element: h('div', {}, card.element, key), length: steps.length, show};
}
