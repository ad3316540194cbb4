/** Leaves out the middle, because a label names its method at the start and its settings at the end. */
export function shortLabel(label: string, length: number): string {
  const signs = [...label];
  if (signs.length <= length) return label;
  const tail = Math.floor(length / 2);
  return `${signs.slice(0, length - tail - 1).join('')}…${signs.slice(-tail).join('')}`;
}

/** Longer than `length` only if it would otherwise look like another of `labels`. */
export function distinctLabel(label: string, labels: readonly string[], length: number): string {
  const short = shortLabel(label, length);
  const isTaken = short !== label && labels.some((other) => other !== label && shortLabel(other, length) === short);
  return isTaken ? distinctLabel(label, labels, length + 4) : short;
}
