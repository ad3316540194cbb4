import { Notation } from '@app/ui/Notation';
import type { Project } from '@core/project/model';
import { stageRow } from '@core/rules/stage-table';
import type { Scheme, Stage } from '@core/sgs/stage';
import { shorten } from '@core/text';

export const stageHeadings = (scheme: Scheme) => [
  'g',
  ...(scheme === 'parallel' ? ['t_g'] : []),
  'Eligible D_g',
  'j',
  'Start',
  'Finish',
];

export function HeadingCells({ headings }: { headings: readonly string[] }) {
  return headings.map((heading) => (
    <th key={heading} scope="col" className="whitespace-nowrap">
      <Notation>{heading}</Notation>
    </th>
  ));
}

/** A `brief` row keeps to one line. */
export function StageCells({ project, stage, brief }: { project: Project; stage: Stage; brief?: boolean }) {
  const { time, eligible, chosen, start, finish } = stageRow(project, stage);
  return (
    <>
      <td>{stage.stage}</td>
      {time !== null && <td>{time}</td>}
      <td className={brief ? 'w-1/2 max-w-0 truncate' : undefined}>
        {eligible.length > 0 ? `{${eligible.slice(0, brief ? 40 : undefined).join(', ')}}` : '∅'}
      </td>
      <td className="font-semibold whitespace-nowrap">{chosen === null ? '–' : shorten(chosen, 12)}</td>
      <td>{start ?? '–'}</td>
      <td>{finish ?? '–'}</td>
    </>
  );
}
