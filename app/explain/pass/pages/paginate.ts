export interface Block {
  readonly top: number;
  readonly bottom: number;
  /** A heading stays on the page of the block that follows it. */
  readonly isHeading?: boolean;
}

export interface Page {
  readonly top: number;
  /** Indexes into the blocks. */
  readonly blocks: ReadonlySet<number>;
}

/** Splits blocks, which may stand in several columns, into pages of `height`. No block is cut or shown twice. */
export function paginate(blocks: readonly Block[], height: number): Page[] {
  const bottomOf = (index: number) => {
    const [{ top, bottom, isHeading }, next] = [blocks[index], blocks[index + 1]];
    return isHeading && next && next.bottom - top <= height ? Math.max(bottom, next.bottom) : bottom;
  };
  const pages: Page[] = [];
  let left = [...blocks.keys()];
  while (left.length > 0) {
    const top = Math.min(...left.map((index) => blocks[index].top));
    // The first block is taken even if it is too tall, or it would never be shown.
    const shown = new Set(left.filter((index) => blocks[index].top === top || bottomOf(index) <= top + height));
    pages.push({ top, blocks: shown });
    left = left.filter((index) => !shown.has(index));
  }
  return pages;
}
