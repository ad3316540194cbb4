import { Button, IconButton } from '@app/ui/Button';
import { dismiss, type Notice, notify } from '@app/ui/notices';
import { messageOf } from '@core/input-error';
import { checkReplications } from '@core/risk/settings';
import { formatNumber } from '@core/text';
import { Dices, RotateCcw, Square } from 'lucide-react';
import { useRef, useState } from 'react';
import { roll, setReplications, stopRolling } from './actions';
import { useRiskRun } from './runner';
import { useRisk } from './store';

/** Fewer rolls than this are over before a progress bar could be read. */
const MIN_PROGRESS = 100;

/** On a phone they stay at the bottom of the screen. */
export function RollControls() {
  const wanted = useRisk(({ replications }) => replications);
  const { done, busy } = useRiskRun();
  const rolling = busy && wanted - done >= MIN_PROGRESS;
  return (
    <div className="fixed inset-x-0 bottom-0 z-20 flex flex-wrap-reverse items-center justify-end gap-1.5 border-t border-line bg-panel px-3 pt-1.5 pb-[max(8px,env(safe-area-inset-bottom))] desk:static desk:ml-auto desk:flex-nowrap desk:border-0 desk:bg-transparent desk:p-0">
      <div className="flex gap-1.5 max-sm:w-full max-sm:*:h-10 max-sm:*:flex-auto max-sm:*:px-2 presenting:*:px-2">
        <Button look="primary" onClick={() => roll(1)}>
          <Dices aria-hidden /> Roll once
        </Button>
        <Button aria-label="Roll ten" onClick={() => roll(10)}>
          <span className="first-letter:uppercase">
            <span className="max-xl:hidden presenting:hidden">Roll </span>ten
          </span>
        </Button>
        <Button aria-label="Roll ten thousand" onClick={() => roll(10_000)}>
          <span className="first-letter:uppercase">
            <span className="max-xl:hidden presenting:hidden">Roll </span>ten thousand
          </span>
        </Button>
      </div>
      <div className="flex w-32 items-center justify-end gap-1.5 text-soft max-sm:flex-1">
        {rolling ? (
          <span className="flex flex-1 flex-col gap-0.5 px-1 text-center text-xs tabular-nums">
            {formatNumber(done)} rolled
            <progress aria-label="Rolls done" className="budget-bar w-full" value={done} max={wanted} />
          </span>
        ) : (
          <CountField count={wanted} />
        )}
      </div>
      <IconButton
        icon={rolling ? Square : RotateCcw}
        label={rolling ? 'Stop' : 'Start again'}
        aria-disabled={wanted === 0}
        onClick={rolling ? stopRolling : () => setReplications(0)}
      />
    </div>
  );
}

/** Takes effect on Enter or on leaving, since a smaller count on the way would throw rolls away. */
function CountField({ count }: { count: number }) {
  const [typed, setTyped] = useState<string>();
  const refusal = useRef<Notice>(undefined);
  const commit = () => {
    if (typed === undefined) return;
    dismiss(refusal.current);
    setTyped(undefined);
    const digits = typed.trim().replace(/[, ](?=\d{3}\b)/g, '');
    try {
      setReplications(checkReplications(/^-?[\d.]*\d$/.test(digits) ? Number(digits) || typed : typed, 'Rolls'));
    } catch (error) {
      refusal.current = { tone: 'error', text: messageOf(error) };
      notify(refusal.current);
    }
  };
  return (
    <label className="flex min-w-0 items-center gap-1.5">
      Rolls
      <input
        inputMode="numeric"
        className="field w-22.5 px-1.5 text-right font-semibold tabular-nums"
        value={typed ?? formatNumber(count)}
        onChange={({ target }) => setTyped(target.value)}
        onFocus={({ target }) => target.select()}
        onBlur={commit}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
    </label>
  );
}
