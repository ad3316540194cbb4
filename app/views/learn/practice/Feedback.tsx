import { Prose } from '@app/charts/prose/Prose';
import type { Sentence } from '@app/charts/prose/sentence';
import type { Project } from '@core/project/model';
import clsx from 'clsx';

export interface Remark {
  readonly tone: keyof typeof TONES;
  readonly title: string;
  readonly sentence: Sentence;
}

const TONES = {
  good: { box: 'border-good bg-good-tint', title: 'text-good' },
  bad: { box: 'border-bad bg-bad-tint', title: 'text-bad' },
  hint: { box: 'border-warn bg-warn-tint', title: 'text-warn' },
  answer: { box: 'border-accent bg-tint', title: 'text-accent' },
};

/** A live region. It stays mounted while empty, so that screen readers announce new remarks. */
export function Feedback({ project, remarks }: { project: Project; remarks: readonly (Remark | false | undefined)[] }) {
  return (
    <div role="status" aria-label="Feedback" className="flex shrink-0 flex-col gap-1.5 empty:-mt-2.5">
      {remarks.map(
        (remark) =>
          remark && (
            <p
              key={remark.title}
              className={clsx('rounded-lg border-l-4 px-3 py-1.5 leading-6', TONES[remark.tone].box)}
            >
              <strong className={clsx('font-semibold', TONES[remark.tone].title)}>{remark.title}.</strong>{' '}
              <Prose project={project} sentence={remark.sentence} />
            </p>
          ),
      )}
    </div>
  );
}
