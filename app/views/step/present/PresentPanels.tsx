import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { EligiblePanel } from '@app/explain/pass/EligiblePanel';
import { FrameNetwork, FrameSchedule } from '@app/explain/pass/FrameCharts';
import type { Frame } from '@app/explain/pass/frame';
import { PseudocodePanel } from '@app/explain/pass/PseudocodePanel';
import { StagesPanel } from '@app/explain/pass/StagesPanel';
import { PRESENT_PANELS, useIsSlide, usePresent } from '@app/project/present';
import { Button } from '@app/ui/Button';
import { useSize } from '@app/ui/use-size';
import { useMemo, useRef } from 'react';
import { arrange } from './arrange';
import { needsOf, type StagePanel, stageRowsIn } from './needs';

const BY_PRIORITY: readonly StagePanel[] = ['schedule', 'eligible', 'network', 'pseudocode', 'stages'];
const BY_SIZE: readonly StagePanel[] = ['schedule', 'network', 'stages', 'eligible', 'pseudocode'];
const SWITCH_HEIGHT = 26;

/** The chosen panels that fit the slide whole. If some do not, a row of buttons brings each one forward. */
export function PresentPanels({ frame, onPick }: { frame: Frame; onPick?: (activity: number) => void }) {
  const { run } = frame;
  const { panels, panel: first } = usePresent();
  const isSlide = useIsSlide();
  const layout = useNetworkLayout(run.project);
  const box = useRef<HTMLDivElement>(null);
  const room = useSize(box);
  const chosen = useMemo(() => BY_PRIORITY.filter((panel) => panels.includes(panel)), [panels]);
  const placed = useMemo(() => {
    const needs = needsOf(run, layout);
    const wanted = chosen
      .toSorted((a, b) => Number(b === first) - Number(a === first))
      .map((panel) => ({ panel, ...needs[panel] }));
    const all = arrange(room, wanted, BY_SIZE);
    return all.length === wanted.length
      ? all
      : arrange({ ...room, height: room.height - SWITCH_HEIGHT }, wanted, BY_SIZE);
  }, [run, layout, chosen, first, room]);

  const draw = (panel: StagePanel, height?: number) => {
    if (panel === 'schedule') return <FrameSchedule frame={frame} className="min-h-92 presenting:min-h-0" />;
    if (panel === 'network') return <FrameNetwork {...{ frame, onPick }} className="min-h-68 presenting:min-h-0" />;
    if (panel === 'eligible') return <EligiblePanel {...{ frame, onPick }} />;
    if (panel === 'pseudocode') return <PseudocodePanel frame={frame} />;
    return <StagesPanel frame={frame} maxRows={height ? stageRowsIn(height) : 12} />;
  };
  return (
    <div ref={box} className="relative flex flex-1 flex-col gap-2">
      {isSlide
        ? room.width > 0 &&
          placed.map(({ panel, ...place }) => (
            <div key={panel} style={place} className="absolute grid grid-cols-1 grid-rows-1">
              {draw(panel, place.height)}
            </div>
          ))
        : chosen.map((panel) => <div key={panel}>{draw(panel)}</div>)}
      {isSlide && placed.length < chosen.length && (
        <nav aria-label="Panels" className="absolute inset-x-0 -bottom-0.5 flex justify-center gap-1">
          {chosen.map((panel) => (
            <Button
              key={panel}
              look="quiet"
              className="px-2.5"
              aria-pressed={placed.some((shown) => shown.panel === panel)}
              onClick={() => usePresent.setState({ panel })}
            >
              {PRESENT_PANELS[panel]}
            </Button>
          ))}
        </nav>
      )}
    </div>
  );
}
