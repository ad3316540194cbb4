import { activityMark } from '@app/charts/activity-mark';
import { Chip } from '@app/charts/prose/Chip';
import { Probability } from '@app/explain/pass/Probability';
import { ScrollTable } from '@app/ui/ScrollTable';
import type { Project } from '@core/project/model';
import type { Rule } from '@core/rules/rule';
import { SAMPLING_SCHEMES, type Sampling, samplingName } from '@core/rules/sampling';
import { SAMPLING_DESCRIPTIONS } from '@core/rules/sampling-schemes';
import { probabilitiesOf } from '@core/rules/sampling-weights';
import type { Candidates, Draw } from '@core/search/sampling/draws';
import { formatNumber } from '@core/text';
import clsx from 'clsx';

interface SchemeTableProps {
  readonly project: Project;
  readonly rule: Rule;
  readonly draw: Candidates & Partial<Draw>;
  /** The scheme to mark, if any, and the α and ε of all five. */
  readonly sampling: Partial<Sampling>;
}

const MAX_ROOMY_ROWS = 3;

/** The five sampling schemes on one eligible set, in the form of the chapter's Table 4. */
export function SchemeTable({ project, rule, draw: { eligible, values, activity }, sampling }: SchemeTableProps) {
  const columns = SAMPLING_SCHEMES.map((scheme) => ({
    scheme,
    inUse: scheme === sampling.scheme,
    probabilities: probabilitiesOf({ ...sampling, scheme }, rule.takes, values),
  }));
  const roomy = eligible.length <= MAX_ROOMY_ROWS;
  const row = (place: number) => {
    const j = eligible[place];
    return (
      <tr key={j} {...activityMark(j)} aria-current={j === activity}>
        <td className="w-1/4 max-w-0 truncate text-left">
          <Chip project={project} activity={j} />{' '}
          <span className="font-normal text-soft max-sm:hidden">{project.activities[j].name}</span>
        </td>
        <td>{Number.isNaN(values[place]) ? '–' : formatNumber(values[place])}</td>
        {columns.map(({ scheme, inUse, probabilities }) => (
          <td key={scheme} className={clsx('w-[13%]', !inUse && 'font-normal text-soft')}>
            <Probability value={probabilities[place]} quiet={!inUse} />
          </td>
        ))}
      </tr>
    );
  };
  return (
    <ScrollTable
      label="Probabilities under the five sampling schemes"
      className={clsx('mx-0! mb-0! max-h-64 desk:max-h-none', roomy && 'sm:[&_td]:text-[15px]')}
      rowCount={eligible.length}
      rowHeight={roomy ? 36 : 26}
      row={row}
      current={activity === undefined ? 0 : eligible.indexOf(activity)}
      head={
        <>
          <th className="text-left">Eligible</th>
          <th title={rule.quantity}>{rule.id.length > 6 ? 'Value' : rule.id}</th>
          {columns.map(({ scheme, inUse }) => (
            <th
              key={scheme}
              title={SAMPLING_DESCRIPTIONS[scheme].title}
              className={clsx(inUse && 'font-bold! text-accent!')}
            >
              {samplingName(scheme)}
              {inUse && <span className="sr-only"> (in use)</span>}
            </th>
          ))}
        </>
      }
    />
  );
}
