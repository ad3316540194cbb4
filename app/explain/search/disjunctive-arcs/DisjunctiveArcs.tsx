import { Chip } from '@app/charts/prose/Chip';
import { say } from '@app/charts/prose/sentence';
import { Notation } from '@app/ui/Notation';
import { Table } from '@app/ui/Table';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { type Arc, type CandidateArc, firstOverload } from '@core/search/other/arc-network';
import type { DisjunctiveArcsReport } from '@core/search/other/disjunctive-arcs';
import { plural } from '@core/text';
import { useMemo } from 'react';
import type { MechanismProps } from '../mechanism';
import { EarlyStarts } from '../passes/EarlyStarts';
import { ExplainedFigure } from '../passes/ExplainedFigure';
import { explainArcs, explainOverload } from './explain-arcs';
import { OverloadProfile } from './OverloadProfile';

function ArcChips({ project, arc }: { project: Project; arc: Arc }) {
  return (
    <span className="whitespace-nowrap">
      <Chip project={project} activity={arc.from} /> → <Chip project={project} activity={arc.to} />
    </span>
  );
}

function Candidates({ project, candidates }: { project: Project; candidates: readonly CandidateArc[] }) {
  return (
    <Table
      label="Candidate arcs"
      className="mb-1.5"
      rows={candidates}
      current={0}
      columns={[
        {
          heading: <Notation>Arc i → j</Notation>,
          align: 'left',
          className: 'h-6',
          cell: (arc, index) => (
            <>
              <ArcChips project={project} arc={arc} /> {index === 0 && 'added'}
            </>
          ),
        },
        { heading: <Notation>EF_i</Notation>, cell: ({ finish }) => formatTime(project, finish) },
        { heading: <Notation>LS_j</Notation>, cell: ({ latestStart }) => formatTime(project, latestStart) },
        { heading: 'Delay', cell: ({ delay }) => formatTime(project, delay) },
      ]}
    />
  );
}

export function DisjunctiveArcs({ project, report }: MechanismProps<DisjunctiveArcsReport>) {
  const { earliestStart } = criticalPath(project);
  const first = useMemo(() => firstOverload(project, earliestStart), [project, earliestStart]);
  const event = report?.event;
  const step = event?.type === 'arc' ? event : undefined;
  const overload = !event || event.type === 'start' ? first : step?.overload;
  const introduction = first
    ? say`Here every activity starts as early as it can. ${explainOverload(project, first)} An arc between two of them makes one wait for the other.`
    : say`Here every activity starts as early as it can, and no resource is overloaded. No arc is needed.`;
  const arcs = report?.arcs.slice(step ? -3 : 0) ?? [];
  return (
    <ExplainedFigure project={project} sentence={report ? explainArcs(project, report) : introduction}>
      {project.resources.length > 0 ? (
        <OverloadProfile
          project={project}
          starts={report?.starts ?? earliestStart}
          overload={overload}
          arc={step?.candidates[0]}
        />
      ) : (
        <EarlyStarts project={project} />
      )}
      <div className="shrink-0 text-[13px] desk:w-64 presenting:min-w-min">
        {step && <Candidates project={project} candidates={step.candidates} />}
        <p className="flex flex-wrap gap-x-3 gap-y-1 px-1.5 text-soft">
          <span className="w-full">
            {report?.arcCount ? plural(report.arcCount, 'arc') : 'No arc'} added {step ? 'before' : 'so far'}
            {report && report.arcCount > arcs.length && ', most recently'}
          </span>
          {arcs.map((arc) => (
            <ArcChips key={`${arc.from} ${arc.to}`} project={project} arc={arc} />
          ))}
        </p>
      </div>
    </ExplainedFigure>
  );
}
