import { Button } from '@app/ui/Button';
import { messageOf } from '@core/input-error';
import type { Project } from '@core/project/model';
import { idsOf } from '@core/project/project';
import type { Pass } from '@core/rules/pass';
import { checkActivityList, splitActivityList } from '@core/sgs/activity-list';
import { type SyntheticEvent, useId, useState } from 'react';
import { changePass } from './store';

/** What was typed for a project stays when the form closes, even if it is not a valid list yet. */
const drafts = new WeakMap<Project, string>();

export function ListForm({ project, pass, onDone }: { project: Project; pass: Pass; onDone: () => void }) {
  const [text, setText] = useState(drafts.get(project) ?? pass.list?.join(', ') ?? '');
  const [fault, setFault] = useState<string>();
  const id = useId();

  const submit = (event: SyntheticEvent) => {
    event.preventDefault();
    try {
      changePass({
        scheme: 'serial',
        direction: undefined,
        list: idsOf(project, checkActivityList(project, splitActivityList(text))),
      });
      drafts.delete(project);
      onDone();
    } catch (error) {
      setFault(messageOf(error));
    }
  };

  return (
    <form onSubmit={submit} className="space-y-2">
      <label htmlFor={id} className="block font-semibold">
        Activity list
      </label>
      <p className="text-[13px] text-soft">
        Every activity once, each after its predecessors. The serial scheme takes them in this order.
      </p>
      <div className="flex gap-2">
        <input
          id={id}
          className="field flex-1"
          autoComplete="off"
          placeholder={idsOf(project, project.topologicalOrder.slice(0, 12)).join(', ')}
          aria-invalid={fault !== undefined}
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            setFault(undefined);
            drafts.set(project, target.value);
          }}
        />
        <Button type="submit" look="primary">
          Use list
        </Button>
      </div>
      {fault && (
        <p role="alert" className="text-[13px] text-bad">
          {fault}
        </p>
      )}
    </form>
  );
}
