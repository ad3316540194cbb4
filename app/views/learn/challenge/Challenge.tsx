import { useProgress } from '@app/project/progress';
import { Button } from '@app/ui/Button';
import { NumberField } from '@app/ui/NumberField';
import { Segmented } from '@app/ui/Segmented';
import { useWorkerResult, type WorkerJob } from '@app/worker/use-worker-result';
import { sumOf } from '@core/numbers';
import type { ExerciseLevel } from '@core/practice/exercise';
import type { Project } from '@core/project/model';
import { plural } from '@core/text';
import { Dices, Trophy } from 'lucide-react';
import { useCallback } from 'react';
import type { SectionProps } from '../section';
import { exerciseAt, MAX_SEED, pageOf, RULE_TO_BEAT } from './game';
import { Match } from './Match';
import type { RuleMakespan } from './rule-makespans';

const SOURCES = { own: 'My project', 'level-1': 'Level 1', 'level-2': 'Level 2', 'level-3': 'Level 3' };
const COUNTERS = 'challenge:';
/** More bars than this are too small to take hold of. */
const MAX_ACTIVITIES = 150;

/** The exercises generated so far, by page, so that going back to one needs no wait. */
const exercises = new Map<string, Project>();

export function Challenge({ project: own, page, onPage }: SectionProps) {
  const place = exerciseAt(page);
  const playable = own && own.activities.length <= MAX_ACTIVITIES ? own : undefined;
  const job: WorkerJob<{ project: Project; ruleResults: RuleMakespan[] } | undefined> = useCallback(
    async (api) => {
      const wanted = exerciseAt(page);
      if (wanted && !exercises.has(page)) exercises.set(page, await api.beatableExercise(wanted.level, wanted.seed));
      const project = wanted ? exercises.get(page) : playable;
      return project && { project, ruleResults: await api.ruleMakespans(project) };
    },
    [page, playable],
  );
  const { value, error, done } = useWorkerResult(job);
  const wins = useProgress(({ counts }) => sumOf(counts, ([name, count]) => (name.startsWith(COUNTERS) ? count : 0)));
  const obstacle = own
    ? `Your project has more than ${MAX_ACTIVITIES} activities, too many to move by hand. Choose a level above.`
    : 'Your project has faults. Mend them in Edit, or choose a level above.';

  return (
    <div className="flex min-h-0 flex-1 flex-col gap-2.5 p-2.5 presenting:gap-1 presenting:py-1">
      <div className="flex flex-wrap items-center gap-x-2.5 gap-y-2 px-1">
        <Segmented
          label="Project to schedule"
          options={SOURCES}
          value={place ? `level-${place.level}` : 'own'}
          onChange={(source) => {
            const level = Number(source.at(-1)) as ExerciseLevel;
            onPage(source === 'own' ? '' : pageOf({ level, seed: place?.seed ?? 1 }));
          }}
        />
        {place && (
          <div className="flex items-center gap-2.5">
            <span className="text-soft">Seed</span>
            <NumberField
              label="Seed"
              className="w-20"
              {...{ min: 0, max: MAX_SEED, step: 1, value: place.seed }}
              onChange={(seed) => seed !== undefined && onPage(pageOf({ ...place, seed }))}
            />
            <Button onClick={() => onPage(pageOf({ ...place, seed: (place.seed + 1) % (MAX_SEED + 1) }))}>
              <Dices aria-hidden /> Another
            </Button>
          </div>
        )}
        <p className="min-w-60 flex-1 text-soft presenting:min-w-40 presenting:text-xs">
          Clear every conflict, and finish before the {RULE_TO_BEAT.scheme} scheme with {RULE_TO_BEAT.rule} does.
        </p>
        <p className="flex items-center gap-1.5 font-medium">
          <Trophy aria-hidden className="size-4 text-warn" /> {plural(wins, 'win')}
        </p>
      </div>
      {done && value ? (
        <Match {...value} counter={COUNTERS + (place?.level ?? 'own')} />
      ) : (
        <p role="status" className="m-auto max-w-md p-6 text-center text-soft">
          {error ?? (done ? obstacle : 'Setting up the board…')}
        </p>
      )}
    </div>
  );
}
