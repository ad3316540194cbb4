import { clamp, range } from '@core/numbers';
import clsx from 'clsx';
import { Scissors } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, useRef } from 'react';
import { cutsOf, placesBetween } from './mating-choice';

interface RulerProps {
  readonly fromFather: Uint8Array;
  /** The first place in sight, and how many are. */
  readonly from: number;
  readonly shown: number;
  /** `place` is where the change was made. */
  readonly onChange: (fromFather: Uint8Array, place: number) => void;
}

const KEY_STEPS: Readonly<Record<string, number | undefined>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  Home: -Infinity,
  End: Infinity,
};

/** The places' numbers, with a slider for each cut. A press on the ruler fetches the nearest cut. */
export function CutRuler({ fromFather, from, shown, onChange }: RulerProps) {
  const count = fromFather.length;
  const cuts = cutsOf(fromFather);
  const dragged = useRef<number>(undefined);
  const limits = (index: number) => [(cuts[index - 1] ?? 0) + 1, (cuts[index + 1] ?? count) - 1] as const;
  const move = (index: number, wanted: number) => {
    const cut = clamp(wanted, ...limits(index));
    if (cut !== cuts[index]) onChange(placesBetween(count, cuts.with(index, cut)), cut);
  };
  const placeAt = ({ clientX, currentTarget }: PointerEvent) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    return from + clamp((clientX - left) / width, 0, 1) * shown;
  };
  const grab = (event: PointerEvent) => {
    if (event.button !== 0 || cuts.length === 0) return;
    const place = placeAt(event);
    dragged.current = cuts.length > 1 && place > (cuts[0] + cuts[1]) / 2 ? 1 : 0;
    event.currentTarget.setPointerCapture(event.pointerId);
    move(dragged.current, Math.round(place));
  };
  const press = (event: KeyboardEvent, index: number) => {
    const step = KEY_STEPS[event.key];
    if (step === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(index, cuts[index] + step);
  };
  return (
    <div
      className="relative -mx-0.5 flex h-6 cursor-ew-resize touch-pan-y items-center select-none"
      onPointerDown={grab}
      onPointerMove={(event) => dragged.current !== undefined && move(dragged.current, Math.round(placeAt(event)))}
      onLostPointerCapture={() => {
        dragged.current = undefined;
      }}
    >
      {range(shown).map((place) => (
        <span key={place} aria-hidden className="min-w-0 flex-1 text-center text-xs text-faint tabular-nums">
          {from + place + 1}
        </span>
      ))}
      {[...cuts.entries()].map(([index, cut]) => (
        <span
          key={index}
          role="slider"
          tabIndex={0}
          aria-label={cuts.length === 1 ? 'Cut' : `${['First', 'Second'][index]} cut`}
          aria-valuemin={limits(index)[0]}
          aria-valuemax={limits(index)[1]}
          aria-valuenow={cut}
          aria-valuetext={`after place ${cut}`}
          title="Drag the cut, or use the arrow keys"
          onKeyDown={(event) => press(event, index)}
          className={clsx(
            'absolute grid h-6 w-3 -translate-x-1/2 place-items-center rounded-md bg-accent text-on-accent',
            (cut < from || cut > from + shown) && 'opacity-0 focus-visible:opacity-100',
          )}
          style={{ left: `${100 * clamp((cut - from) / shown, 0, 1)}%` }}
        >
          <Scissors aria-hidden className="size-2.5 rotate-90" />
        </span>
      ))}
    </div>
  );
}

/** Uniform crossover has no cuts: each place has a switch between the parents. */
export function CoinRuler({ fromFather, from, shown, onChange }: RulerProps) {
  return (
    <div className="flex gap-1">
      {range(shown).map((index) => {
        const place = from + index;
        return (
          <button
            key={place}
            type="button"
            aria-label={`Place ${place + 1} from the father`}
            aria-pressed={fromFather[place] === 1}
            onClick={() => onChange(fromFather.with(place, 1 - fromFather[place]), place)}
            className="h-6 min-w-0 flex-1 rounded-md border border-edge text-xs font-semibold text-(--series-orange) aria-pressed:text-(--series-cyan)"
          >
            {fromFather[place] ? 'F' : 'M'}
          </button>
        );
      })}
    </div>
  );
}
