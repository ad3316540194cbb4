import { useEffect, useEffectEvent } from 'react';

/** Whether the focused control has its own use for `key`. */
export function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest('dialog, [role=dialog], [role=menu], textarea, [contenteditable]')) return true;
  // Page Up and Page Down, which presentation remotes send, still step the run while a menu or slider has the focus.
  const paging = key === 'PageUp' || key === 'PageDown';
  if (target.matches('select')) return !paging && key !== 'ArrowLeft' && key !== 'ArrowRight';
  if (target.matches('input[type=radio]')) return key === ' ' || key.startsWith('Arrow');
  if (target.matches('input[type=range]')) return !target.matches('.scrubber') && !paging;
  if (target.matches('input[type=checkbox], input[type=file], button, summary, [role=button]')) return key === ' ';
  return target.matches('input');
}

/** Binds keys for the whole page, by their `KeyboardEvent.key`. */
export function useKeys(actions: Readonly<Record<string, () => void>>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!Object.hasOwn(actions, event.key) || belongsToControl(event)) return;
    event.preventDefault();
    actions[event.key]();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
