import { Button } from '@app/ui/Button';
import { Checkbox } from '@app/ui/Checkbox';
import { NumberField } from '@app/ui/NumberField';
import { Popover } from '@app/ui/Popover';
import type { Draft } from '@core/project/draft';
import {
  DEFAULT_SPREAD,
  MAX_SPREAD,
  meanOf,
  type Spread,
  spreadAround,
  takesSpread,
  withMeanDurations,
  withoutEstimates,
  withSpread,
} from '@core/project/estimate';
import { plural } from '@core/text';
import { UnfoldHorizontal } from 'lucide-react';
import { type ComponentProps, useState } from 'react';
import { create } from 'zustand';
import { editDraft, useProjectStore } from './store';

/** The spread last typed, in whichever view. */
const useSpread = create<Spread>(() => DEFAULT_SPREAD);

const SAMPLE_DURATION = 10;

/** A button that gives every activity of the open project an estimate, as one undo step. */
export function SpreadControl(button: ComponentProps<typeof Button>) {
  const [open, setOpen] = useState(false);
  const trigger = (
    <Button title="Gives every activity a three-point estimate" {...button}>
      <UnfoldHorizontal aria-hidden /> Spread
    </Button>
  );
  return (
    <Popover label="Spread" trigger={trigger} open={open} onOpenChange={setOpen} className="w-84">
      <SpreadForm onDone={() => setOpen(false)} />
    </Popover>
  );
}

function SpreadForm({ onDone }: { onDone: () => void }) {
  const draft = useProjectStore((state) => state.draft);
  const spread = useSpread();
  const [keepEstimates, setKeepEstimates] = useState(true);
  const timed = draft.activities.filter(takesSpread);
  const estimated = timed.filter(({ estimate }) => estimate).length;
  const isMixed = estimated > 0 && estimated < timed.length;
  const options = { keepEstimates: isMixed && keepEstimates };
  const sample = spreadAround(SAMPLE_DURATION, spread);
  const edit = (change: (draft: Draft) => Draft) => {
    editDraft(change);
    onDone();
  };
  const field = (side: keyof Spread) => (
    <NumberField
      label={`Percent ${side} the duration`}
      className="w-18"
      value={spread[side]}
      min={0}
      max={MAX_SPREAD[side]}
      step={0.1}
      onChange={(percent = 0) => useSpread.setState({ [side]: percent })}
    />
  );
  return (
    <form
      className="flex flex-col gap-2.5"
      onSubmit={(event) => {
        event.preventDefault();
        edit((current) => withSpread(current, spread, options));
      }}
    >
      <h3 className="font-semibold">How far may each duration stray?</h3>
      <p className="flex items-center gap-1.5">
        From −{field('below')}% to +{field('above')}%
      </p>
      <p className="text-[13px] text-soft">
        The duration stays, as the most likely time. An activity of {SAMPLE_DURATION} then takes {sample.optimistic} to{' '}
        {sample.pessimistic}, and {Number(meanOf(sample).toFixed(2))} on average.
      </p>
      {isMixed && (
        <Checkbox
          label={`Keep the ${plural(estimated, 'estimate')} already given`}
          checked={keepEstimates}
          onChange={setKeepEstimates}
        />
      )}
      <Button type="submit" look="primary" className="justify-center" disabled={timed.length === 0}>
        {estimated > 0 && !isMixed
          ? `Replace ${plural(estimated, 'estimate')}`
          : `Apply to ${plural(timed.length - (options.keepEstimates ? estimated : 0), 'activity', 'activities')}`}
      </Button>
      {draft.activities.some(({ estimate }) => estimate) && (
        <div className="-mx-1.5 -mb-1 flex justify-between">
          <Button look="quiet" disabled={withMeanDurations(draft) === draft} onClick={() => edit(withMeanDurations)}>
            Use means as durations
          </Button>
          <Button look="quiet" onClick={() => edit(withoutEstimates)}>
            Clear estimates
          </Button>
        </div>
      )}
    </form>
  );
}
