// CodeMirror, with one document for each language.
import {modeOf} from '../lib/code.js';
import {h} from '../lib/dom.js';

const LEAST_REPLACED = 20;  // characters; to remove fewer is only editing

// `onEdit` gets the new text, and whether it has replaced most of the old. Escape calls `onLeave`, since Tab indents.
export function makeEditor({onEdit, onLeave}) {
  const element = h('div', {class: 'editor'});
  const editor = CodeMirror(element, {
    theme: 'judge',
    lineNumbers: true,
    indentUnit: 4,
    matchBrackets: true,
    autoCloseBrackets: true,
    styleActiveLine: true,
    dragDrop: false,
    screenReaderLabel: 'Source code. Escape leaves the editor.',
    extraKeys: {
      Tab: () => editor.execCommand(editor.somethingSelected() ? 'indentMore' : 'insertSoftTab'),
      'Shift-Tab': 'indentLess',
      'Ctrl-/': 'toggleComment',
      'Cmd-/': 'toggleComment',
      Esc: onLeave,
    },
  });
  const documents = new Map();
  let replacing = false;
  let mark = null;

  function clearMark() {
    if (mark === null) return;
    mark.widget.clear();
    editor.removeLineClass(mark.line, 'background', 'faulty-line');
    mark = null;
  }

  editor.on('beforeChange', (_, {from, to}) => {
    const removed = editor.getRange(from, to).length;
    if (removed >= LEAST_REPLACED && 2 * removed > editor.getValue().length) replacing = true;
  });
  editor.on('changes', () => {
    clearMark();
    onEdit(editor.getValue(), replacing);
    replacing = false;
  });
  new ResizeObserver(() => editor.refresh()).observe(element);

  return {
    element,
    clearMark,
    text: () => editor.getValue(),
    refresh: () => editor.refresh(),

    // It can be undone.
    replace(text) {
      replacing = true;
      editor.setValue(text);
    },

    // `source` is the text of a language that has no document yet.
    setLanguage(id, source) {
      clearMark();
      if (!documents.has(id)) documents.set(id, CodeMirror.Doc(source, modeOf(id)));
      if (editor.getDoc() !== documents.get(id)) editor.swapDoc(documents.get(id));
    },

    // Takes over a text that was edited elsewhere, without moving the cursor or the view.
    show(id, source) {
      const text = documents.get(id);
      if (!text) return;
      const [cursor, {left, top}] = [text.getCursor(), editor.getScrollInfo()];
      text.setValue(source);
      text.setCursor(cursor, null, {scroll: false});
      editor.scrollTo(left, top);
      replacing = false;
    },

    // Lines count from 1. The mark lasts until the next edit.
    markLine(number, message) {
      clearMark();
      if (number < 1 || number > editor.lineCount()) return;
      const line = editor.addLineClass(number - 1, 'background', 'faulty-line');
      const note = h('div', {class: 'fault-note'}, `▲ ${message}`);
      mark = {line, widget: editor.addLineWidget(line, note, {noHScroll: true})};
      editor.scrollTo(null, editor.heightAtLine(number - 1, 'local') - element.clientHeight / 3);
    },

    goToLine(number) {
      editor.setCursor(number - 1, 0);
      editor.focus();
    },
  };
}
