import type { Preview } from '@core/formats/preview/preview';
import { sumOf } from '@core/numbers';
import { criticalPath } from '@core/project/critical-path';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { listWords, plural } from '@core/text';
import clsx from 'clsx';

const SHOWN_FAULTS = 3;

/** Summarises the project that the file would give, or lists its faults. */
export function ImportStatus({ preview, error }: { readonly preview?: Preview; readonly error?: string }) {
  const faults = error ? [error] : [...new Set(preview?.faults.map(({ text }) => text))];
  const project = faults.length === 0 ? preview?.checked?.project : undefined;
  return (
    <div
      role="status"
      aria-label="Result"
      className={clsx('min-h-8 min-w-0 flex-1 basis-80 rounded-lg px-3 py-1.5 wrap-anywhere', {
        'bg-good-tint text-good': project,
        'bg-bad-tint text-bad': faults.length > 0,
      })}
    >
      {project && <p>{summaryOf(project)}</p>}
      {faults.slice(0, SHOWN_FAULTS).map((fault) => (
        <p key={fault}>{fault}</p>
      ))}
      {faults.length > SHOWN_FAULTS && <p>and {plural(faults.length - SHOWN_FAULTS, 'more fault')}</p>}
    </div>
  );
}

function summaryOf(project: Project): string {
  const { activities, resources } = project;
  const arcs = sumOf(activities, ({ predecessors }) => predecessors.length);
  const counts = [
    plural(activities.length, 'activity', 'activities'),
    plural(arcs, 'arc'),
    plural(resources.length, 'resource'),
  ];
  return `${listWords(counts)}. The critical path, drawn bold, has length ${formatTime(project, criticalPath(project).length)}.`;
}
