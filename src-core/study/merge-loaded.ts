import type { BoundsList } from './bounds';
import type { LoadedFiles } from './load-instances';

export const NOTHING_LOADED: LoadedFiles = { members: [], lists: [], skipped: [] };

/** A later list replaces an earlier one of the same name. */
export function mergeLists(earlier: readonly BoundsList[], later: readonly BoundsList[]): BoundsList[] {
  return [...new Map([...earlier, ...later].map((list) => [list.name, list])).values()];
}

/** A file that comes twice counts once. Another project of the same name gets a number: "a.sm (2)". */
export function mergeLoaded(earlier: LoadedFiles, later: LoadedFiles): LoadedFiles {
  const members = new Map(earlier.members.map((member) => [member.instance.name, member]));
  for (const member of later.members) {
    const { instance, source } = member;
    let { name } = instance;
    for (let copy = 2; members.has(name) && members.get(name)?.source !== source; copy++) {
      name = `${instance.name} (${copy})`;
    }
    members.set(name, { ...member, instance: { ...instance, name } });
  }
  const notes = [...new Set([...(earlier.notes ?? []), ...(later.notes ?? [])])];
  return {
    members: [...members.values()],
    lists: mergeLists(earlier.lists, later.lists),
    skipped: [...new Set([...earlier.skipped, ...later.skipped])],
    ...(notes.length > 0 && { notes }),
  };
}
