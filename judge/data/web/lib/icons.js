// Line icons on a grid of 16. Each stands beside a text or inside a labelled control.
import {svg} from './dom.js';

const PATHS = {
  check: 'M3 8.5l3.5 3.5L13 4.5',
  cross: 'M4 4l8 8M12 4l-8 8',
  dot: 'M8 7a1 1 0 100 2 1 1 0 000-2',
  play: 'M4.5 3v10L13 8z',
  pause: 'M5.5 3v10M10.5 3v10',
  previous: 'M10 3L5 8l5 5',
  next: 'M6 3l5 5-5 5',
  first: 'M12 3L7 8l5 5M4 3v10',
  last: 'M4 3l5 5-5 5M12 3v10',
  upload: 'M8 10V2.5M5 5.5l3-3 3 3M2.5 10v3.5h11V10',
  reset: 'M2.5 2.5V6H6M2.8 6A5.5 5.5 0 112.6 9.5',
  copy: 'M5.5 5.5h8v8h-8zM3 10.5h-.5v-8h8V3',
  moon: 'M13.5 9.5a5.8 5.8 0 11-7-7 5 5 0 007 7z',
  sun: 'M8 5.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5M8 1v1.5M8 13.5V15M1 8h1.5M13.5 8H15M3 3l1 1M12 12l1 1M3 13l1-1M12 4l1-1',
};

export function icon(name) {
  return svg('svg', {class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true'}, svg('path', {d: PATHS[name]}));
}
