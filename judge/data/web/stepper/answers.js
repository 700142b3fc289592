// The problems whose answer takes more than a search, recorded step by step for tableScene.
//
// Each function returns a table: its `rows` as [label, values, kind], its `steps` and the `answer`. A step has the
// `line` of the listing, a `note`, the `figures`, the column to keep in `view`, and the way to `paint` each row.
import {traceLps} from './kmp.js';
import {positionList} from './parts.js';

const MODULUS = 1000000007;

const within = (at, from, length) => at >= from && at < from + length;
const shownIf = condition => !condition && 'absent';

export function positionsAnswer(positions) {
  return `${positions.length}\n${positions.join(' ')}`;
}

export function traceBorders({text}) {
  const {lps} = traceLps(text);
  const size = text.length;
  const borders = [];
  const steps = [];
  const record = (line, note, border, used) => steps.push({
    line, note, view: used < 0 ? size - 1 : used, figures: {borders: positionList(borders)},
    paint: [{state: at => at >= size - border && 'matched'},
      {offset: size - border, state: at => (at < border ? 'matched' : 'absent')},
      {state: at => at === used && 'active'}],
  });

  record(0, 'The LPS array is ready.', 0, -1);
  for (let used = size - 1; used >= 0; used = lps[used] - 1) {
    if (lps[used] > 0) borders.unshift(lps[used]);
    record(used === size - 1 ? 1 : 4, lps[used] === 0 ? `lps[${used}] = 0: no ${borders.length > 0 ? 'shorter ' : ''}` +
      'border is left.' : `lps[${used}] = ${lps[used]}, so a border has that length.`, lps[used], used);
  }
  const period = size - lps[size - 1];
  const power = size % period === 0 ? size / period : 1;
  record(5, `The shortest period is ${size} − lps[${size - 1}] = ${period}.`, lps[size - 1], size - 1);
  record(6, `${period} ${size % period === 0 ? 'divides' : 'does not divide'} ${size}, so the power is ${power}.`,
    0, -1);
  return {
    title: 'Borders and periods',
    listing: ['lps = prefix_function(text); borders = []', 'border = lps[n - 1]', 'while border > 0:',
      '    borders.insert(0, border)', '    border = lps[border - 1]', 'period = n - lps[n - 1]',
      'power = n // period if n % period == 0 else 1'],
    rows: [['text', text], ['prefix', text], ['lps', lps, 'numbers']],
    steps,
    answer: `${positionsAnswer(borders)}\n${period} ${power}`,
  };
}

export function traceCensor({text, pattern}) {
  const {lps} = traceLps(pattern);
  const steps = [];
  let [kept, states, i, matched] = [[], [], -1, 0];  // the arrays are replaced, never changed, as steps hold them

  // The pattern lies beneath the last `matched` letters of the stack.
  function record(line, note, {compared, used = -1, deleted} = {}) {
    const [letters, numbers, read, length] = [kept, states, i, matched];
    const start = numbers.length - length;
    const state = at => (within(at, 0, length) ? (deleted ? 'unequal' : 'matched') : at === length && compared);
    steps.push({
      line, note, view: used < 0 ? Math.max(0, letters.length - 1) : start + used,
      figures: {...read >= 0 && read < text.length && {i: read}, matched: length},
      paint: [{offset: compared || used >= 0 ? numbers.length - read : numbers.length - read - 1,
        state: at => (at < read ? 'absent' : at === read && 'active')},
      {value: at => letters[at] || '', state: at => shownIf(at < letters.length) || state(at - start)},
      {value: at => numbers[at], state: at => shownIf(at < numbers.length)},
      {offset: start, state: at => state(at) || 'faint'},
      {offset: start, state: at => (at === used ? 'active' : 'faint')}],
    });
  }

  record(0, 'The stack holds the letters that are left so far, each with how much of the pattern ends there.');
  for (i = 0; i < text.length; i += 1) {
    kept = [...kept, text[i]];
    while (matched > 0 && text[i] !== pattern[matched]) {
      record(3, `“${text[i]}” differs from “${pattern[matched]}”.`, {compared: 'unequal'});
      const used = matched - 1;
      matched = lps[used];
      record(4, `Slide the pattern: lps[${used}] = ${matched}.`, {used});
    }
    if (text[i] === pattern[matched]) matched += 1;
    states = [...states, matched];
    record(6, `Push “${text[i]}” with state ${matched}.`);
    if (matched < pattern.length) continue;
    record(7, 'The pattern lies on top of the stack.', {deleted: true});
    [kept, states] = [kept, states].map(stack => stack.slice(0, -pattern.length));
    matched = states[states.length - 1] || 0;
    record(8, `Delete it, and go on from the state now on top: ${matched}.`);
  }
  matched = 0;
  record(9, kept.length > 0 ? `Done: “${kept.join('')}” is left.` : 'Done: nothing is left.');
  return {
    title: 'Deleting the pattern',
    listing: ['kept = []; states = [0]', 'for i in range(len(text)):', '    matched = states[-1]',
      '    while matched > 0 and text[i] != pattern[matched]:', '        matched = lps[matched - 1]',
      '    if text[i] == pattern[matched]: matched += 1', '    kept.append(text[i]); states.append(matched)',
      '    if matched == m:', '        del kept[-m:]; del states[-m:]', 'return kept'],
    rows: [['unread', text], ['kept', text], ['states', text, 'numbers'], ['pattern', pattern],
      ['lps', lps, 'numbers']],
    steps,
    answer: `${kept.length}\n${kept.join('')}`,
  };
}

