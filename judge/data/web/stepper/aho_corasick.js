// Aho-Corasick, recorded step by step: the trie, then its failure links, then the search.

export const ROOT = 0;

export const TRIE_LISTING = [
  'for pattern in patterns:',
  '    insert(pattern)  # a node for each new prefix',
  'for node in nodes_by_depth():',
  '    link = failure[parent[node]]',
  '    while link != ROOT and letter[node] not in children[link]:',
  '        link = failure[link]',
  '    failure[node] = child(link, letter[node]) if depth[node] > 1 else ROOT',
  'state = ROOT',
  'for i in range(len(text)):',
  '    while state != ROOT and text[i] not in children[state]:',
  '        state = failure[state]',
  '    state = child(state, text[i])  # ROOT if there is none',
  '    report(state, i)  # what ends here or along the links',
  'return positions',
];

// `text` and each of the non-empty `patterns` is an array of characters. Returns the nodes, the steps, and each
// pattern's positions. A step says how many nodes are `built` and `linked` and how many `matches` are `found`, which
// `node` is current, and which node's failure link it `follows`.
export function traceAhoCorasick(text, patterns) {
  const newNode = (parent, letter, prefix, depth) =>
    ({parent, letter, prefix, depth, children: new Map(), failure: ROOT, ends: [], rank: Infinity});
  const nodes = [newNode(ROOT, '', '', 0)];
  const matches = [];
  const steps = [];
  let linked = 0;
  const name = node => (node === ROOT ? 'the root' : `“${nodes[node].prefix}”`);
  const child = (node, letter) => nodes[node].children.get(letter) || ROOT;
  const record = (line, node, note, more) =>
    steps.push({line, node, note, built: nodes.length, linked, found: matches.length, ...more});

  function insert(pattern, index) {
    let node = ROOT;
    for (const letter of pattern) {
      const isNew = child(node, letter) === ROOT;
      if (isNew) {
        nodes[node].children.set(letter, nodes.length);
        nodes.push(newNode(node, letter, nodes[node].prefix + letter, nodes[node].depth + 1));
      }
      node = child(node, letter);
      record(1, node, `Insert “${pattern.join('')}”: ${name(node)} ${isNew ? 'is new' : 'is there already'}.`);
    }
    nodes[node].ends.push(index);
  }

  function link(node) {
    const {parent, letter} = nodes[node];
    let candidate = nodes[parent].failure;
    if (parent !== ROOT) {
      record(3, node, `Link ${name(node)}: start from its parent's link, ${name(candidate)}.`, {follows: parent});
    }
    while (candidate !== ROOT && child(candidate, letter) === ROOT) {
      record(5, node, `${name(candidate)} has no edge “${letter}”: follow its link.`, {follows: candidate});
      candidate = nodes[candidate].failure;
    }
    const failure = parent === ROOT ? ROOT : child(candidate, letter);
    Object.assign(nodes[node], {failure, rank: linked++});
    record(6, node, failure === ROOT ? `No proper suffix of ${name(node)} is in the trie: it links to the root.`
      : `The longest proper suffix of ${name(node)} in the trie is ${name(failure)}.`, {follows: node});
  }

  function advance(from, i) {
    let state = from;
    while (state !== ROOT && child(state, text[i]) === ROOT) {
      const follows = state;
      state = nodes[state].failure;
      record(10, state, `${name(follows)} has no edge “${text[i]}”: fall back to ${name(state)}.`,
        {i, follows, read: i});
    }
    state = child(state, text[i]);
    record(11, state, `Read “${text[i]}”: ${state === ROOT ? 'stay at' : 'go to'} ${name(state)}.`, {i, read: i + 1});
    for (let node = state; node !== ROOT; node = nodes[node].failure) {
      if (nodes[node].ends.length === 0) continue;
      const position = i + 1 - nodes[node].depth;
      matches.push(...nodes[node].ends.map(pattern => ({pattern, position})));
      record(12, state, `${name(node)} occurs at ${position}.`, {i, read: i + 1, reported: node});
    }
    return state;
  }

  record(0, ROOT, 'The trie starts as its root, the empty prefix.');
  patterns.forEach(insert);
  const order = [...nodes[ROOT].children.values()];
  for (const node of order) {  // the list grows as it is read: a breadth-first search
    link(node);
    order.push(...nodes[node].children.values());
  }
  record(7, ROOT, 'The automaton is ready. The search starts at the root.');
  text.reduce((state, _, i) => advance(state, i), ROOT);
  const positions = patterns.map((_, index) =>
    matches.filter(match => match.pattern === index).map(match => match.position));
  const found = positions.filter(each => each.length > 0).length;
  record(13, ROOT, found === 0 ? 'Done: no pattern occurs in the text.'
    : `Done: one pass over the text found ${found} of ${patterns.length} patterns.`, {done: true});
  return {nodes, steps, matches, positions};
}
