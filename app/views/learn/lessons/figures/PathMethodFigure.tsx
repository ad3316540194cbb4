import { Explanation, Prose } from '@app/charts/prose/Prose';
import { type BoxStyle, boxStyles } from '@app/explain/pass/path/boxes';
import { explainPath } from '@app/explain/pass/path/explain';
import { pathFrame, showsSchedule, titleOf } from '@app/explain/pass/path/frame';
import { BoxKey, EarlySchedule, PathNetwork } from '@app/explain/pass/path/PathCharts';
import { linkedStore } from '@app/project/links/linked-stores';
import { showView } from '@app/project/view';
import { Button, IconButton } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import { phaseStarts } from '@core/project/path-events';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import { Figure, OpenButton } from './Figure';

/** The critical path method, step by step. It goes to the step `from` whenever that changes. */
export function PathMethodFigure({ project, from }: { project: Project; from: number }) {
  const [moved, setMoved] = useState({ from, row: from });
  const row = moved.from === from ? moved.row : from;
  const frame = useMemo(() => pathFrame(project, { row }), [project, row]);
  const [style, setStyle] = useState<BoxStyle>();
  const stepTo = (to: number) => {
    const blocked = to < 0 || to > phaseStarts(project).schedule;
    return { 'aria-disabled': blocked, onClick: () => blocked || setMoved({ from, row: to }) };
  };
  const show = () => {
    linkedStore('step').setState({ cpm: { cursor: { row } } });
    showView('step');
  };
  const controls = (
    <>
      <IconButton icon={ChevronLeft} label="Back" {...stepTo(row - 1)} />
      <Button look="primary" className="gap-0.5 pr-1.5" {...stepTo(row + 1)}>
        Next
        <ChevronRight aria-hidden />
      </Button>
      <span className="px-1 text-soft tabular-nums">{titleOf(frame)}</span>
      <OpenButton view="Step" project={project} show={show} />
    </>
  );
  return (
    <Figure controls={controls}>
      <div className="flex shrink-0 gap-2 @max-md:contents">
        <Explanation className="min-h-23 min-w-0 content-center text-sm! @md:flex-1 presenting:min-h-18 presenting:py-0 presenting:leading-5.5">
          <Prose project={project} sentence={explainPath(frame)} />
        </Explanation>
        {!showsSchedule(frame) && (
          <div className="flex shrink-0 justify-center *:w-auto! @max-md:order-last">
            <BoxKey style={style ?? boxStyles(project)[0]} />
          </div>
        )}
      </div>
      {showsSchedule(frame) ? (
        <EarlySchedule frame={frame} className="min-h-88 flex-1 desk:min-h-0" />
      ) : (
        <PathNetwork
          frame={frame}
          onStyle={setStyle}
          className="min-h-72 flex-1 desk:min-h-0 presenting:[&>:first-child]:sr-only"
        />
      )}
    </Figure>
  );
}