export function traceRotations({text, pattern}) {
  const size = pattern.length;
  const steps = [];
  let positions = [];
  function record(line, note, cut, before, after) {
    const found = positions;
    const mark = at => `${within(at, cut - before, before + after) ? 'matched' : ''} ${at === cut ? 'seam' : ''}`;
    steps.push({
      line, note, view: Math.max(0, cut),
      figures: {...cut >= 0 && {cut, before, after}, 'found at': positionList(found)},
      paint: [{state: at => `${mark(at)} ${found.includes(at) ? 'found' : ''}`},
        {offset: cut - size, state: at => shownIf(cut >= 0) || (at >= size - before ? 'matched' : 'faint')},
        {offset: cut, state: at => shownIf(cut >= 0) || (at < after ? 'matched' : 'faint')}],
    });
  }

  record(0, 'A rotation is an end of the pattern followed by its start. Try each cut in the text as their joint.',
    -1, 0, 0);
  for (let cut = 0; cut <= text.length; cut += 1) {
    let [before, after] = [0, 0];
    while (before < size && text[cut - 1 - before] === pattern[size - 1 - before]) before += 1;
    while (after < size && text[cut + after] === pattern[after]) after += 1;
    record(3, `Cut ${cut}: ${before} of the pattern's end before it, and ${after} of its start after it. ` +
      `That is ${before + after < size ? 'too short' : 'enough'} for a window of ${size}.`, cut, before, after);
    if (before + after < size) continue;
    const starts = Array.from({length: before + after - size + 1}, (_, index) => cut - before + index);
    positions = [...new Set([...positions, ...starts])].sort((a, b) => a - b);
    record(4, `A rotation starts at ${positionList(starts)}.`, cut, before, after);
  }
  record(5, positions.length > 0 ? 'Done. Each position counts once.' : 'Done: no rotation occurs.', -1, 0, 0);
  return {
    title: 'Searching for every rotation',
    listing: ['starts = set()', 'for cut in range(n + 1):', '    before = common_suffix(text[:cut], pattern)',
      '    after = common_prefix(text[cut:], pattern)', '    starts.update(range(cut - before, cut + after - m + 1))',
      'return sorted(starts)'],
    rows: [['text', text], ['its end', pattern], ['its start', pattern]],
    steps,
    answer: positionsAnswer(positions),
  };
}

