import { Button } from '@app/ui/Button';
import type { Question } from '@core/formats/preview/preview';
import type { Column } from '@core/formats/table/mapping';
import { columnLetter } from '@core/formats/table/sheet';
import { shorten } from '@core/text';

interface QuestionsProps {
  readonly questions: readonly Question[];
  readonly columns: readonly Column[];
  readonly onChange: (column: number, change: Partial<Column>) => void;
}

/** What the file leaves open. A choice between columns has a button for each. */
export function Questions({ questions, columns, onChange }: QuestionsProps) {
  const isOnlyOne = (column: number, { role }: Question) =>
    columns.every((other, index) => (other.role === role) === (index === column));
  return (
    <ul
      aria-label="Questions"
      className="shrink-0 space-y-1 rounded-lg bg-warn-tint px-3 py-2 font-medium text-warn wrap-anywhere"
    >
      {questions.map((question) => (
        <li key={question.message} className="flex flex-wrap items-center gap-x-2 gap-y-1">
          {question.message}
          {question.role &&
            question.columns.map((column) => (
              <Button
                key={column}
                aria-pressed={isOnlyOne(column, question)}
                onClick={() => onChange(column, { role: question.role })}
              >
                {shorten(columns[column]?.name ?? '', 30) || `Column ${columnLetter(column)}`}
              </Button>
            ))}
        </li>
      ))}
    </ul>
  );
}
