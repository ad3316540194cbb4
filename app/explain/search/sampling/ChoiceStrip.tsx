import { Chip } from '@app/charts/prose/Chip';
import { useIsSlide } from '@app/project/present';
import { sumOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import type { Rule } from '@core/rules/rule';
import { formatProbability, type Sampling } from '@core/rules/sampling';
import { probabilitiesOf } from '@core/rules/sampling-weights';
import type { Draw } from '@core/search/sampling/draws';
import { useId } from 'react';

interface ChoiceStripProps {
  readonly project: Project;
  readonly rule: Rule;
  readonly draws: readonly Draw[];
  /** Undefined if the pass followed the rule without sampling. */
  readonly sampling?: Sampling;
  readonly picked: number;
  readonly onPick: (index: number) => void;
}

/** The letters of all ids together that a slide has room for. */
const MAX_SLIDE_LETTERS = 30;

/** The choices of a pass in their order, each with the chance that it had. */
export function ChoiceStrip({ project, rule, draws, sampling, picked, onPick }: ChoiceStripProps) {
  const name = useId();
  const letters = sumOf(project.activities, ({ id }) => id.length);
  const namesPickedOnly = useIsSlide() && letters > MAX_SLIDE_LETTERS;
  const option = ({ eligible, values, activity }: Draw, index: number) => {
    const probability = sampling ? probabilitiesOf(sampling, rule.takes, values)[eligible.indexOf(activity)] : 1;
    const chance = eligible.length > 1 ? formatProbability(probability) : 'alone';
    return (
      <label
        key={index}
        className="relative flex min-w-10 shrink-0 presenting:min-w-0 presenting:grow presenting:px-0 flex-col items-center rounded-lg border border-transparent px-1 pt-0.5 text-[13px] hover:bg-well has-checked:border-accent has-checked:bg-tint has-focus-visible:outline-2 has-focus-visible:-outline-offset-2 has-focus-visible:outline-accent"
      >
        <input
          type="radio"
          name={name}
          aria-label={`Choice ${index + 1}: ${project.activities[activity].id}, ${chance}`}
          checked={index === picked}
          onChange={() => onPick(index)}
          className="absolute inset-0 z-1 size-full cursor-pointer opacity-0"
        />
        {namesPickedOnly && index !== picked ? (
          <span className="my-auto px-1 text-soft tabular-nums">{index + 1}</span>
        ) : (
          <>
            <Chip project={project} activity={activity} />
            <span className="text-xs text-soft tabular-nums">{chance}</span>
          </>
        )}
      </label>
    );
  };
  return (
    <div className="flex shrink-0 items-center gap-2">
      <span className="w-14 shrink-0 text-xs leading-4 text-faint max-sm:hidden presenting:hidden">Pick a choice</span>
      <div
        role="radiogroup"
        aria-label="Choices of the last pass"
        className="flex min-w-0 gap-0.5 overflow-x-auto presenting:grow presenting:gap-0"
      >
        {draws.map(option)}
      </div>
    </div>
  );
}
