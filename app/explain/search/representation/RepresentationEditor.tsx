import { Prose } from '@app/charts/prose/Prose';
import type { Sentence } from '@app/charts/prose/sentence';
import { SchemeSelect } from '@app/explain/pass/SchemeControls';
import { Button, IconButton } from '@app/ui/Button';
import { Select } from '@app/ui/Select';
import type { Project } from '@core/project/model';
import { findRepresentation, REPRESENTATIONS } from '@core/search/representations';
import type { RepresentationKind } from '@core/search/representations/representation';
import type { Scheme } from '@core/sgs/stage';
import clsx from 'clsx';
import { Dices, Redo2, Undo2 } from 'lucide-react';
import { type ComponentType, useState } from 'react';
import { DecodedChart } from './DecodedChart';
import { explainStep } from './explain-step';
import type { EditorProps } from './genotype-step';
import { ListEditor } from './ListEditor';
import { RelationEditor } from './RelationEditor';
import { useGenotypeHistory } from './use-genotype-history';
import { KeyEditor, RuleEditor, ShiftEditor } from './ValueEditors';

/** Erases the genotype's type. The cast is safe because each editor is given only its own kind of genotype. */
const editor = <Genotype,>(component: ComponentType<EditorProps<Genotype>>) =>
  component as ComponentType<EditorProps<unknown>>;

const EDITORS: Readonly<Record<string, ComponentType<EditorProps<unknown>>>> = {
  'activity-list': editor(ListEditor),
  'random-key': editor(KeyEditor),
  'priority-rule': editor(RuleEditor),
  'shift-vector': editor(ShiftEditor),
  'schedule-scheme': editor(RelationEditor),
};

/** In larger projects the representation's description is hidden, to make room for the genes. */
const MAX_ACTIVITIES_WITH_DESCRIPTION = 6;

interface RepresentationEditorProps {
  readonly project: Project;
  /** The id of the representation shown first. */
  readonly representation?: string;
}

/** Edit a genotype or apply an operator, and see the decoded schedule change. */
export function RepresentationEditor({ project, representation = REPRESENTATIONS[0].id }: RepresentationEditorProps) {
  const [choice, setChoice] = useState({ given: representation, id: representation });
  if (choice.given !== representation) setChoice({ given: representation, id: representation });
  // A genotype fits one project only, so the editor is reset when the project changes.
  const [owner, setOwner] = useState({ project, number: 0 });
  if (owner.project !== project) setOwner({ project, number: owner.number + 1 });
  return (
    <div className="grid grid-cols-1 gap-x-4 gap-y-1.5 desk:h-full desk:min-h-60 desk:grid-cols-[auto_minmax(0,4fr)_minmax(0,7fr)] desk:grid-rows-[auto_minmax(0,1fr)] desk:gap-x-1.5">
      <Select label="Representation on the bench" value={choice.id} onChange={(id) => setChoice({ ...choice, id })}>
        {REPRESENTATIONS.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </Select>
      <GenotypeEditor key={`${owner.number} ${choice.id}`} project={project} kind={findRepresentation(choice.id)} />
    </div>
  );
}

function GenotypeEditor({ project, kind }: { project: Project; kind: RepresentationKind }) {
  const [scheme, setScheme] = useState<Scheme>('serial');
  const history = useGenotypeHistory(project, kind.id, scheme);
  const { genotype, shown, error } = history;
  const [refusal, setRefusal] = useState<{ reason: Sentence; genotype: unknown; scheme: Scheme }>();
  if (refusal && (refusal.genotype !== genotype || refusal.scheme !== scheme)) setRefusal(undefined);
  const refused = refusal?.reason;
  const sentence = error ? [error] : (refused ?? (shown && explainStep(shown.step, shown.decoded)));
  const Editor = EDITORS[kind.id];
  return (
    <>
      <div className="flex min-w-0 items-center gap-1.5">
        {kind.takesScheme && <SchemeSelect label="Decoder on the bench" value={scheme} onChange={setScheme} />}
        <IconButton icon={Dices} label="Random genotype" className="ml-auto" onClick={history.randomize} />
        <IconButton icon={Undo2} label="Undo" aria-disabled={!history.canUndo} onClick={history.undo} />
        <IconButton icon={Redo2} label="Redo" aria-disabled={!history.canRedo} onClick={history.redo} />
      </div>
      <div className="flex min-h-0 min-w-0 flex-col gap-1.5 desk:col-span-2">
        {genotype !== undefined && (
          <Editor
            {...{ project, genotype }}
            onEdit={history.edit}
            onRefuse={(reason) => setRefusal({ reason, genotype, scheme })}
          />
        )}
        <div className="flex shrink-0 flex-wrap gap-1.5">
          {Object.entries(kind.operators).map(([operator, title]) => (
            <Button key={operator} className="h-7 px-2.5 text-[13px]" onClick={() => history.operate(operator)}>
              {title}
            </Button>
          ))}
        </div>
        {project.activities.length <= MAX_ACTIVITIES_WITH_DESCRIPTION && (
          <p className="shrink-0 text-xs text-faint">{kind.about}</p>
        )}
        <p
          role="status"
          aria-label="Effect on the schedule"
          className={clsx(
            'mt-auto min-h-13 shrink-0 rounded-lg px-2.5 py-1.5 text-[13px] leading-5',
            error || refused ? 'bg-bad-tint' : 'bg-tint',
          )}
        >
          {sentence && <Prose project={project} sentence={sentence} />}
        </p>
      </div>
      {shown && (
        <DecodedChart
          decoded={shown.decoded}
          className="h-80 desk:col-start-3 desk:row-span-2 desk:row-start-1 desk:ml-2 desk:h-auto"
        />
      )}
    </>
  );
}
