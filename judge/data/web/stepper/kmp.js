// The prefix function, the KMP search and the naive search, recorded step by step. Strings are arrays of characters.
//
// A step holds the `line` of the listing, a `note` for the reader, the variables, and the `comparisons` so far. One
// that compares two characters also has `equal`. A pair that `while` and `if` both look at counts once.

export const LPS_LISTING = [
  'lps = [0] * len(pattern); border = 0',
  'for i in range(1, len(pattern)):',
  '    while border > 0 and pattern[i] != pattern[border]:',
  '        border = lps[border - 1]',
  '    if pattern[i] == pattern[border]:',
  '        border += 1',
  '    lps[i] = border',
  'return lps',
];

export const KMP_LISTING = [
  'matched = 0',
  'for i in range(len(text)):',
  '    while matched > 0 and text[i] != pattern[matched]:',
  '        matched = lps[matched - 1]',
  '    if text[i] == pattern[matched]:',
  '        matched += 1',
  '    if matched == len(pattern):',
  '        positions.append(i + 1 - len(pattern))',
  '        matched = lps[matched - 1]',
  'return positions',
];

export const NAIVE_LISTING = [
  'for start in range(len(text) - len(pattern) + 1):',
  '    for j in range(len(pattern)):',
  '        if text[start + j] != pattern[j]:',
  '            break',
  '    else:',
  '        positions.append(start)',
  'return positions',
];

function verdict(left, right) {
  return `“${left}” ${left === right ? 'equals' : 'differs from'} “${right}”`;
}

// `known` counts the entries of `lps` that are final.
export function traceLps(pattern) {
  const lps = pattern.map(() => 0);
  const steps = [];
  let [i, border, known, comparisons] = [0, 0, Math.min(1, pattern.length), 0];
  const record = (line, note, more) => steps.push({line, note, i, border, known, comparisons, ...more});
  const compare = (line, consequence) => {
    comparisons += 1;
    record(line, `${verdict(pattern[i], pattern[border])}: ${consequence}.`, {equal: pattern[i] === pattern[border]});
  };

  record(0, 'A border is a proper prefix that is also a suffix. One character has none, so lps[0] = 0.');
  for (i = 1; i < pattern.length; i += 1) {
    while (border > 0 && pattern[i] !== pattern[border]) {
      compare(2, `the border of length ${border} cannot grow`);
      const used = border - 1;
      border = lps[used];
      record(3, `The next candidate is the border's own longest border: lps[${used}] = ${border}.`, {used});
    }
    const grows = pattern[i] === pattern[border];
    compare(4, grows ? 'the border grows by one' : 'no border ends here');
    if (grows) border += 1;
    lps[i] = border;
    known += 1;
    record(6, `lps[${i}] = ${border}.`, {written: true});
  }
  record(7, 'The array is complete.', {done: true});
  return {lps, steps, comparisons};
}

// In a search, the pattern lies at `start`, its first `matched` characters agree, and `found` counts the positions.
// Notes count positions from `first`.
export function traceKmp(text, pattern, first = 0) {
  const {lps, comparisons: preparation} = traceLps(pattern);
  const positions = [];
  const steps = [];
  let [start, matched, comparisons] = [0, 0, 0];
  const record = (line, note, more) =>
    steps.push({line, note, start, matched, comparisons, found: positions.length, ...more});
  const compare = (line, i) => {
    start = i - matched;
    comparisons += 1;
    record(line, `text[${i}]: ${verdict(text[i], pattern[matched])}.`, {equal: text[i] === pattern[matched]});
  };
  const fallBack = line => {
    const used = matched - 1;
    start += matched - lps[used];
    matched = lps[used];
    const kept = matched === 1 ? 'its first character still matches' : `its first ${matched} characters still match`;
    record(line, `Slide the pattern. lps[${used}] = ${matched}, so ${matched === 0 ? 'it starts afresh' : kept}.`,
      {used});
  };

  record(0, 'The LPS array is ready, and nothing is matched yet.');
  for (let i = 0; i < text.length && pattern.length > 0; i += 1) {
    while (matched > 0 && text[i] !== pattern[matched]) {
      compare(2, i);
      fallBack(3);
    }
    compare(4, i);
    if (text[i] === pattern[matched]) matched += 1;
    if (matched === pattern.length) {
      positions.push(start);
      record(7, `The pattern occurs at ${start + first}.`);
      fallBack(8);
    }
  }
  if (pattern.length === 0) positions.push(...Array(text.length + 1).keys());
  const outcome = positions.length > 0 ? 'Done, without a step back in the text.' : 'Done: the pattern does not occur.';
  record(9, pattern.length > 0 ? outcome : 'The empty pattern occurs everywhere.', {done: true});
  return {lps, positions, steps, comparisons, preparation};
}

export function traceNaive(text, pattern, first = 0) {
  const positions = [];
  const steps = [];
  let [start, matched, comparisons] = [0, 0, 0];
  const record = (line, note, more) =>
    steps.push({line, note, start, matched, comparisons, found: positions.length, ...more});

  record(0, 'Try the pattern at every start in turn.');
  for (; start + pattern.length <= text.length; start += 1) {
    for (matched = 0; matched < pattern.length; matched += 1) {
      const equal = text[start + matched] === pattern[matched];
      comparisons += 1;
      record(2, `text[${start + matched}]: ${verdict(text[start + matched], pattern[matched])}.`, {equal});
      if (!equal) break;
    }
    if (matched === pattern.length) {
      positions.push(start);
      record(5, `The pattern occurs at ${start + first}.`);
    } else if (matched > 0) {
      record(3, 'Give up this start, and forget what matched.');
    }
  }
  [start, matched] = [Math.max(0, start - 1), 0];
  record(6, 'Done: no other start leaves room for the pattern.', {done: true});
  return {positions, steps, comparisons};
}

// Pairs the steps of two traces so that both make their n-th comparison together. One that has ended waits.
export function sideBySide(left, right) {
  const frames = [[left[0], right[0]]];
  let [a, b] = [0, 0];
  const compares = step => step === undefined || step.equal !== undefined;
  while (a + 1 < left.length || b + 1 < right.length) {
    const together = compares(left[a + 1]) && compares(right[b + 1]);
    if (a + 1 < left.length && (together || !compares(left[a + 1]))) a += 1;
    if (b + 1 < right.length && (together || !compares(right[b + 1]))) b += 1;
    frames.push([left[a], right[b]]);
  }
  return frames;
}
