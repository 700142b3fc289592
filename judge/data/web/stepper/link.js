// Turns an input of a problem into an address of the stepper.

const PATTERN_NAMES = ['pattern', 'pat'];
const RING_NAMES = ['ring', 'first'];  // a rotation of the first string is a match in its ring

// The strings of `input` as [{name, value}], and the list of strings that it may hold.
function readFields(description, input) {
  const lines = input.replace(/\n$/, '').split('\n');
  const numbers = new Map();
  const strings = [];
  let list = null;
  for (const {name, type, count} of description) {
    if (type === 'int') numbers.set(name, Number(lines.shift()));
    else if (type === 'lines') list = lines.splice(0, numbers.get(count));
    else strings.push({name, value: lines.shift() || ''});
  }
  return {strings, list};
}

// A ring, written out until a pattern fits at each of its places.
function unrolled(ring, pattern) {
  return ring.padEnd(ring.length + Math.max(0, pattern.length - 1), ring);
}

// Null if the problem describes no string in its input. Of two strings, the pattern is the one so named, or else the
// second.
export function stepperLink(problem, input) {
  const {strings, list} = readFields(problem.input, input);
  const link = (mode, fields) => `#/stepper/${mode}?${new URLSearchParams({...fields, from: problem.id})}`;
  if (strings.length === 0) return null;
  if (list !== null) return link('trie', {text: strings[0].value, patterns: list.join('\n')});
  if (strings.length === 1) return link('lps', {pattern: strings[0].value});
  const pattern = strings.find(field => PATTERN_NAMES.includes(field.name)) || strings[1];
  const {name, value} = strings.find(field => field !== pattern);
  const text = RING_NAMES.includes(name) ? unrolled(value, pattern.value) : value;
  return link('search', {text, pattern: pattern.value});
}
