import { Prose } from '@app/charts/prose/Prose';
import { explainGap } from '@app/explain/search/gap/explain-gap';
import { GapChart } from '@app/explain/search/gap/GapChart';
import { GapScale } from '@app/explain/search/gap/GapScale';
import { useKnownGap } from '@app/explain/search/run/known-optimum';
import type { Project } from '@core/project/model';

/** How all searches of the project so far have closed in on its optimum. */
export function GapTab({ project }: { project: Project }) {
  const gap = useKnownGap(project);
  if (!gap) return <p className="p-2 text-soft">Looking for a first schedule…</p>;
  return (
    <div className="flex flex-col gap-x-8 gap-y-2 px-1 pt-1 desk:h-full desk:flex-row presenting:h-full presenting:flex-col">
      <div className="flex min-w-0 flex-col justify-between gap-1 desk:flex-1 presenting:flex-none">
        <p className="min-h-12 leading-6">
          <Prose project={project} sentence={explainGap(project, gap.solution)} />
        </p>
        <GapScale project={project} gap={gap} />
      </div>
      <GapChart
        project={project}
        gap={gap}
        className="h-48 min-h-0 desk:h-auto desk:flex-1 presenting:h-auto presenting:flex-1"
      />
    </div>
  );
}
