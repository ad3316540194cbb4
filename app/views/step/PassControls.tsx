import { DirectionSelect } from '@app/explain/pass/DirectionSelect';
import { RuleSelect } from '@app/explain/pass/RuleSelect';
import { IconButton } from '@app/ui/Button';
import { Popover } from '@app/ui/Popover';
import type { Project } from '@core/project/model';
import type { Pass } from '@core/rules/pass';
import { Dices, ListOrdered, SlidersHorizontal } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { ListForm } from './ListForm';
import { MethodToggle } from './MethodToggle';
import { changePass } from './store';

const RuleDetails = lazy(async () => ({ default: (await import('./RuleDetails')).RuleDetails }));

const LIST = 'list';

export function PassControls({ project, pass }: { project: Project; pass: Pass }) {
  const [typingList, setTypingList] = useState(false);
  return (
    <>
      <MethodToggle />
      <DirectionSelect
        value={pass.direction}
        wordClassName="max-2xl:hidden presenting:hidden"
        onChange={(direction) => changePass({ direction, list: undefined })}
      />
      <RuleSelect
        scheme={pass.scheme}
        label="Priority rule"
        className="w-52 max-sm:min-w-28 max-sm:flex-1 presenting:w-auto"
        value={pass.list ? LIST : pass.rule}
        onChange={(rule) => changePass({ rule, list: undefined })}
      >
        {pass.list && <option value={LIST}>Your activity list</option>}
      </RuleSelect>
      <div className="flex gap-1.5">
        <Popover
          label="Rule details and ties"
          className="w-88"
          trigger={
            <IconButton
              icon={pass.sampling && !pass.list ? Dices : SlidersHorizontal}
              label="Rule details and ties"
              disabled={Boolean(pass.list)}
            />
          }
        >
          <Suspense fallback={<div className="h-60" />}>
            <RuleDetails project={project} pass={pass} />
          </Suspense>
        </Popover>
        <Popover
          label="Type an activity list"
          className="w-96"
          open={typingList}
          onOpenChange={setTypingList}
          trigger={<IconButton className="presenting:hidden" icon={ListOrdered} label="Type an activity list" />}
        >
          <ListForm project={project} pass={pass} onDone={() => setTypingList(false)} />
        </Popover>
      </div>
    </>
  );
}
