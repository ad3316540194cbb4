import { Table } from '@app/ui/Table';
import type { ClassMarks, StudentMarks } from './class-marks';

/** The rest are in the download. */
const MAX_SHOWN = 1000;

/** Present shows no student's name. */
export function MarksReport({ name, marks }: { name: string; marks: ClassMarks }) {
  const { outOf, students, mistakes, badRows, notes, summary } = marks;
  return (
    <section
      aria-label="Marks"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else to focus
      tabIndex={0}
      className="card min-h-0 flex-1 space-y-4 overflow-y-auto p-4 wrap-anywhere"
    >
      <div>
        <h2 className="text-base font-semibold">{name}</h2>
        <p role="status">{summary}</p>
        <p className="text-soft presenting:hidden">{notes.join(' ')}</p>
      </div>
      {badRows.length > 0 && (
        <ul aria-label="Not marked" className="rounded-lg bg-warn-tint px-3 py-2 text-warn presenting:hidden">
          {badRows.slice(0, MAX_SHOWN).map(({ row, student, message }) => (
            <li key={row}>{`Row ${row}${student && ` (${student})`}: ${message}`}</li>
          ))}
        </ul>
      )}
      {mistakes.length > 0 && (
        <Table
          label="Commonest mistakes"
          rows={mistakes}
          columns={[
            {
              heading: 'Commonest mistakes',
              align: 'left',
              className: 'whitespace-normal',
              cell: ({ title }) => title,
            },
            {
              heading: 'Students',
              align: 'left',
              className: 'w-1/2',
              cell: (mistake) => (
                <span className="flex items-center gap-2">
                  <span className="min-w-6">{mistake.students}</span>
                  <span className="h-2.5 flex-1 rounded-full bg-well">
                    <span
                      className="block h-full rounded-full bg-accent"
                      style={{ width: `${(100 * mistake.students) / students.length}%` }}
                    />
                  </span>
                </span>
              ),
            },
          ]}
        />
      )}
      {students.length > 0 && (
        <Table
          label="Scores"
          className="presenting:hidden"
          rows={students.slice(0, MAX_SHOWN)}
          columns={[
            {
              heading: 'Student',
              align: 'left',
              rowHeader: true,
              className: 'min-w-24 whitespace-normal',
              cell: ({ student }) => student,
            },
            { heading: 'Score', className: 'pr-3', headingClass: 'pr-3', cell: ({ score }) => `${score} / ${outOf}` },
            {
              heading: 'First mistake',
              align: 'left',
              className: 'whitespace-normal py-1',
              cell: (marks) => <Mistake {...{ marks, outOf }} />,
            },
          ]}
        />
      )}
      {Math.max(students.length, badRows.length) > MAX_SHOWN && (
        <p className="text-soft">The download has the other rows.</p>
      )}
    </section>
  );
}

function Mistake({ marks: { convention, firstMistake, feasible }, outOf }: { marks: StudentMarks; outOf: number }) {
  if (!firstMistake && !convention) return <span className="text-good">None</span>;
  const remark = (title: string, explanation: string) => (
    <>
      <span className="font-semibold">{title}.</span> <span className="text-soft">{explanation} </span>
    </>
  );
  return (
    <>
      {convention && remark(convention.title, `Marked that way, it scores ${convention.score} of ${outOf}.`)}
      {firstMistake && remark(`Stage ${firstMistake.stage}: ${firstMistake.title}`, firstMistake.explanation)}
      {!feasible && <span className="text-bad">The schedule is infeasible.</span>}
    </>
  );
}
