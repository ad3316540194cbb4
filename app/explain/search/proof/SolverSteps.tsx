import { Prose } from '@app/charts/prose/Prose';
import { say } from '@app/charts/prose/sentence';
import { CLASSROOM_SIZE } from '@app/charts/schedule/geometry';
import type { Project } from '@core/project/model';
import type { SolverReport } from '@core/search/proof/steps';
import { plural } from '@core/text';
import type { MechanismProps } from '../mechanism';
import { ExplainedFigure } from '../passes/ExplainedFigure';
import { PassGantt } from '../passes/PassGantt';
import { explainSolverStep, stateBound } from './explain-solver-step';
import { stepScene } from './step-scene';
import { WindowChart } from './WindowChart';

const INTRODUCTION = say`The solver asks for a schedule shorter than the best, and narrows each activity’s time window.`;
const BEST = 'The best schedule so far';
const MAX_LISTED = 6;

function Decisions({ project, report: { decisions, lessons } }: { project: Project; report: SolverReport }) {
  const skipped = Math.max(0, decisions.length - MAX_LISTED);
  return (
    <>
      <h3 className="font-semibold">
        {decisions.length > 0 ? plural(decisions.length, 'decision') : 'No decision'} in force
      </h3>
      <ol start={skipped + 1} className="list-inside list-decimal leading-6 marker:text-faint">
        {decisions.slice(skipped).map((bound) => (
          <li key={`${bound.activity} ${bound.kind} ${bound.start}`}>
            <Prose project={project} sentence={stateBound(project, bound)} />
          </li>
        ))}
      </ol>
      <p className="mt-1 text-soft">{lessons > 0 ? plural(lessons, 'lesson') : 'No lesson'} learned</p>
    </>
  );
}

/** One step of the clause-learning solver. */
export function SolverSteps({ project, report }: MechanismProps<SolverReport>) {
  return (
    <ExplainedFigure project={project} sentence={report ? explainSolverStep(project, report) : INTRODUCTION}>
      {report?.starts && project.activities.length > CLASSROOM_SIZE ? (
        <PassGantt project={project} label={BEST} starts={report.starts} horizon={report.horizon} />
      ) : (
        report && (
          <>
            <WindowChart
              scene={stepScene(project, report)}
              label={report.starts ? BEST : 'The time window of each activity'}
              className="flex-1"
            />
            <div className="shrink-0 overflow-hidden text-[13px] desk:w-44">
              {!report.starts && <Decisions {...{ project, report }} />}
            </div>
          </>
        )
      )}
    </ExplainedFigure>
  );
}
