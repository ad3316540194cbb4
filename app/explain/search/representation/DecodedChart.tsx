import type { SchedulePlan } from '@app/charts/schedule/plan';
import { SchedulePanel } from '@app/charts/schedule/SchedulePanel';
import { Segmented } from '@app/ui/Segmented';
import { formatTime } from '@core/project/ticks';
import { useMemo, useState } from 'react';
import type { DecodedGenotype } from './genotype-step';

const SIDES = { shifted: 'As shifted', repaired: 'Repaired' };

/** The decoded schedule, with what the last step moved in full colour. */
export function DecodedChart({ decoded, className }: { decoded: DecodedGenotype; className?: string }) {
  const { change, repair } = decoded;
  const [side, setSide] = useState<keyof typeof SIDES>('shifted');
  const plan: SchedulePlan = repair && side === 'repaired' ? repair.plan : decoded.plan;
  const scene = useMemo(() => {
    const moved = new Set(plan === decoded.plan ? decoded.change?.moved : []);
    return {
      plan,
      states: plan.starts.map((_, j) => (moved.size > 0 && !moved.has(j) ? ('dimmed' as const) : undefined)),
    };
  }, [plan, decoded]);
  return (
    <SchedulePanel
      title="Decoded schedule"
      {...{ scene, className }}
      heading={repair && <Segmented label="Schedule to show" value={side} options={SIDES} onChange={setSide} />}
      horizon={Math.max(decoded.plan.makespan, change?.oldMakespan ?? 0, repair?.plan.makespan ?? 0)}
      note={
        <>
          <span className="max-sm:sr-only @max-[52rem]:hidden">makespan</span>{' '}
          <strong className="text-base text-ink">{formatTime(plan.project, plan.makespan)}</strong>
        </>
      }
    />
  );
}
