import { Chip } from '@app/charts/prose/Chip';
import { Button } from '@app/ui/Button';
import type { Project } from '@core/project/model';
import type { FormulaError, Span } from '@core/rules/formula/formula-error';
import type { Rule } from '@core/rules/rule';
import { formatNumber } from '@core/text';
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
    <table aria-label="First choices" className="data-table table-fixed">
      <thead>
        <tr>
          <th className="w-[30%] text-left">First choices</th>
          <th className="truncate">{rule.formula}</th>
          <th className="w-1/5">Value</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ activity, calculation, value }) => (
          <tr key={activity} className="h-6">
            <td className="truncate text-left">
              <Chip project={project} activity={activity} />{' '}
              <span className="text-soft">{project.activities[activity].name}</span>
            </td>
            <td className="truncate text-soft" title={calculation}>
              {calculation}
            </td>
            <td className="truncate font-semibold">{formatNumber(value)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
