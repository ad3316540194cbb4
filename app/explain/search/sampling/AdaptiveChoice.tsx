import { samplingName } from '@core/rules/sampling';
import type { Phase } from '@core/search/sampling/sample';
import { formatNumber, plural } from '@core/text';

interface AdaptiveChoiceProps {
  readonly phase: Phase;
  readonly passes?: number;
  readonly passesCutOff?: number;
}

/** The scheme, rule and sampling that an adaptive method chose, and why. */
export function AdaptiveChoice({
  phase: { scheme, rule, sampling, reason },
  passes,
  passesCutOff = 0,
}: AdaptiveChoiceProps) {
  const drawing = sampling ? `${samplingName(sampling.scheme)}, α = ${sampling.alpha}` : 'no sampling';
  return (
    <div className="space-y-1">
      <ul aria-label="The method’s choice" className="flex flex-wrap gap-1.5 text-xs font-semibold text-accent">
        {[`${scheme} scheme`, rule, drawing].map((text) => (
          <li key={text} className="rounded-full bg-tint px-2 py-0.5">
            {text}
          </li>
        ))}
      </ul>
      <p className="text-xs text-soft">
        {reason}{' '}
        {passes !== undefined && (
          <strong className="font-semibold whitespace-nowrap text-ink">
            {formatNumber(passesCutOff)} of {plural(passes, 'pass', 'passes')} cut off.
          </strong>
        )}
      </p>
    </div>
  );
}
