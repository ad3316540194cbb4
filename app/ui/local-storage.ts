const PREFIX = 'makespan-lab:';

export const STORAGE_REFUSED = "The browser's storage is full or blocked.";

type Area = 'localStorage' | 'sessionStorage';

/** Stores `value` as JSON, or removes the entry for `undefined`. Returns false if storage is blocked or full. */
export function writeLocal(key: string, value: unknown, area: Area = 'localStorage'): boolean {
  try {
    if (value === undefined) window[area].removeItem(PREFIX + key);
    else window[area].setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function readLocal(key: string, area: Area = 'localStorage'): unknown {
  try {
    return JSON.parse(window[area].getItem(PREFIX + key) ?? '');
  } catch {
    return undefined;
  }
}

export function localKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  } catch {
    return [];
  }
}
