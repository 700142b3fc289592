// Reads a source file as editors save it.

const MAX_MEGABYTES = 4;

function encodingOf(bytes) {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] > 0)) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes) {
  try {
    return new TextDecoder(encodingOf(bytes), {fatal: true}).decode(bytes);
  } catch (error) {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

// Returns {source, language}. The language is the first of `languages` with the file's extension, if any has it.
export async function readSource(file, languages) {
  if (file.size > MAX_MEGABYTES << 20) throw new Error(`${file.name} is longer than ${MAX_MEGABYTES} MB.`);
  const source = decode(new Uint8Array(await file.arrayBuffer()));
  if (source.includes('\0')) throw new Error(`${file.name} is not a text file.`);
  const language = languages.find(each => each.extensions.some(ending => file.name.toLowerCase().endsWith(ending)));
  return {source, language: (language || languages[0]).id};
}
