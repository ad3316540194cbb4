import { Pages } from '@app/explain/pass/pages/Pages';
import type { Project } from '@core/project/model';
import { type ComponentType, lazy, Suspense, useEffect } from 'react';
import * as v from 'valibot';
import { useKeptState } from './kept-state';
import { returnToOwnProject } from './open-from-learn';
import type { SectionProps } from './section';
import { LEARN_SECTIONS, type LearnSection, useLearn } from './store';

const SECTIONS: Record<LearnSection, ComponentType<SectionProps>> = {
  lessons: lazy(async () => ({ default: (await import('./lessons/Lessons')).Lessons })),
  practice: lazy(async () => ({ default: (await import('./practice/Practice')).Practice })),
  homework: lazy(async () => ({ default: (await import('./homework/Homework')).Homework })),
  challenge: lazy(async () => ({ default: (await import('./challenge/Challenge')).Challenge })),
  worksheets: lazy(async () => ({ default: (await import('./worksheets/Worksheets')).Worksheets })),
  course: lazy(async () => ({ default: (await import('./course/Course')).Course })),
  glossary: lazy(async () => ({ default: (await import('./glossary/Glossary')).Glossary })),
};

const pagesSchema = v.record(v.string(), v.string());

const onPage = (page: string) => useLearn.setState({ page });

export function LearnView({ project }: { project?: Project }) {
  const { section, page } = useLearn();
  const Section = SECTIONS[section];
  // Each section opens again where it was left.
  const [lastPages, setLastPages] = useKeptState('pages', pagesSchema, {});
  useEffect(() => void returnToOwnProject(), []);
  const open = (next: LearnSection) => {
    if (next === section) return;
    setLastPages({ ...lastPages, [section]: page });
    useLearn.setState({ section: next, page: lastPages[next] ?? '' });
  };
  return (
    <>
      <nav aria-label="Ways to learn" className="toolbar justify-center gap-1 py-1.5 max-sm:gap-x-0 max-sm:px-1">
        {(Object.entries(LEARN_SECTIONS) as [LearnSection, string][]).map(([id, title]) => (
          <button
            key={id}
            type="button"
            aria-current={id === section ? 'page' : undefined}
            className="h-8 presenting:h-6 rounded-lg px-3 presenting:px-2 max-sm:px-1.5 font-medium text-soft hover:bg-well aria-[current]:bg-tint aria-[current]:text-accent"
            onClick={() => open(id)}
          >
            {title}
          </button>
        ))}
      </nav>
      <Pages name={`${section}/${page}`}>
        <Suspense
          fallback={
            <p aria-busy className="m-auto text-faint">
              Loading…
            </p>
          }
        >
          <Section {...{ project, page, onPage }} />
        </Suspense>
      </Pages>
    </>
  );
}
