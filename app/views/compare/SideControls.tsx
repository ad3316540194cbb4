import { DirectionSelect } from '@app/explain/pass/DirectionSelect';
import type { Side } from '@app/explain/pass/open-in-view';
import { RuleSelect } from '@app/explain/pass/RuleSelect';
import { SchemeSelect } from '@app/explain/pass/SchemeControls';
import { withScheme } from '@app/explain/pass/with-scheme';
import { startsInUnits } from '@app/explain/search/run/side-of-schedule';
import { linkedStore } from '@app/project/links/linked-stores';
import { usePresent } from '@app/project/present';
import { Button, IconButton } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { Popover } from '@app/ui/Popover';
import { messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';
import { timeInUnits } from '@core/project/ticks';
import { checkFeasible, parseStarts } from '@core/schedule/typed-starts';
import clsx from 'clsx';
import { Pin, SlidersHorizontal, X } from 'lucide-react';
import { type SyntheticEvent, useState } from 'react';
import { useStore } from 'zustand';
import { type ComparedRun, sideTitle } from './compared-run';
import { SIDE_WORDS, type SideIndex, setSchedule } from './store';
import { VariantEditor } from './VariantEditor';

interface SideControlsProps {
  /** The open project, without the side's changes. */
  readonly project: Project;
  readonly index: SideIndex;
  readonly compared: ComparedRun;
  /** Further schedules that can be pinned. */
  readonly offers: readonly (Side & { label: string })[];
}

export function SideControls({ project, index, compared: { side, plan }, offers }: SideControlsProps) {
  const [open, setOpen] = useState<'menu' | 'starts'>();
  const stepPass = useStore(linkedStore('step'), ({ pass }) => pass);
  const presenting = usePresent((state) => state.presenting);
  const word = SIDE_WORDS[index];
  const pass = { ...side.pass, list: undefined, sampling: undefined, overrides: undefined };
  const pinned = Boolean(side.label || side.pass.list || side.pass.sampling || side.pass.overrides?.length);
  const pin = (next: Side) => {
    setSchedule(index, next);
    setOpen(undefined);
  };
  const item = 'h-8 w-full justify-start px-2 text-sm text-ink';
  return (
    <div className="flex min-w-0 items-center gap-1.5 py-1 text-sm">
      {pinned ? (
        <Button
          aria-label={`Unpin ${sideTitle(side)}`}
          className="min-w-0 shrink border-accent bg-tint"
          onClick={() => pin({ pass })}
        >
          <span className="truncate">{sideTitle(side)}</span> <X aria-hidden />
        </Button>
      ) : (
        <>
          <SchemeSelect
            label={`${word} scheme`}
            className="shrink-0"
            value={pass.scheme}
            onChange={(scheme) => pin({ pass: withScheme(pass, scheme) })}
          />
          <DirectionSelect
            label={`${word} direction`}
            value={pass.direction}
            wordClassName="hidden"
            onChange={(direction) => pin({ pass: { ...pass, direction } })}
          />
          <RuleSelect
            label={`${word} rule`}
            className="w-48 @min-[680px]:w-56 presenting:w-auto!"
            scheme={pass.scheme}
            value={pass.rule}
            onChange={(rule) => pin({ pass: { ...pass, rule } })}
          />
        </>
      )}
      <Popover
        label={`${word} variant`}
        trigger={
          <Button
            aria-label={`Vary the project on the ${word.toLowerCase()}`}
            title="Vary the project on this side"
            className={clsx('px-2', side.changes && 'border-accent bg-tint')}
          >
            <SlidersHorizontal aria-hidden />
            <span className="@max-[680px]:hidden">Vary</span>
          </Button>
        }
      >
        <VariantEditor project={project} index={index} />
      </Popover>
      <Popover
        label="Pin a schedule"
        className="p-1.5!"
        open={open === 'menu'}
        onOpenChange={(opened) => setOpen(opened ? 'menu' : undefined)}
        trigger={
          <IconButton
            icon={Pin}
            className={presenting ? 'hidden' : undefined}
            label={`Pin a schedule on the ${word.toLowerCase()}`}
          />
        }
      >
        <div className="flex flex-col">
          <Button look="quiet" className={item} onClick={() => pin({ pass: stepPass })}>
            From Step: {sideTitle({ pass: stepPass })}
          </Button>
          {offers.map((offer) => (
            <Button key={offer.label} look="quiet" className={item} onClick={() => pin(offer)}>
              {offer.label}
            </Button>
          ))}
          <Button look="quiet" className={item} onClick={() => setOpen('starts')}>
            Type start times…
          </Button>
        </div>
      </Popover>
      {open === 'starts' && (
        <StartsDialog
          project={plan.project}
          initial={plan.starts.map((start) => timeInUnits(plan.project, start)).join(', ')}
          onClose={() => setOpen(undefined)}
          onStarts={(starts) => pin({ pass, starts: startsInUnits(plan.project, starts), label: 'Your schedule' })}
        />
      )}
    </div>
  );
}

interface StartsDialogProps {
  readonly project: Project;
  readonly initial: string;
  readonly onStarts: (starts: number[]) => void;
  readonly onClose: () => void;
}

function StartsDialog({ project, initial, onStarts, onClose }: StartsDialogProps) {
  const [text, setText] = useState(initial);
  const [fault, setFault] = useState<string>();
  const submit = (event: SyntheticEvent) => {
    event.preventDefault();
    try {
      const starts = parseStarts(project, text);
      checkFeasible(project, starts);
      onStarts(starts);
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  return (
    <Dialog title="Your own schedule" onClose={onClose}>
      <form onSubmit={submit} className="space-y-3 text-sm">
        <label className="block">
          Start times, one for each activity in the project’s order
          <input
            data-autofocus
            className="field mt-1.5 w-full"
            aria-invalid={fault !== undefined}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </label>
        {fault && (
          <p role="alert" className="text-bad">
            {fault}
          </p>
        )}
        <Button type="submit" look="primary">
          Pin schedule
        </Button>
      </form>
    </Dialog>
  );
}
