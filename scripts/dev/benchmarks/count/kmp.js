// count-occurrences as one would ordinarily write it in JavaScript.
/* eslint-env node */
'use strict';

const [text, pattern] = require('fs').readFileSync(0, 'utf8').split('\n');
const all = `${pattern}\n${text}`;
const border = [0];
for (let i = 1; i < all.length; i++) {
    let matched = border[i - 1];
    while (matched > 0 && all[i] !== all[matched]) matched = border[matched - 1];
    border.push(all[i] === all[matched] ? matched + 1 : matched);
}
console.log(border.slice(pattern.length).filter((matched) => matched === pattern.length).length);
