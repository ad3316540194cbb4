import { RuleOptions } from '@app/explain/pass/RuleOptions';
import { countProgress } from '@app/project/progress';
import { Button, IconButton } from '@app/ui/Button';
import { NumberField } from '@app/ui/NumberField';
import { Segmented } from '@app/ui/Segmented';
import { Select } from '@app/ui/Select';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import type { Project } from '@core/project/model';
import { Dices } from 'lucide-react';
import { useCallback, useMemo } from 'react';
import { projectKey } from '../kept-state';
import type { SectionProps } from '../section';
import { PracticeProgress } from './PracticeProgress';
import { floatTask, timesTask } from './path-tasks';
import { PertPractice } from './pert/PertPractice';
import { SchemeExercise } from './SchemeExercise';
import { MAX_SEED, pageOf, type Settings, SOURCES, schemeOf, settingsOf, TASKS, usesRule } from './settings';
import { TableExercise } from './TableExercise';

/** The exercises generated so far, so that going back to one needs no wait. */
const exercises = new Map<string, Project>();

/** Level 3 has a tie that matters, except under these rules. */
const NEVER_TIED = ['FIFO', 'RAND'];

export function Practice({ project: current, page, onPage }: SectionProps) {
  const settings = settingsOf(page);
  const { task, source, rule, seed } = settings;
  const change = (changed: Partial<Settings>) => onPage(pageOf(settingsOf(pageOf({ ...settings, ...changed }))));
  const scheme = schemeOf(task);
  // The critical path needs no rule, so its exercises do not depend on the one last chosen.
  const ruleInUse = usesRule(task) ? rule : 'LFT';
  const pass = useMemo(() => ({ scheme, rule: ruleInUse }) as const, [scheme, ruleInUse]);

  const name = pageOf({ ...settings, rule: ruleInUse });
  const job: WorkerJob<void> = useCallback(
    async (api) => {
      const level = Number(source) as 1 | 2 | 3;
      const allowTies = level === 3 && !NEVER_TIED.includes(pass.rule);
      const wanted = { level, seed, ...pass, allowTies };
      if (task === 'lags' || task === 'float')
        exercises.set(name, await (task === 'lags' ? api.lagExercise(level, seed) : api.floatExercise(level, seed)));
      else
        exercises.set(name, await (task === 'backward' ? api.backwardExercise(wanted) : api.generateExercise(wanted)));
    },
    [name, task, source, seed, pass],
  );
  const isCurrent = source === 'project';
  const { error } = useWorkerResult(isCurrent || task === 'pert' || exercises.has(name) ? undefined : job);
  const project = isCurrent ? current : exercises.get(name);

  const another = () => change(isCurrent ? { source: '1' } : { seed: (seed + 1) % (MAX_SEED + 1) });
  const ending = {
    onFinish: () => countProgress(`practice:${task}:${source}`),
    next: (
      <Button look="primary" onClick={another}>
        Another exercise
      </Button>
    ),
  };
  const exercise = project && { name: `${task}/${ruleInUse}/${projectKey(project)}`, ...ending };
  const fault = isCurrent ? 'Your project has faults. Mend them, or choose a level.' : error;

  return (
    <>
      <div className="toolbar [&_[role=radiogroup]_label]:px-1.75">
        <div className="max-sm:hidden">
          <Segmented label="Exercise" value={task} options={TASKS} onChange={(task) => change({ task })} />
        </div>
        <Select
          label="Exercise"
          className="w-36 sm:hidden"
          value={task}
          onChange={(task) => change({ task: task as Settings['task'] })}
        >
          {Object.entries(TASKS).map(([id, title]) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </Select>
        {usesRule(task) && (
          <Select label="Priority rule" className="w-48" value={rule} onChange={(rule) => change({ rule })}>
            <RuleOptions scheme={scheme} />
          </Select>
        )}
        <Segmented<Settings['source']>
          label="Project"
          value={source}
          options={SOURCES}
          onChange={(source) => change({ source })}
        />
        {!isCurrent && (
          <>
            <span className="flex items-center gap-1.5 text-soft">
              Seed
              <NumberField
                label="Seed"
                className="w-19"
                value={seed}
                min={0}
                max={MAX_SEED}
                step={1}
                onChange={(seed) => seed !== undefined && change({ seed })}
              />
            </span>
            <IconButton icon={Dices} label="New exercise" onClick={another} />
          </>
        )}
        <PracticeProgress />
      </div>
      {task === 'pert' && (project || !isCurrent) ? (
        <PertPractice {...ending} {...{ project, source, seed }} />
      ) : !project || !exercise ? (
        <p role="status" className={fault ? 'm-auto p-4 text-bad' : 'm-auto p-4 text-faint'}>
          {fault ?? 'Making an exercise…'}
        </p>
      ) : usesRule(task) ? (
        <SchemeExercise key={exercise.name} {...exercise} {...{ project, pass }} isBackward={task === 'backward'} />
      ) : (
        <TableExercise key={exercise.name} {...exercise} task={(task === 'float' ? floatTask : timesTask)(project)} />
      )}
    </>
  );
}
