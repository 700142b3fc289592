// Light or dark: as the system says, until the user chooses.
import {fill} from './dom.js';
import {icon} from './icons.js';
import {load, save} from './storage.js';

export function startThemeButton(button) {
  const system = matchMedia('(prefers-color-scheme: dark)');
  let chosen = load('theme', null);
  const isDark = () => (chosen === null ? system.matches : chosen === 'dark');
  const apply = () => {
    document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
    button.setAttribute('aria-pressed', isDark());
    button.title = isDark() ? 'Switch to the light theme' : 'Switch to the dark theme';
    fill(button, icon(isDark() ? 'sun' : 'moon'));
  };
  button.addEventListener('click', () => {
    chosen = isDark() ? 'light' : 'dark';
    save('theme', chosen);
    apply();
  });
  system.addEventListener('change', apply);
  apply();
}
