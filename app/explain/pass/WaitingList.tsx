import { Prose } from '@app/charts/prose/Prose';
import { chip, chips, say } from '@app/charts/prose/sentence';
import { linksInto } from '@core/project/links';
import { amountInUnits } from '@core/project/ticks';
import clsx from 'clsx';
import { useState } from 'react';
import { stageTime } from './direction/words';
import { type Waiting, waitingOf } from './eligible-set';
import { lackedResource } from './explain-parallel';
import { readyCause } from './explain-ready';
import { unitsOf } from './explain-serial';
import type { Frame } from './frame';

/** Enough for every classroom project. A larger one shows more on request. */
const FIRST_SHOWN = 12;

/** The activities that are not eligible, each with what it waits for. */
export function WaitingList({ frame, large }: { frame: Frame; large: boolean }) {
  const { run, stage, decision } = frame;
  const { project } = run;
  const [most, setMost] = useState(FIRST_SHOWN);
  const { count, first } = waitingOf(frame, most);
  if (count === 0 || !stage || !decision) return null;
  const reason = ({ activity, predecessors, until }: Waiting) => {
    if (until !== undefined) {
      const cause = stage.fromEnd ? say`by a lag` : readyCause(project, decision.starts, activity);
      return say`${chip(activity)} waits until ${stageTime(project, until, stage.fromEnd)} (${cause})`;
    }
    if (stage.scheme === 'serial' || predecessors.length > 0) {
      const needsStarts =
        stage.scheme === 'parallel' &&
        !stage.fromEnd &&
        linksInto(project, activity).every(
          ({ predecessor, type }) => type[0] === 'S' || !predecessors.includes(predecessor),
        );
      return say`${chip(activity)} waits for ${chips(predecessors, 4)}${needsStarts ? ' to start' : ''}`;
    }
    const resource = lackedResource(project, stage, activity);
    const needs = unitsOf(project, resource, project.activities[activity].holds[resource]);
    return say`${chip(activity)} needs ${needs}, ${amountInUnits(project, stage.free[resource]) || 'none'} free`;
  };
  const list = (
    <ul
      aria-label="Not eligible"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: keyboard users must be able to scroll it
      tabIndex={0}
      className={clsx(
        'flex flex-wrap content-start gap-x-3 overflow-auto px-1 text-[13px] leading-5.5 text-soft',
        // Only whole lines are shown, and scrolling stops at one.
        large && 'max-h-[round(down,100cqh,22px)] snap-y *:snap-start [&_.chip]:align-top [&_.chip]:mt-px',
      )}
    >
      <li className="font-medium text-faint">{large ? `${count} not eligible:` : 'Not eligible:'}</li>
      {first.map((waiting) => (
        <li
          key={waiting.activity}
          className={waiting.predecessors.length === 0 && waiting.until === undefined ? 'text-warn' : undefined}
        >
          <Prose project={project} sentence={reason(waiting)} />
        </li>
      ))}
      {count > most && (
        <li>
          <button
            type="button"
            className="-my-px block h-6 text-accent hover:underline"
            onClick={() => setMost(4 * most)}
          >
            {`and ${count - most} more`}
          </button>
        </li>
      )}
    </ul>
  );
  return (
    <div
      className={clsx(
        'mx-2.5 mb-1.5 flex flex-col border-t border-line pt-1',
        large ? 'min-h-6.75 flex-1 [container-type:size]' : 'min-h-7 shrink-1000',
      )}
    >
      {list}
    </div>
  );
}
