import { useNetworkLayout } from '@app/charts/network/use-network-layout';
import { PagePreview } from '@app/export/print/PagePreview';
import { Pager } from '@app/export/print/Pager';
import { Printout } from '@app/export/print/Printout';
import { PAPER_NAMES, usualPaper } from '@app/export/print/paper';
import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { NumberField } from '@app/ui/NumberField';
import { Segmented } from '@app/ui/Segmented';
import { printPage } from '@app/ui/sandbox';
import { clamp, range } from '@core/numbers';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { plural } from '@core/text';
import { Printer } from 'lucide-react';
import { useState } from 'react';
import { useRun } from '../use-run';
import { StagePage } from './StagePage';

interface PrintRunProps {
  readonly project: Project;
  readonly pass: Pass;
  readonly onClose: () => void;
}

/** Caps activities × pages in one print job, to bound memory: every page draws every activity. */
const MAX_DRAWN_ACTIVITIES = 16_000;
const DEFAULT_STAGE_COUNT = 40;

/** A run as landscape pages: one per stage, one more for each further choice within a stage, and the result. */
export function PrintRun({ project, pass, onClose }: PrintRunProps) {
  const { run, error } = useRun(project, pass);
  const layout = useNetworkLayout(project);
  const [paper, setPaper] = useState(usualPaper);
  const [from, setFrom] = useState<number | undefined>(1);
  const [to, setTo] = useState<number>();
  const [previewIndex, setPreviewIndex] = useState(0);

  const { stages } = run;
  const stageCount = stages.at(-1)?.stage ?? 1;
  const first = Math.min(from ?? 1, stageCount);
  const last = clamp(to ?? first + DEFAULT_STAGE_COUNT - 1, first, stageCount);
  const wanted = range(stages.length).filter((index) => stages[index].stage >= first && stages[index].stage <= last);
  if (last === stageCount) wanted.push(stages.length);
  const maxPages = Math.ceil(MAX_DRAWN_ACTIVITIES / project.activities.length);
  const rows = wanted.slice(0, maxPages).map((index) => index + 1);
  const index = Math.min(previewIndex, rows.length - 1);
  const format = { paper, orientation: 'landscape' } as const;
  const limits = { min: 1, max: stageCount, step: 1, className: 'w-18' };

  return (
    <Dialog title="Print the run" onClose={onClose} className="w-168">
      {run.complete && layout ? (
        <div className="grid gap-3">
          <div className="flex flex-wrap items-center gap-2">
            Stages
            <NumberField label="From stage" value={from} placeholder="1" onChange={setFrom} {...limits} />
            to
            <NumberField label="To stage" value={last} onChange={setTo} {...limits} />
            <span className="mr-auto">of {stageCount}</span>
            <Segmented label="Paper" value={paper} options={PAPER_NAMES} onChange={setPaper} />
            <Button look="primary" onClick={printPage}>
              <Printer aria-hidden />
              Print {plural(rows.length, 'page')}
            </Button>
          </div>
          {rows.length < wanted.length && (
            <p role="status" className="text-warn">
              A project of this size prints {maxPages} pages at a time. These end in stage{' '}
              {stages[rows[rows.length - 1] - 1].stage}.
            </p>
          )}
          <PagePreview {...format}>
            <StagePage {...{ run, layout }} row={rows[index]} />
          </PagePreview>
          <Pager noun="page" index={index} count={rows.length} onChange={setPreviewIndex} />
          <Printout {...format} pages={() => rows.map((row) => <StagePage key={row} {...{ run, layout, row }} />)} />
        </div>
      ) : (
        <p role="status" className="py-24 text-center text-soft">
          {error ?? 'Scheduling…'}
        </p>
      )}
    </Dialog>
  );
}
