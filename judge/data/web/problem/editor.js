// CodeMirror, with one document for each language. Every change is saved as a draft.
import {modeOf} from '../lib/code.js';
import {h} from '../lib/dom.js';
import {load, save} from '../lib/storage.js';

// `onSaved` is told whether the draft could be kept. Escape calls `onLeave`, since Tab indents.
export function makeEditor(problemId, {onSaved, onLeave}) {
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
  let draftKey = '';
  let mark = null;

  function clearMark() {
    if (mark === null) return;
    mark.widget.clear();
    editor.removeLineClass(mark.line, 'background', 'faulty-line');
    mark = null;
  }

  editor.on('changes', () => {
    clearMark();
    onSaved(save(draftKey, editor.getValue()));
  });
  new ResizeObserver(() => editor.refresh()).observe(element);

  return {
    element,
    clearMark,
    text: () => editor.getValue(),
    replace: text => editor.setValue(text),  // can be undone
    refresh: () => editor.refresh(),

    setLanguage(language) {
      clearMark();
      draftKey = `draft:${problemId}:${language.id}`;
      if (!documents.has(language.id)) {
        documents.set(language.id, CodeMirror.Doc(load(draftKey, language.starter), modeOf(language.id)));
      }
      if (editor.getDoc() !== documents.get(language.id)) editor.swapDoc(documents.get(language.id));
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
