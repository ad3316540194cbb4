import { isSmall } from '@app/charts/network/node-style';
import { Explanation, Prose } from '@app/charts/prose/Prose';
import { START } from '@app/explain/pass/cursor';
import { type BoxStyle, boxStyles } from '@app/explain/pass/path/boxes';
import { explainPath } from '@app/explain/pass/path/explain';
import { pathFrame, showsSchedule } from '@app/explain/pass/path/frame';
import { BoxKey, EarlySchedule, PathNetwork } from '@app/explain/pass/path/PathCharts';
import { useIsSlide, usePresent } from '@app/project/present';
import type { Project } from '@core/project/model';
import clsx from 'clsx';
import { useMemo, useState } from 'react';
import { FittedExplanation } from '../present/FittedExplanation';
import { useStep } from '../store';
import { PathControls } from './PathControls';
import { OnToSchemes, TimesPanel } from './PathPanels';
import { SlidePanels } from './SlidePanels';

export function PathView({ project }: { project: Project }) {
  const { cpm, fromDayOne } = useStep();
  const { presenting, panels } = usePresent();
  const guessing = usePresent((state) => state.guessing) && presenting;
  const isSlide = useIsSlide();
  const { row, line } = cpm?.cursor ?? START;
  const frame = useMemo(
    () => pathFrame(project, { row, line: guessing ? line : undefined }, fromDayOne),
    [project, row, line, guessing, fromDayOne],
  );
  const [style, setStyle] = useState<BoxStyle>();
  const sentence = <Prose project={project} sentence={explainPath(frame)} />;
  const aside = showsSchedule(frame) ? <OnToSchemes /> : <BoxKey style={style ?? boxStyles(project)[0]} />;
  const height = isSmall(project) ? 'h-72' : 'h-96';

  return (
    <>
      <PathControls {...{ frame, guessing }} />
      <div className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 pb-24 desk:pb-2.5 presenting:gap-1.5 presenting:p-1.5">
        <div className="flex shrink-0 flex-col gap-2.5 desk:flex-row desk:items-center presenting:gap-1.5">
          <div className="min-w-0 flex-1">
            {isSlide ? (
              panels.includes('explanation') && <FittedExplanation>{sentence}</FittedExplanation>
            ) : (
              <Explanation className="min-h-29 content-center desk:min-h-19 desk:text-[17px] desk:leading-7">
                {sentence}
              </Explanation>
            )}
          </div>
          {aside}
        </div>
        {isSlide ? (
          <SlidePanels frame={frame} onStyle={setStyle} />
        ) : (
          <div className="flex min-h-0 flex-1 flex-col gap-2.5 desk:grid desk:grid-cols-[minmax(0,1fr)_auto]">
            {showsSchedule(frame) ? (
              <EarlySchedule frame={frame} className="h-120 desk:h-auto" />
            ) : (
              <PathNetwork frame={frame} onStyle={setStyle} className={clsx(height, 'desk:h-auto')} />
            )}
            <TimesPanel
              frame={frame}
              className="max-h-96 desk:max-h-none desk:min-w-84"
              rowHeight={isSmall(project) ? 28 : 24}
            />
          </div>
        )}
      </div>
    </>
  );
}
