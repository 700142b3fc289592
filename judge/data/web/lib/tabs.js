// A row of tabs with their panels. The arrow keys move between them.
import {button, h} from './dom.js';
import {afterLayout} from './fit.js';

// Each of `items` is {id, label, content}, and may have opened(). The first starts selected.
export function tabs(label, items) {
  const buttons = items.map(item => button(
    {role: 'tab', id: `tab-${item.id}`, 'aria-controls': `panel-${item.id}`, onclick: () => select(item.id)},
    item.label));
  const panels = items.map(item => h('div',
    {role: 'tabpanel', id: `panel-${item.id}`, 'aria-labelledby': `tab-${item.id}`, tabindex: 0}, item.content));

  // An element forgets how far it was scrolled when it is hidden or leaves the page.
  let chosen = 0;
  let tops = items.map(() => 0);

  function place() {
    if (panels[chosen].isConnected) tops[chosen] = panels[chosen].scrollTop;
    return {id: items[chosen].id, tops: [...tops]};
  }

  // Goes back to what place() gave, or to where it was last called.
  function restore(earlier = {id: items[chosen].id, tops}) {
    tops = [...earlier.tops];
    show(earlier.id);
    // Tables and diagrams change their height once they are laid out, which may move the panel.
    const [panel, top] = [panels[chosen], tops[chosen]];
    if (top > 0) afterLayout(() => panel.scrollTo(0, top));
  }

  function select(id) {
    place();
    show(id);
  }

  function show(id) {
    chosen = Math.max(0, items.findIndex(item => item.id === id));
    buttons.forEach((tab, index) => {
      tab.setAttribute('aria-selected', index === chosen);
      tab.tabIndex = index === chosen ? 0 : -1;
      panels[index].hidden = index !== chosen;
    });
    panels[chosen].scrollTop = tops[chosen];
    if (items[chosen].opened) items[chosen].opened();
  }

  function onkeydown(event) {
    const at = buttons.indexOf(event.target);
    const to = {ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1}[event.key];
    if (to === undefined || event.altKey) return;
    event.preventDefault();
    const tab = buttons[(to + buttons.length) % buttons.length];
    tab.click();
    tab.focus();
  }

  select(items[0].id);
  const list = h('div', {class: 'tabs', role: 'tablist', 'aria-label': label, onkeydown}, buttons);
  return {list, panels, select, place, restore};
}
