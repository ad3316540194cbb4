import { warn } from './terminal';

/** Shows progress on standard error: on one line in a terminal, and otherwise as a line for every 10%. */
export function createProgress(total: number, things = 'files') {
  const { stderr } = process;
  const tenthOf = (count: number) => Math.floor((10 * count) / total);
  const clear = () => stderr.isTTY && stderr.write('\r\x1b[K');
  let shown = 0;
  return {
    clear,
    show(done: number): void {
      const text = `${done} of ${total} ${things} done`;
      if (stderr.isTTY) stderr.write(`\r${text}`);
      else if (tenthOf(done) > tenthOf(shown)) warn(text);
      shown = done;
    },
  };
}
