// Keeps all of a table or a diagram in view, however narrow its pane.

const SMALLEST_FONT = 12;  // pixels; a diagram that is still too wide scrolls

function whenWidthChanges(element, adapt) {
  let width = 0;
  new ResizeObserver(() => {
    if (element.clientWidth === width || element.clientWidth === 0) return;
    width = element.clientWidth;
    requestAnimationFrame(adapt);  // a change of size within this callback would be reported as an error
  }).observe(element);
}

// Calls `then` once the tables and diagrams that were just added have their layout.
export function afterLayout(then) {
  requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(then)));
}

// A table that is too wide for `frame` is set tighter. If that is not enough, each row becomes a list of its cells.
export function fitTable(frame) {
  const headings = [...frame.querySelectorAll('th')].map(cell => cell.textContent);
  for (const cell of frame.querySelectorAll('td')) cell.dataset.heading = headings[cell.cellIndex];
  whenWidthChanges(frame, () => {
    for (const layout of ['plain', 'tight', 'stacked']) {
      frame.dataset.layout = layout;
      if (frame.scrollWidth <= frame.clientWidth) break;
    }
  });
}

// The lines of a diagram cannot wrap, so its letters shrink.
export function fitDiagram(block) {
  const code = block.firstChild;
  whenWidthChanges(block, () => {
    block.style.fontSize = '';
    const style = getComputedStyle(block);
    const share = (block.clientWidth - 2 * parseFloat(style.paddingLeft)) / code.offsetWidth;
    if (share < 1) block.style.fontSize = `${Math.max(SMALLEST_FONT, share * parseFloat(style.fontSize))}px`;
  });
}
