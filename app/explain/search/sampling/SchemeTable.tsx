import { activityMark } from '@app/charts/activity-mark';
import { activityColumn } from '@app/charts/prose/activity-column';
import { Probability } from '@app/explain/pass/Probability';
import { ScrollTable } from '@app/ui/ScrollTable';
import type { Column } from '@app/ui/Table';
import type { Project } from '@core/project/model';
import type { Rule } from '@core/rules/rule';
import { formatValue } from '@core/rules/rule';
import { SAMPLING_SCHEMES, type Sampling, samplingName } from '@core/rules/sampling';
import { SAMPLING_DESCRIPTIONS } from '@core/rules/sampling-schemes';
import { probabilitiesOf } from '@core/rules/sampling-weights';
import type { Candidates, Draw } from '@core/search/sampling/draws';
import clsx from 'clsx';

interface SchemeTableProps {
  readonly project: Project;
  readonly rule: Rule;
  readonly draw: Candidates & Partial<Draw>;
  /** The scheme to mark, if any, and the α and ε of all five. */
  readonly sampling: Partial<Sampling>;
}

const MAX_LARGE_ROWS = 3;

/** The five sampling schemes on one eligible set, in the form of the chapter's Table 4. */
export function SchemeTable({ project, rule, draw: { eligible, values, activity }, sampling }: SchemeTableProps) {
  const schemeColumns = SAMPLING_SCHEMES.map((scheme): Column<number> => {
    const inUse = scheme === sampling.scheme;
    const probabilities = probabilitiesOf({ ...sampling, scheme }, rule.takes, values);
    return {
      heading: (
        <>
          {samplingName(scheme)}
          {inUse && <span className="sr-only"> (in use)</span>}
        </>
      ),
      headingProps: { title: SAMPLING_DESCRIPTIONS[scheme].title, className: clsx(inUse && 'font-bold! text-accent!') },
      className: clsx('w-[13%]', !inUse && 'font-normal text-soft'),
      cell: (_, index) => <Probability value={probabilities[index]} quiet={!inUse} />,
    };
  });
  const large = eligible.length <= MAX_LARGE_ROWS;
  const drawn = eligible.indexOf(activity ?? -1);
  return (
    <ScrollTable
      label="Probabilities under the five sampling schemes"
      className={clsx('mx-0! mb-0! max-h-64 flex-initial! desk:max-h-none', large && 'sm:[&_td]:text-[15px]')}
      rows={eligible}
      rowKey={(j) => j}
      rowProps={activityMark}
      rowHeight={large ? 30 : 26}
      current={drawn}
      scrollTo={Math.max(0, drawn)}
      columns={[
        {
          ...activityColumn(project, 'w-1/4 presenting:max-w-none', 'font-normal text-soft max-sm:hidden'),
          heading: 'Eligible',
        },
        {
          heading: rule.id.length > 6 ? 'Value' : rule.id,
          headingProps: { title: rule.quantity },
          cell: (_, index) => (Number.isNaN(values[index]) ? '–' : formatValue(rule, project, values[index])),
        },
        ...schemeColumns,
      ]}
    />
  );
}
