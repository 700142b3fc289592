// The server's routes. Paths are relative, so each request carries the token of the page's address.

const UNREACHABLE = 'The judge does not answer. Start "judge serve" again and open the address that it prints.';

// An error `isDisconnected` if the server has stopped, or has started again under another address.
function failure(message, isDisconnected) {
  return Object.assign(new Error(message), {isDisconnected});
}

async function request(route, options) {
  const response = await fetch(`api/${route}`, options).catch(() => {
    throw failure(UNREACHABLE, true);
  });
  if (!response.ok) throw failure((await response.json()).error, response.status === 403);
  return response;
}

export async function get(route) {
  return (await request(route)).json();
}

// Posts `body`, and calls `onEvent` for each line of the answer as it arrives. `signal` may cancel it.
export async function post(route, body, onEvent = () => {}, signal = null) {
  const options = {method: 'POST', headers: {'Content-Type': 'application/json'}, body: JSON.stringify(body), signal};
  const reader = (await request(route, options)).body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (;;) {
    const {done, value} = await reader.read().catch(() => {
      throw failure(UNREACHABLE, true);
    });
    if (done) return;
    const lines = (rest + value).split('\n');
    rest = lines.pop();
    for (const line of lines.filter(Boolean)) onEvent(JSON.parse(line));
  }
}

// The text of a file, which the server decodes as it does every other.
export async function decodeFile(file) {
  const options = {method: 'POST', headers: {'Content-Type': 'application/octet-stream'}, body: file};
  return (await (await request(`decode?${new URLSearchParams({name: file.name})}`, options)).json()).text;
}

export function problemRoute(id) {
  return `problems/${encodeURIComponent(id)}`;
}
