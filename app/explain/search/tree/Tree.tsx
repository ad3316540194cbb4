import { paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import { usePresent } from '@app/project/present';
import { Segmented } from '@app/ui/Segmented';
import { Table } from '@app/ui/Table';
import { sumOf } from '@core/numbers';
import { formatTime } from '@core/project/ticks';
import type { BranchOutcome } from '@core/search/branch-and-bound/branch-and-bound';
import { OPENINGS } from '@core/search/branch-and-bound/method';
import type { TreeReport } from '@core/search/branch-and-bound/tree-log';
import { formatNumber, plural } from '@core/text';
import clsx from 'clsx';
import type { MechanismProps } from '../mechanism';
import { ExplainedFigure, Pager, usePosition } from '../passes/ExplainedFigure';
import { PassGantt } from '../passes/PassGantt';
import { explainBranch, explainRoot, OUTCOMES } from './explain-tree';
import { TreeDrawing } from './TreeDrawing';
import { layOutTree } from './tree-layout';

const INTRODUCTION = say`The clock moves from finish to finish. Each largest set of candidates that fits is a branch, shown with its time and its set. A branch is cut when a bound rules out a shorter schedule, or when another branch is at least as good.`;
const HINT = say`To watch a tree grow, choose “Project order”.`;
/** On a slide, the best schedule takes the room that a flat tree leaves. */
const MAX_ROWS_WITH_SCHEDULE = 3;

export function Tree({ project, parameters, onParameters, report }: MechanismProps<TreeReport>) {
  const branches = report?.branches ?? [];
  const total = sumOf(Object.values(report?.counts ?? {}), (count) => count);
  const isWhole = total === branches.length;
  // Once the drawing has stopped growing, the user's choice outlasts the updates.
  const [picked, setPlace] = usePosition(isWhole ? report : project, isWhole ? branches.length - 1 : 0);
  const place = Math.min(picked, branches.length - 1);

  const presenting = usePresent((state) => state.presenting);
  const rows = 1 + (layOutTree(branches).at(-1)?.row ?? 0);
  const showsSchedule = presenting && report && rows <= MAX_ROWS_WITH_SCHEDULE;

  let sentence: Sentence = INTRODUCTION;
  if (report && place < 0)
    sentence = paragraph(explainRoot(project, report), report.proven && parameters.opening !== 'plain' ? HINT : []);
  else if (report) {
    const isLast = report.proven && (place === total - 1 || !isWhole);
    sentence = paragraph(
      explainBranch(project, branches[place]),
      isLast ? say`The whole search has ended: ${strong(formatTime(project, report.makespan))} is optimal.` : [],
    );
  }
  return (
    <ExplainedFigure
      project={project}
      sentence={sentence}
      controls={place >= 0 && <Pager noun="branch" place={place} count={branches.length} onPlace={setPlace} />}
    >
      <div className="flex min-h-0 min-w-0 flex-col gap-1 desk:flex-1">
        <TreeDrawing project={project} branches={branches} root={report} current={place} onPick={setPlace} />
        {showsSchedule && (
          <div className="flex min-h-0 flex-[1.4] flex-col">
            <h3 className="text-[13px] font-semibold text-soft">
              Best schedule, makespan {formatTime(project, report.makespan)}
            </h3>
            <PassGantt project={project} label="Best schedule" starts={report.starts} horizon={report.opening} />
          </div>
        )}
      </div>
      <div className="shrink-0 desk:w-56">
        <Table
          label="Branches by outcome"
          rows={Object.keys(OUTCOMES) as BranchOutcome[]}
          columns={[
            {
              heading: 'Outcome',
              align: 'left',
              rowHeader: true,
              className: 'h-5 font-normal',
              cell: (outcome) => (
                <>
                  <span className={clsx('mr-1.5 inline-block size-2.5 rounded-xs border', OUTCOMES[outcome].look)} />
                  {OUTCOMES[outcome].title}
                </>
              ),
            },
            { heading: 'Branches', cell: (outcome) => formatNumber(report?.counts[outcome] ?? 0) },
          ]}
        />
        {isWhole && (
          <div className="mt-1.5 text-[13px]">
            <Segmented
              label="Schedule to beat"
              value={String(parameters.opening)}
              options={OPENINGS}
              onChange={(opening) => onParameters({ opening })}
            />
          </div>
        )}
        {!isWhole && (
          <p className="mt-1 px-1.5 text-xs text-faint">
            The first {branches.length} of {plural(total, 'branch', 'branches')} are drawn.
          </p>
        )}
      </div>
    </ExplainedFigure>
  );
}
