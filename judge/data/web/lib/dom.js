// Builds elements. A string is always added as text, never as HTML.

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? '' : value);
  }
  return fill(element, children);
}

// Replaces the children. Arrays are flattened, and false, null and undefined are left out.
export function fill(element, ...children) {
  const fragment = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child !== false && child !== null && child !== undefined) fragment.append(child);
  }
  element.replaceChildren(fragment);
  return element;
}

export function h(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function classes(flags) {
  return Object.keys(flags).filter(name => flags[name]).join(' ');
}

export function button(attributes, ...children) {
  return h('button', {type: 'button', ...attributes}, children);
}

// `tone` is "info", "warn" or "bad".
export function notice(message, tone = 'info') {
  return h('p', {class: `notice ${tone}`, role: tone === 'info' ? 'note' : 'alert'}, message);
}

// Each row is an array of cells' contents.
export function table(headings, rows) {
  return h('div', {class: 'scroll'}, h('table', {},
    h('thead', {}, h('tr', {}, headings.map(heading => h('th', {scope: 'col'}, heading)))),
    h('tbody', {}, rows.map(tableRow))));
}

export function tableRow(cells) {
  return h('tr', {}, cells.map(cell => h('td', {}, cell)));
}

// Fills `element` with what `load` resolves to, or with the reason why it failed and a button to try again.
export async function fillLater(element, load) {
  try {
    fill(element, await load());
  } catch (error) {
    const retry = button({class: 'small', onclick: () => fillLater(element, load)}, 'Try again');
    fill(element, notice([error.message, ' ', retry], 'bad'));
  }
}
