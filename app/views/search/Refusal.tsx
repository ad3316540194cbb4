import { Button } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import { findMethod } from '@core/search/registry';
import { canSchedule } from '@core/search/support';
import { changeSettings } from './store';

const SUBSTITUTES = ['exact', 'best', 'serial:LFT'];

/** Stands in for the picture of a method that cannot schedule the project, and offers one that can. */
export function Refusal({ project, refusal }: { project: Project; refusal: string }) {
  const method = SUBSTITUTES.find((id) => canSchedule(findMethod(id).kind, project));
  return (
    <div className="m-auto flex max-w-xl flex-col items-center gap-3 p-6 text-center">
      <p role="alert">{refusal}</p>
      {method && (
        <Button look="primary" onClick={() => changeSettings({ method, parameters: {} })}>
          Use {method}
        </Button>
      )}
    </div>
  );
}
