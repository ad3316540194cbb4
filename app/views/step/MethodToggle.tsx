import { Segmented } from '@app/ui/Segmented';
import { useEffect, useRef } from 'react';
import { chooseMethod, useStep } from './store';

/** The critical path method has a toolbar of its own, so the keyboard's focus is handed from one toggle to the next. */
let handsOverFocus = false;

export function MethodToggle() {
  const method = useStep(({ cpm, pass }) => (cpm ? 'cpm' : pass.scheme));
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (handsOverFocus) box.current?.querySelector<HTMLElement>(':checked')?.focus();
    handsOverFocus = false;
  }, []);
  return (
    <div ref={box} className="flex" title="A scheme, or the critical path method (CPM)">
      <Segmented
        label="Scheme"
        options={{ serial: 'Serial', parallel: 'Parallel', cpm: 'CPM' }}
        value={method}
        onChange={(chosen) => {
          handsOverFocus = [method, chosen].includes('cpm') && Boolean(box.current?.querySelector(':focus-visible'));
          chooseMethod(chosen);
        }}
      />
    </div>
  );
}
