import { showInCompare } from '@app/explain/pass/open-in-view';
import { openDraft } from '@app/project/store';
import { showView } from '@app/project/view';
import { Dialog } from '@app/ui/Dialog';
import { useCompare } from '@app/views/compare/store';
import { changePass } from '@app/views/step/store';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { EXAMPLES, type Example } from '@core/examples';
import { toProjectData } from '@core/project/project';
import { plural } from '@core/text';
import { useId } from 'react';
import type { Sketch } from './previews';
import { Sketches } from './Sketches';

const previewJob: WorkerJob<Sketch[][]> = (api) => api.previewExamples();

export function ExamplesDialog({ onClose }: { readonly onClose: () => void }) {
  const { value: previews } = useWorkerResult(previewJob);
  const prefix = useId();
  const open = ({ project, pass, contrast }: Example) => {
    openDraft(toProjectData(project), { keep: false });
    changePass({ tieRule: undefined, sampling: undefined, list: undefined, ...pass });
    if (contrast.changes) showInCompare({ pass: contrast.pass, changes: contrast.changes }, { pass });
    else useCompare.setState({ sides: [{ pass }, { pass: contrast.pass }] });
    if (project.activities.some(({ estimate }) => estimate)) showView('risk');
    onClose();
  };
  return (
    <Dialog title="Examples" onClose={onClose} className="w-6xl">
      <p className="-mt-2 mb-4 text-soft">
        Each shows one thing, and opens with the method of its upper schedule. Compare has both schedules side by side.
      </p>
      <ul className="grid grid-cols-[repeat(auto-fill,minmax(16rem,1fr))] gap-3">
        {EXAMPLES.map((example, index) => {
          const { id, title, point, project } = example;
          return (
            <li key={id} className="card relative flex flex-col p-3 transition hover:border-accent hover:shadow-md">
              <button
                type="button"
                aria-describedby={`${prefix}${id}-about`}
                data-autofocus={index === 0 ? '' : undefined}
                onClick={() => open(example)}
                className="covers text-left font-semibold"
              >
                {title}
              </button>
              <span id={`${prefix}${id}-about`} className="flex grow flex-col">
                <span className="text-xs text-faint">
                  {project.name} · {plural(project.activities.length, 'activity', 'activities')}
                </span>
                <span className="mt-1.5 mb-2.5 grow text-[13px] leading-snug text-soft">{point}</span>
                <span className="flex h-33 flex-col justify-between">
                  {previews && <Sketches sketches={previews[index]} />}
                </span>
              </span>
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}
