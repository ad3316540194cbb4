import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { isInputError } from '@core/input-error';
import { parametersOf } from '@core/search/parameters';
import { findMethod } from '@core/search/registry';
import { lazy, Suspense } from 'react';
import { attempt, useSetup } from '../setup';
import { moduleOf } from './entries';
import { MethodSettings } from './MethodSettings';

const ModuleDialog = lazy(async () => ({ default: (await import('../own/ModuleDialog')).ModuleDialog }));

const close = () => useSetup.setState({ opened: undefined });

/** The settings of the entry at `place`. Each change takes effect at once, so closing loses nothing. */
export function MethodDialog({ place }: { place: number }) {
  const entry = useSetup(({ methods }) => methods[place]);
  const module = useSetup(({ modules }) => moduleOf(entry, modules));
  if (module) {
    return (
      <Suspense>
        <ModuleDialog place={place} entry={entry} module={module} onClose={close} />
      </Suspense>
    );
  }
  const method = attempt(() => findMethod(entry.method));
  return (
    <Dialog title={isInputError(method) ? entry.method : method.title} onClose={close}>
      <p className="mb-3 text-[13px] text-soft">{isInputError(method) ? method.message : method.kind.about}</p>
      <MethodSettings place={place} entry={entry} parameters={isInputError(method) ? [] : parametersOf(method)} />
      <div className="mt-4 flex justify-end">
        <Button look="primary" onClick={close}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
