import { resetProgress, useProgress } from '@app/project/progress';
import { Button } from '@app/ui/Button';
import { Dialog } from '@app/ui/Dialog';
import { Table } from '@app/ui/Table';
import { plural } from '@core/text';
import { CircleCheckBig } from 'lucide-react';
import { useState } from 'react';
import { MIRROR_MISTAKE_TITLES } from './mirror-task';
import { MISTAKE_TITLES } from './mistake-words';
import { FLOAT_MISTAKE_TITLES } from './path-tasks';
import { PERT_MISTAKE_TITLES } from './pert/words';
import { SOURCES, TASKS } from './settings';
import { TIME_MISTAKE_TITLES } from './time-words';

const MAX_MISTAKES = 4;

/** What this browser has counted: exercises finished, and the commonest mistakes. */
export function PracticeProgress() {
  const counts = useProgress((state) => state.counts);
  const [open, setOpen] = useState(false);
  const count = (name: string) => counts.get(`practice:${name}`) ?? 0;
  const finished = Object.keys(TASKS)
    .flatMap((task) => Object.keys(SOURCES).map((source) => count(`${task}:${source}`)))
    .reduce((sum, each) => sum + each);
  const mistakes = Object.entries({
    ...MISTAKE_TITLES,
    ...TIME_MISTAKE_TITLES,
    ...FLOAT_MISTAKE_TITLES,
    ...MIRROR_MISTAKE_TITLES,
    ...PERT_MISTAKE_TITLES,
  })
    .map(([kind, title]) => ({ title, times: count(`mistake:${kind}`) }))
    .filter(({ times }) => times > 0)
    .sort((a, b) => b.times - a.times)
    .slice(0, MAX_MISTAKES);
  return (
    <>
      <Button
        className="ml-auto"
        title="Your progress"
        aria-label={`Progress: ${finished} finished`}
        onClick={() => setOpen(true)}
      >
        <CircleCheckBig aria-hidden /> {finished}
      </Button>
      {open && (
        <Dialog title="Your progress" onClose={() => setOpen(false)}>
          <div className="flex flex-col gap-3">
            <Table
              label="Exercises finished"
              className="[&_tr]:h-7"
              rows={Object.entries(TASKS)}
              columns={[
                {
                  heading: 'Finished',
                  align: 'left',
                  rowHeader: true,
                  className: 'font-medium',
                  cell: ([, title]) => title,
                },
                ...Object.entries(SOURCES).map(([source, heading]) => ({
                  heading,
                  cell: ([task]: string[]) => count(`${task}:${source}`),
                })),
              ]}
            />
            <p>
              {count('right-at-once')} of {plural(count('questions'), 'question')} on the schemes right at the first
              try.
            </p>
            {mistakes.length > 0 && (
              <section>
                <h3 className="font-semibold">Worth another look</h3>
                <ul>
                  {mistakes.map(({ title, times }) => (
                    <li key={title} className="flex justify-between gap-4 leading-6">
                      {title} <span className="text-soft">{plural(times, 'time')}</span>
                    </li>
                  ))}
                </ul>
              </section>
            )}
            <p className="flex items-center justify-between gap-4 text-soft">
              Kept in this browser only.
              <Button onClick={() => resetProgress('practice:')}>Forget my progress</Button>
            </p>
          </div>
        </Dialog>
      )}
    </>
  );
}
