import { DrawingSvg } from '@app/charts/DrawingSvg';
import type { NetworkGeometry } from '@app/charts/network/geometry';
import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { Prose } from '@app/charts/prose/Prose';
import { earlyScene } from '@app/explain/pass/path/early-schedule';
import { explainPath } from '@app/explain/pass/path/explain';
import { type Counting, type PathFrame, pathFrame, showsSchedule, titleOf } from '@app/explain/pass/path/frame';
import { painterOf } from '@app/explain/pass/path/painter';
import { PagePreview } from '@app/export/print/PagePreview';
import { Pager } from '@app/export/print/Pager';
import { PaperSchedule } from '@app/export/print/PaperCharts';
import { Printout } from '@app/export/print/Printout';
import { LONG_SIDE, PAPER_NAMES, SHORT_SIDE, usualPaper } from '@app/export/print/paper';
import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { Segmented } from '@app/ui/Segmented';
import { printPage } from '@app/ui/sandbox';
import { Table } from '@app/ui/Table';
import { clamp, range } from '@core/numbers';
import { phaseStarts } from '@core/project/path-events';
import { plural } from '@core/text';
import { Printer } from 'lucide-react';
import { useMemo, useState } from 'react';
import { timeColumns } from '../time-columns';
import { paperGeometry, subjectOf } from './write-path';

const CHART = { width: 660, height: 550 };
const MAX_ROWS = 24;
/** Every page draws every activity, so a larger project prints only the end of each phase. */
const MAX_ACTIVITIES_FOR_EVERY_STEP = 60;

export function PrintPath({ project, fromDayOne, onClose }: Counting & { onClose: () => void }) {
  const layout = useNetworkLayout(project);
  const geometry = useMemo(() => layout && paperGeometry(project, layout, CHART), [project, layout]);
  const [paper, setPaper] = useState(usualPaper);
  const [pages, setPages] = useState<'phases' | 'steps'>('phases');
  const [previewIndex, setPreviewIndex] = useState(0);

  const starts = phaseStarts(project);
  const rows =
    pages === 'steps' ? range(starts.schedule + 1) : [starts.length, starts.total - 1, starts.path, starts.schedule];
  const index = Math.min(previewIndex, rows.length - 1);
  const format = { paper, orientation: 'landscape' } as const;
  const page = (row: number) =>
    geometry && <PathPage key={row} frame={pathFrame(project, { row }, fromDayOne)} geometry={geometry} />;

  return (
    <Dialog title="Print the critical path method" onClose={onClose} className="w-168">
      {geometry ? (
        <div className="grid gap-3">
          <div className="flex flex-wrap items-center justify-between gap-2">
            {project.activities.length <= MAX_ACTIVITIES_FOR_EVERY_STEP && (
              <Segmented
                label="Pages"
                value={pages}
                options={{ phases: 'Each phase', steps: 'Every step' }}
                onChange={setPages}
              />
            )}
            <Segmented label="Paper" value={paper} options={PAPER_NAMES} onChange={setPaper} />
            <Button look="primary" onClick={printPage}>
              <Printer aria-hidden />
              Print {plural(rows.length, 'page')}
            </Button>
          </div>
          <PagePreview {...format}>{page(rows[index])}</PagePreview>
          <Pager noun="page" index={index} count={rows.length} onChange={setPreviewIndex} />
          <Printout {...format} pages={() => rows.map(page)} />
        </div>
      ) : (
        <p role="status" className="py-24 text-center text-soft">
          Laying out the network…
        </p>
      )}
    </Dialog>
  );
}

function PathPage({ frame, geometry }: { frame: PathFrame; geometry: NetworkGeometry }) {
  const { project, activity } = frame;
  const order = project.topologicalOrder;
  const place = activity === undefined ? -1 : order.indexOf(activity);
  const first = clamp(place - MAX_ROWS / 2, 0, Math.max(0, order.length - MAX_ROWS));
  const drawing = painterOf(frame).drawing(geometry);
  return (
    <article className="flex flex-col gap-2.5 overflow-hidden" style={{ width: LONG_SIDE, height: SHORT_SIDE }}>
      <header className="flex items-baseline justify-between gap-6 border-b-2 border-ink pb-1">
        <h3 className="shrink-0 text-2xl font-bold">{titleOf(frame)}</h3>
        <p className="truncate text-sm text-soft">{subjectOf(frame)}</p>
      </header>
      <p className="h-19.5 shrink-0 content-center text-[17px] leading-6.5">
        <Prose project={project} sentence={explainPath(frame)} />
      </p>
      <div className="flex items-start gap-5">
        {showsSchedule(frame) ? (
          <PaperSchedule scene={earlyScene(project)} {...CHART} />
        ) : (
          <div style={{ zoom: Math.min(CHART.width / drawing.width, CHART.height / drawing.height) }}>
            <DrawingSvg drawing={drawing} label={`Network of ${project.name}`} />
          </div>
        )}
        <div className="flex-1">
          <Table plain rows={order.slice(first, first + MAX_ROWS)} columns={timeColumns(frame)} />
          {order.length > MAX_ROWS && (
            <p className="mt-1">
              {MAX_ROWS} of {order.length} activities. The exported table has them all.
            </p>
          )}
        </div>
      </div>
    </article>
  );
}
