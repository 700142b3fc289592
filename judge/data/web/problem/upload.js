// Reads a source file that the user has chosen or dropped.
import {decodeFile} from '../lib/api.js';

const MAX_MEGABYTES = 4;

// Returns {source, language}. The language is the first of `languages` with the file's extension, if any has it.
export async function readSource(file, languages) {
  if (file.size > MAX_MEGABYTES << 20) throw new Error(`${file.name} is longer than ${MAX_MEGABYTES} MB.`);
  const language = languages.find(each => each.extensions.some(ending => file.name.toLowerCase().endsWith(ending)));
  return {source: await decodeFile(file), language: (language || languages[0]).id};
}
