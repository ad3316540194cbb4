const PREFIX = 'makespan-lab:';

type Area = 'localStorage' | 'sessionStorage';

/** Whether it worked: storage may be blocked or full. `undefined` removes the entry. */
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
