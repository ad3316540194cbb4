import { type Sentence, say, strong } from '@app/charts/prose/sentence';
import { Thumbnail } from '@app/charts/schedule/Thumbnail';
import { maxOf } from '@core/numbers';
import type { Project } from '@core/project/model';
import { formatTime } from '@core/project/ticks';
import { findRule } from '@core/rules/registry';
import { type MultiRuleReport, ruleSequence } from '@core/search/multi-pass/multi-rule';
import clsx from 'clsx';
import type { MechanismProps } from '../mechanism';
import { ExplainedFigure } from '../passes/ExplainedFigure';
import { verdictOn } from '../passes/makespan-phrases';

type Passes = MultiRuleReport['passes'];

const bestOf = (passes: Passes) => passes.toSorted((a, b) => a.makespan - b.makespan).at(0);

function explain(project: Project, passes: Passes, ruleCount: number): Sentence {
  const latest = passes.at(-1);
  if (!latest)
    return say`Each of these ${ruleCount} rules gets one pass, the strongest first. The shortest schedule is kept.`;
  const { title, takes, quantity } = findRule(latest.rule);
  const result = say`Pass ${passes.length} of ${ruleCount}: ${strong(latest.rule)} (${title}) takes the ${takes === 'min' ? 'least' : 'greatest'} ${quantity}, and gives a makespan of ${strong(formatTime(project, latest.makespan))}.`;
  const rival = bestOf(passes.slice(0, -1));
  if (!rival) return result;
  return say`${result} That ${verdictOn(latest.makespan, rival.makespan)} the ${formatTime(project, rival.makespan)} of ${rival.rule}.`;
}

export function MultiRule({ project, method, report }: MechanismProps<MultiRuleReport>) {
  const rules = ruleSequence(method.variant.scheme);
  const passes = report?.passes ?? [];
  const best = bestOf(passes);
  const horizon = maxOf(passes, ({ makespan }) => makespan, 1);
  return (
    <ExplainedFigure project={project} sentence={explain(project, passes, rules.length)}>
      <ol
        aria-label="Passes by rule"
        className={clsx(
          'grid flex-1 auto-rows-fr grid-cols-2 gap-1.5 @md:grid-cols-4',
          rules.length > 14 ? '@2xl:grid-cols-6' : '@2xl:grid-cols-5 @4xl:grid-cols-7',
        )}
      >
        {rules.map((rule, place) => {
          const pass = passes.at(place);
          return (
            <li
              key={rule}
              title={findRule(rule).title}
              className={clsx(
                'flex min-h-16 flex-col rounded-lg border px-1.5 pt-0.5 pb-1.5 text-[13px] desk:min-h-0',
                !pass && 'border-dashed border-edge text-faint',
                pass &&
                  (pass === best
                    ? 'border-good bg-good-tint'
                    : place === passes.length - 1
                      ? 'border-accent'
                      : 'border-line'),
              )}
            >
              <span className="flex justify-between gap-1 font-semibold whitespace-nowrap tabular-nums">
                {rule}
                {pass && (
                  <span className={clsx(pass === best && 'text-good')}>
                    {pass === best && 'best '}
                    {formatTime(project, pass.makespan)}
                  </span>
                )}
              </span>
              <div className="relative flex-1 overflow-hidden text-xs">
                {pass ? (
                  <Thumbnail project={project} starts={pass.starts} horizon={horizon} className="h-full" />
                ) : (
                  findRule(rule).title
                )}
              </div>
            </li>
          );
        })}
      </ol>
    </ExplainedFigure>
  );
}
