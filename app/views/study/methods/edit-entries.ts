import { useSetup } from '../setup';
import { entryLabel, type MethodEntry } from './entries';

/** A method that is listed already is listed again with its settings open, since only other settings can be meant. */
export function addEntry(entry: MethodEntry, open = false): void {
  useSetup.setState(({ methods }) => ({
    methods: [...methods, entry],
    opened: open || methods.some((other) => entryLabel(other) === entryLabel(entry)) ? methods.length : undefined,
  }));
}

export function addMissing(names: readonly string[]): void {
  useSetup.setState(({ methods }) => {
    const listed = new Set(methods.map(entryLabel));
    return { methods: [...methods, ...names.filter((name) => !listed.has(name)).map((method) => ({ method }))] };
  });
}

export function changeEntry(place: number, change: Partial<MethodEntry>): void {
  useSetup.setState(({ methods }) => ({ methods: methods.with(place, { ...methods[place], ...change }) }));
}

export function removeEntry(place: number): void {
  useSetup.setState(({ methods }) => ({ methods: methods.toSpliced(place, 1), opened: undefined }));
}
