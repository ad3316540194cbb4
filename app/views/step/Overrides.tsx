import { Chip } from '@app/charts/prose/Chip';
import { showInCompare } from '@app/explain/pass/open-in-view';
import type { Run } from '@app/explain/pass/use-run';
import { Button } from '@app/ui/Button';
import { Hand } from 'lucide-react';
import { changePass } from './store';

/** The choices that the user made in place of the rule. */
export function Overrides({ run: { project, pass, stages }, onRow }: { run: Run; onRow: (row: number) => void }) {
  const overridden = stages.flatMap(({ stage, placement }, index) =>
    placement?.choice.reason === 'override' ? [{ stage, row: index + 1, activity: placement.choice.activity }] : [],
  );
  if (overridden.length === 0) return null;
  return (
    <section
      aria-label="Your overrides"
      className="card flex shrink-0 items-center gap-1.5 bg-tint py-0.5 pr-1.5 pl-3.5 text-[13px]"
    >
      <Hand aria-hidden className="size-3.5 shrink-0 text-accent" />
      <div className="flex flex-1 flex-wrap items-center gap-x-1">
        You chose
        {overridden.map(({ stage, row, activity }) => (
          <Button key={row} look="quiet" onClick={() => onRow(row)}>
            <Chip project={project} activity={activity} /> at stage {stage}
          </Button>
        ))}
      </div>
      <Button
        look="quiet"
        className="text-accent"
        aria-label="Compare with the rule"
        onClick={() => showInCompare({ pass }, { pass: { ...pass, overrides: undefined } })}
      >
        Compare
      </Button>
      <Button look="quiet" className="text-accent" onClick={() => changePass({})}>
        Clear overrides
      </Button>
    </section>
  );
}
