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

// The points of an arc that bows `bow` pixels to one side.
function arc(from, to, bow) {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(dx, dy);
  const bend = [from[0] + dx / 2 - dy * bow / length, from[1] + dy / 2 + dx * bow / length];
  const pieces = Math.ceil(length / 6);
  return Array.from({length: pieces + 1}, (_, piece) => {
    const t = piece / pieces;
    return [0, 1].map(axis => (1 - t) ** 2 * from[axis] + 2 * t * (1 - t) * bend[axis] + t ** 2 * to[axis]);
  });
}

// The points of a link: the flattest arc that is clear of the edges and of other nodes, or else a way along the gaps
// between the rows and the columns. `taken` holds the nodes' places as text.
function route(from, to, taken) {
  const outside = centre => point => Math.hypot(point[0] - centre[0], point[1] - centre[1]) > RADIUS + 1;
  const nearestPlace = point => [COLUMN, ROW].map(
    (gap, axis) => MARGIN + gap * Math.round((point[axis] - MARGIN) / gap));
  const isClear = point => {
    const place = nearestPlace(point);
    const isEnd = [from, to].map(String).includes(String(place));
    return isEnd || !taken.has(String(place)) || Math.hypot(point[0] - place[0], point[1] - place[1]) > RADIUS + 5;
  };
  for (const bow of from[1] === to[1] ? [52, 72] : [16, -16, 40, -40, 64, -64]) {
    const points = arc(from, to, bow).filter(outside(from)).filter(outside(to));
    if (points.every(isClear)) return points;
  }
  const side = from[1] > to[1] ? 1 : -1;
  const corners = [[from[0] - COLUMN / 2, from[1] - side * ROW / 2], [from[0] - COLUMN / 2, to[1] + side * ROW / 2],
    [to[0] + COLUMN / 2, to[1] + side * ROW / 2]];
  if (from[1] === to[1]) corners.shift();
  return [towards(from, corners[0], RADIUS), ...corners, towards(to, corners[corners.length - 1], RADIUS + 2)];
}

function arrow(points) {
  const tip = points[points.length - 1];
  const base = towards(tip, points[points.length - 2], 9);
  const wing = side => [base[0] + side * (tip[1] - base[1]) * 0.45, base[1] - side * (tip[0] - base[0]) * 0.45];
  return [svg('path', {d: `M${points.join(' ')}`}), svg('polygon', {points: [tip, wing(1), wing(-1)].join(' ')})];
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
  const taken = new Set(places.map(String));
  const links = nodes.map(
    (node, id) => svg('g', {}, id !== ROOT && arrow(route(places[id], places[node.failure], taken))));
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

function whereFound(positions) {
  if (positions.length === 0) return ' not found';
  return ` at position${positions.length > 1 ? 's' : ''} ${positionList(positions)}`;
}

// `answerLine` words the positions of one pattern.
export function trieScene({text, patterns}, answerLine) {
  const {nodes, steps, matches, positions} = traceAhoCorasick(text, patterns);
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
    fill(found, patterns.map((pattern, number) => h('li', {}, h('code', {}, pattern.join('')),
      whereFound(soFar.filter(match => match.pattern === number).map(match => match.position)))));
    card.show(step, {nodes: step.built, occurrences: step.found});
  }
  const key = h('p', {class: 'key'},
    'A double ring ends a pattern. A dashed arrow is a failure link; one to the root is drawn only while in use.');
  const answer = positions.map(answerLine).join('\n');
  return {element: h('div', {}, card.element, key), length: steps.length, answer, show};
}
