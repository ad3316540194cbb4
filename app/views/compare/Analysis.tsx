import { Chip } from '@app/charts/prose/Chip';
import { Prose } from '@app/charts/prose/Prose';
import { chip, type Sentence, say } from '@app/charts/prose/sentence';
import { atTime } from '@app/explain/pass/explain-serial';
import { Button } from '@app/ui/Button';
import { linkLabel } from '@core/project/links';
import type { Project } from '@core/project/model';
import { formatAmount, formatTime, timeInUnits } from '@core/project/ticks';
import { linksBetween } from '@core/project/variant';
import { type Classification, classify, SCHEDULE_CLASSES } from '@core/schedule/classes';
import { type ChainLink, criticalChain, resourceUse } from '@core/schedule/critical-chain';
import { plural } from '@core/text';
import clsx from 'clsx';
import { useMemo } from 'react';
import type { ComparedRun } from './compared-run';
import type { Highlight } from './SideChart';

interface AnalysisProps {
  readonly label: string;
  readonly compared: ComparedRun;
  readonly highlight?: Highlight;
  readonly onHighlight: (highlight: Highlight | undefined) => void;
}

const MAX_CHAIN_LENGTH = 60;

/** Shows a finished schedule's class, its critical chain, and the utilisation of each resource. */
export function Analysis({ label, compared: { plan }, highlight, onHighlight }: AnalysisProps) {
  const { project, starts } = plan;
  const { classification, chain, use } = useMemo(
    () => ({
      classification: classify(project, starts),
      chain: criticalChain(project, starts),
      use: resourceUse(project, starts),
    }),
    [project, starts],
  );
  const { shift } = classification;
  const rank = SCHEDULE_CLASSES.indexOf(classification.class);
  const toggle = (text: string, kind: 'shift' | 'chain', next: Highlight) => {
    const pressed = highlight !== undefined && kind in highlight;
    return (
      <Button
        look="quiet"
        className="text-accent"
        aria-pressed={pressed}
        onClick={() => onHighlight(pressed ? undefined : next)}
      >
        {text}
      </Button>
    );
  };
  const waitText = ({ waitedFor }: ChainLink) =>
    typeof waitedFor === 'object' ? project.resources[waitedFor.resource].name : '';
  const [first] = chain;

  return (
    <section
      aria-label={label}
      className="grid min-w-0 grid-cols-[3rem_minmax(0,1fr)] content-start items-baseline gap-y-1.5 text-[13px] [&>h3]:font-semibold [&>h3]:text-soft"
    >
      <h3>Class</h3>
      <div>
        <ul className="flex flex-wrap items-center gap-1">
          {SCHEDULE_CLASSES.map((name, place) => (
            <li
              key={name}
              className={clsx(
                'rounded-full px-2 py-0.5',
                place > rank ? 'bg-well text-faint' : 'bg-good-tint text-good',
                place === rank && 'font-bold',
              )}
            >
              {place > rank ? '✕' : '✓'} {name}
            </li>
          ))}
          {shift && <li>{toggle('Show the shift', 'shift', { shift })}</li>}
        </ul>
        <p className="leading-6">
          <Prose project={project} sentence={explainClass(project, classification, starts)} />
        </p>
      </div>
      <h3>Chain</h3>
      <p className="leading-6">
        {chain.length > MAX_CHAIN_LENGTH && '… '}
        {chain.slice(-MAX_CHAIN_LENGTH).map((link, place, shown) => (
          <span key={link.activity} className="inline-block">
            {link.waitedFor === 'predecessor' && (
              <span className="px-1 text-soft" title="waits for its predecessor">
                {place > 0 && bindingLabel(project, shown[place - 1].activity, link.activity)}→
              </span>
            )}
            {waitText(link) && (
              <span className="px-1 text-xs text-warn" title={`waits for ${waitText(link)}`}>
                {project.resources.length > 1 ? waitText(link) : 'resource'} ⇢
              </span>
            )}
            <Chip project={project} activity={link.activity} />
          </span>
        ))}{' '}
        {starts[first.activity] > 0 && (
          <span className="text-soft">
            from {formatTime(project, starts[first.activity])}, {openingOf(first)}{' '}
          </span>
        )}
        {toggle('Show the chain', 'chain', { chain: chain.map(({ activity }) => activity) })}
      </p>
      {use.length > 0 && <h3>Use</h3>}
      <ul className="flex flex-wrap gap-x-4 gap-y-0.5">
        {[...use.entries()].map(([k, { mean, peak }]) => (
          <li key={k} className="flex items-center gap-1.5 tabular-nums">
            <span className="max-w-48 truncate">{project.resources[k].name}</span>
            <span aria-hidden className="h-2 w-12 overflow-hidden rounded-full bg-line">
              <span className="block h-full bg-accent" style={{ width: `${100 * mean}%` }} />
            </span>
            <strong>{Math.round(100 * mean)}%</strong>
            <span className={use.length > 2 ? 'sr-only' : 'text-faint'}>
              peak {formatAmount(project, peak)} of {formatAmount(project, project.resources[k].capacity)}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}

function openingOf({ waitedFor }: ChainLink): string {
  if (waitedFor === 'release') return 'its release time';
  return waitedFor === 'chain' ? 'held back by a later activity of the chain' : 'after a wait without cause';
}

/** The type and lag of the tightest link between two activities. Empty for a plain one. */
function bindingLabel(project: Project, from: number, to: number): string {
  const [{ type, lag }] = linksBetween(project, from, to).sort((a, b) => b.distance - a.distance);
  const label = linkLabel(type, timeInUnits(project, lag));
  return label && `${label} `;
}

function explainClass(project: Project, { class: found, shift }: Classification, starts: readonly number[]): Sentence {
  if (!shift) return say`No activity could start earlier, even if interruptions were allowed.`;
  const activity = chip(shift.activity);
  if (found === 'feasible')
    return say`Not semi-active: ${activity} can slide from ${formatTime(project, starts[shift.activity])} to ${formatTime(project, shift.to)}, with all others fixed.`;
  if (found === 'semi-active')
    return say`Not active: ${activity} can jump from ${formatTime(project, starts[shift.activity])} into the gap at ${atTime(timeInUnits(project, shift.to))}.`;
  return say`Not non-delay: ${activity} could run for ${plural(timeInUnits(project, shift.length), 'period')} from ${atTime(timeInUnits(project, shift.to))}, if interruptions were allowed.`;
}
