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
