import { CLASSROOM_SIZE } from '@app/charts/schedule/geometry';
import { Panel } from '@app/ui/Panel';
import { memoize } from '@core/memo';
import { maxOf } from '@core/numbers';
import { findRule } from '@core/rules/registry';
import { samplingName } from '@core/rules/sampling';
import clsx from 'clsx';
import { onOwnSide } from './direction/own-side';
import { wordsOf } from './direction/words';
import { EligibleTable, ROW_HEIGHT } from './EligibleTable';
import { rankEligible } from './eligible-set';
import { criterion } from './explain-choice';
import type { Frame } from './frame';
import { ResourceWaits } from './ResourceWaits';
import type { Run } from './use-run';
import { WaitingList } from './WaitingList';

interface EligiblePanelProps {
  readonly frame: Frame;
  /** Makes `activity` the choice of this stage. */
  readonly onPick?: (activity: number) => void;
  readonly className?: string;
}

const HEADING_HEIGHT = 28;
/** One line of the activities that wait. */
const WAITING_HEIGHT = 33;
const MAX_VISIBLE_ROWS = 16;

/** The size of the run's largest eligible set. */
export const mostEligible = memoize(({ stages }: Run) => maxOf(stages, ({ eligible }) => eligible.length, 1));

/** The eligible activities by priority, and below them the others. The result shows who waited for resources. */
export function EligiblePanel({ frame: given, onPick, className }: EligiblePanelProps) {
  const frame = onOwnSide(given);
  const { run, stage, decision, isLast } = frame;
  const { project, pass } = run;
  const rule = pass.list ? undefined : findRule(pass.rule);
  const rows = rankEligible(frame);
  const large = project.activities.length > CLASSROOM_SIZE;
  // The height suits the whole run, so that the panels below stay still from step to step.
  const height =
    HEADING_HEIGHT + ROW_HEIGHT * Math.min(mostEligible(run), MAX_VISIBLE_ROWS) + WAITING_HEIGHT * (large ? 2 : 1);

  let method = `${rule ? criterion(rule) : 'first in the list'} wins`;
  if (rule && pass.sampling) {
    const { scheme } = pass.sampling;
    method = `drawn by ${samplingName(scheme)}${scheme === 'rs' ? '' : ` on ${rule.quantity}`}`;
  }
  if (stage?.fromEnd) method = `reversed: ${method}`;
  const title = stage?.rival ? `Eligible at the ${wordsOf(stage.fromEnd).side}` : 'Eligible set';
  // A backward pass also starts activities late that no resource holds up.
  const lastTitle = pass.direction === 'backward' ? 'Starts later than ready' : 'Waits for resources';
  return (
    <Panel
      title={isLast ? lastTitle : title}
      note={isLast ? 'longest first' : `${large && rows.length > 0 ? `${rows.length} eligible · ` : ''}${method}`}
      noteClassName="whitespace-normal!"
      className={clsx('@container', className)}
    >
      <div
        className={clsx('grid min-h-0 grow grid-cols-1 grid-rows-1', large && 'contain-strict')}
        style={{ height: large || isLast ? height : undefined }}
      >
        {/* Holds the height open in a small project, whose lists may also grow past it. */}
        <div className="col-1 row-1 max-h-full" style={{ height }} />
        <div className="col-1 row-1 flex min-h-0 flex-col">
          {isLast ? (
            <ResourceWaits project={project} starts={frame.starts} />
          ) : (
            <>
              {decision && rows.length > 0 ? (
                <EligibleTable
                  {...{ frame, decision, rows, rule, onPick }}
                  showsWorking={!large}
                  className="flex-initial!"
                />
              ) : (
                <p className="px-3.5 pb-1.5 text-[13px] leading-6 text-soft">
                  {decision && frame.reached('eligible') ? 'No activity is eligible.' : 'Not worked out yet.'}
                </p>
              )}
              <WaitingList frame={frame} large={large} />
            </>
          )}
        </div>
      </div>
    </Panel>
  );
}
