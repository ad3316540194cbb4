import { Explanation, Prose } from '@app/charts/prose/Prose';
import { useIsSlide } from '@app/project/present';
import { Button } from '@app/ui/Button';
import { Panel } from '@app/ui/Panel';
import { useMemo } from 'react';
import { FittedDrawing } from '../FittedDrawing';
import { timeFormat } from '../format';
import { useRisk } from '../store';
import type { TabProps } from '../tab';
import { answersDrawing, fourAnswers } from './answers-drawing';
import { explainGaps } from './explain-gaps';
import { PertWorking } from './PertWorking';

export function AnswersTab({ project, model, summary }: TabProps) {
  const isSlide = useIsSlide();
  const working = useRisk((state) => state.working);
  const answers = useMemo(() => fourAnswers(model, summary), [model, summary]);
  const time = timeFormat(model);
  // A slide has room for the chart or for the working.
  const turn = isSlide && (
    <Button look="quiet" className="px-2 text-accent" onClick={() => useRisk.setState({ working: !working })}>
      {working ? 'Show the four answers' : 'Show PERT’s working'}
    </Button>
  );
  if (isSlide && working) return <PertWorking model={model} className="flex-1" tools={turn} />;
  return (
    <div className="flex min-h-0 flex-1 flex-col gap-2.5 desk:grid desk:grid-cols-[minmax(0,1fr)_clamp(320px,27vw,460px)] desk:grid-rows-[minmax(0,1fr)_auto] presenting:grid-cols-[minmax(0,1fr)_260px] presenting:grid-rows-1 presenting:gap-1.5">
      <Panel title="Four answers" className="h-104 desk:h-auto" tools={turn}>
        <FittedDrawing
          label={answers.map(({ name, mean }) => `${name}: ${time(mean)}`).join('. ')}
          draw={(size) => answersDrawing(model, answers, size)}
        />
      </Panel>
      <Explanation className="grid gap-x-6 gap-y-2 text-sm! leading-5.5! desk:row-start-2 desk:grid-cols-3 presenting:col-start-2 presenting:row-start-1 presenting:grid-cols-1 presenting:content-around presenting:gap-y-1 presenting:px-3 presenting:py-1 presenting:text-[13px]! presenting:leading-5!">
        {explainGaps(model, summary).map(({ title, size, sentence }) => (
          <p key={title}>
            <strong className="block font-semibold">
              {title}: <span className="text-accent tabular-nums">{size}</span>{' '}
            </strong>
            <Prose project={project} sentence={sentence} />{' '}
          </p>
        ))}
      </Explanation>
      {!isSlide && <PertWorking model={model} className="desk:row-span-2" />}
    </div>
  );
}
