// Preferences and unsent edits, in the browser's storage. The page works on where that is full or switched off.

export function load(key, fallback) {
  try {
    const stored = localStorage.getItem(key);
    return stored === null ? fallback : JSON.parse(stored);
  } catch (error) {
    return fallback;
  }
}

// Returns whether the value was kept.
export function save(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch (error) {
    return false;
  }
}

export function keys() {
  try {
    return Object.keys(localStorage);
  } catch (error) {
    return [];
  }
}

export function remove(key) {
  if (load(key, null) !== null) localStorage.removeItem(key);
}

// Carries a value over a reload of this tab. Returns what `read` gave when the page was last left, or `fallback`.
export function acrossReloads(name, fallback, read) {
  const key = `${location.pathname}${name}`;
  window.addEventListener('pagehide', () => {
    try {
      sessionStorage.removeItem(key);  // if the new value does not fit, the old one must not come back
      sessionStorage.setItem(key, JSON.stringify(read()));
    } catch (error) {
      // The page then starts afresh.
    }
  });
  try {
    return JSON.parse(sessionStorage.getItem(key)) || fallback;
  } catch (error) {
    return fallback;
  }
}