// Of several longest repeats, any is right. The one that is `expected` is taken if it is among them.
export function traceRepeat({text, expected}) {
  const steps = [];
  const repeats = [];  // of each suffix
  let best = 0;
  const record = (line, note, {start, lps, length}) => {
    const end = length > 0 ? lps.indexOf(length) : -1;
    steps.push({
      line, note, view: start + Math.max(0, end), figures: {start, longest: best},
      paint: [{state: at => (at < start ? 'faint' : within(at, start, length) && 'matched')},
        {state: at => (within(at, start + end + 1 - length, length) ? 'matched' : 'absent')},
        {offset: start, value: at => lps[at], state: at => shownIf(at < lps.length) || (at === end && 'active')}],
    });
  };
  const nothing = {start: 0, lps: [], length: 0};

  record(0,
    'In the LPS array of a suffix, the largest entry is the length of the longest repeat that starts there.', nothing);
  for (let start = 0; start < text.length; start += 1) {
    const {lps} = traceLps(text.slice(start));
    const length = Math.max(...lps);
    const repeat = {start, lps, length, word: text.slice(start, start + length).join('')};
    repeats.push(repeat);
    record(2, length === 0 ? `From ${start} on, every entry is 0: nothing that starts here comes again.`
      : `From ${start} on, the largest entry is ${length}: “${repeat.word}” comes again.`, repeat);
    if (length <= best) continue;
    best = length;
    record(4, `“${repeat.word}” is the longest so far.`, repeat);
  }
  const longest = repeats.filter(repeat => repeat.length === best && best > 0);
  const chosen = longest.find(repeat => repeat.word === expected.join('')) || longest[0];
  const others = [...new Set(longest.map(repeat => repeat.word))].filter(word => word !== chosen.word);
  record(5, !chosen ? 'Done: no letter repeats.' : `Done: the longest repeat is “${chosen.word}”.` +
    (others.length > 0 ? ` As long, and as right: “${others.join('”, “')}”.` : ''), chosen || nothing);
  return {
    title: 'The longest repeat',
    listing: ['best = ""', 'for start in range(n):', '    longest = max(prefix_function(text[start:]))',
      '    if longest > len(best):', '        best = text[start:start + longest]', 'return best'],
    rows: [['text', text], ['again', text], ['lps', text, 'numbers']],
    steps,
    answer: chosen ? `${best}\n${chosen.word}` : '0',
  };
}

export function traceAvoid({n, k, pattern}) {
  const {lps} = traceLps(pattern);
  const alphabet = [...'abcdefghijklmnopqrstuvwxyz'].slice(0, k);
  const moves = [];
  pattern.forEach((wanted, state) => moves.push(alphabet.map(
    (letter, index) => (letter === wanted ? state + 1 : state > 0 ? moves[lps[state - 1]][index] : 0))));
  const steps = [];
  let ways = pattern.map((_, state) => Number(state === 0));
  function record(line, note, length, longer = [], from = -1) {
    const counts = ways;
    steps.push({
      line, note, view: Math.max(0, from), figures: {length, ...from >= 0 && {matched: from}},
      paint: [{}, {value: at => counts[at], state: at => at === from && 'active'},
        {value: at => longer[at], state: at => shownIf(from >= 0) || (moves[from].includes(at) && 'matched')}],
    });
  }

  record(0, 'Count the strings by their state: how much of the pattern they end with. The empty one is in state 0.', 0);
  for (let length = 0; length < n; length += 1) {
    const longer = pattern.map(() => 0);
    for (const [state, targets] of moves.entries()) {
      if (ways[state] === 0) continue;
      for (const to of targets.filter(target => target < pattern.length)) {
        longer[to] = (longer[to] + ways[state]) % MODULUS;
      }
      const letters = to => alphabet.filter((_, index) => targets[index] === to).join(' ');
      const words = [...new Set(targets)].map(
        to => `${letters(to)} ${to === pattern.length ? 'would complete the pattern' : `→ ${to}`}`);
      record(5, `From state ${state}: ${words.join('; ')}.`, length, [...longer], state);
    }
    ways = longer;
    record(6, `These are the strings of length ${length + 1}.`, length + 1);
  }
  const total = ways.reduce((sum, each) => (sum + each) % MODULUS, 0);
  record(7, `Done: the states add up to ${total}, modulo 1,000,000,007.`, n);
  return {
    title: 'Counting strings without the pattern',
    listing: ['ways = [1] + [0] * (m - 1)', 'for length in range(n):', '    longer = [0] * m',
      '    for matched, letter in product(range(m), alphabet):', '        to = moves[matched][letter]',
      '        if to < m: longer[to] += ways[matched]', '    ways = [each % MODULUS for each in longer]',
      'return sum(ways) % MODULUS'],
    rows: [['pattern', pattern], ['ways', pattern, 'numbers'], ['longer', pattern, 'numbers']],
    cell: 14 + 8 * Math.max(2, Math.min(10, Math.ceil(n * Math.log10(k)) + 1)),
    steps,
    answer: String(total),
  };
}
