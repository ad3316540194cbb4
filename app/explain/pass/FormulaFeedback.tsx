import { Chip } from '@app/charts/prose/Chip';
import { Button } from '@app/ui/Button';
import { Table } from '@app/ui/Table';
import type { Project } from '@core/project/model';
import type { FormulaError, Span } from '@core/rules/formula/formula-error';
import { formatValue, type Rule } from '@core/rules/rule';
import type { PreviewRow } from './formula-preview';

interface FormulaMistakeProps {
  readonly mistake: FormulaError;
  readonly onMend: (span: Span, text: string) => void;
}

export function FormulaMistake({ mistake, onMend }: FormulaMistakeProps) {
  const { source, reason, span, suggestion } = mistake;
  if (source.trim() === '') return <p className="text-soft">Type a formula, or pick a name below.</p>;
  const [before, marked, after] = mistake.excerpt();
  return (
    <div className="space-y-2">
      <p className="font-mono text-base break-words whitespace-pre-wrap">
        {before}
        <mark className="rounded-sm border-b-2 border-bad bg-bad-tint text-bad">{marked || '\u00a0'}</mark>
        {after}
      </p>
      <p className="text-bad">
        Character {span.start + 1}: {reason}
      </p>
      {suggestion && <Button onClick={() => onMend(span, suggestion)}>Did you mean {suggestion}?</Button>}
    </div>
  );
}

interface FormulaPreviewProps {
  readonly project: Project;
  readonly rule: Rule;
  readonly rows: readonly PreviewRow[];
}

export function FormulaPreview({ project, rule, rows }: FormulaPreviewProps) {
  return (
    <Table
      label="First choices"
      className="table-fixed [&_td]:h-6 [&_td]:truncate"
      rows={rows}
      columns={[
        {
          heading: 'First choices',
          align: 'left',
          headingClass: 'w-[30%]',
          cell: ({ activity }) => (
            <>
              <Chip project={project} activity={activity} />{' '}
              <span className="text-soft">{project.activities[activity].name}</span>
            </>
          ),
        },
        {
          heading: rule.formula,
          headingClass: 'truncate',
          cell: ({ calculation }) => calculation,
          cellProps: ({ calculation }) => ({ title: calculation, className: 'text-soft' }),
        },
        {
          heading: 'Value',
          headingClass: 'w-1/5',
          className: 'font-semibold',
          cell: ({ value }) => formatValue(rule, project, value),
        },
      ]}
    />
  );
}
