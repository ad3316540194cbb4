import { Prose } from '@app/charts/prose/Prose';
import { chip, say } from '@app/charts/prose/sentence';
import { IconButton } from '@app/ui/Button';
import { shiftEntry } from '@core/search/representations/activity-list';
import { ArrowLeft, ArrowRight } from 'lucide-react';
import { useState } from 'react';
import { GenePicker } from './GenePicker';
import type { EditorProps } from './genotype-step';

export function ListEditor({ project, genotype: list, onEdit, onRefuse }: EditorProps<Int32Array>) {
  const [activity, setActivity] = useState(list[0]);
  const { predecessors, successors } = project.activities[activity];
  const from = list.indexOf(activity);
  const first = list.findLastIndex((j) => predecessors.includes(j)) + 1;
  const firstSuccessor = list.findIndex((j) => successors.includes(j));
  const last = (firstSuccessor < 0 ? list.length : firstSuccessor) - 1;
  const it = chip(activity);

  const onMove = (to: number) => {
    if (to < 0 || to >= list.length) return;
    if (to < first || to > last) {
      const [side, other] = to < first ? ['before its predecessor', first - 1] : ['after its successor', last + 1];
      const reason = 'the serial scheme can place an activity only once its predecessors are placed';
      onRefuse(say`${it} cannot stand ${side} ${chip(list[other])}: ${reason}.`);
      return;
    }
    const shifted = list.slice();
    shiftEntry(shifted, from, to);
    onEdit(shifted, say`Shift ${it} from place ${from + 1} to place ${to + 1}.`);
  };
  const room = first === last ? say`${it} has no other place.` : say`${it} fits places ${first + 1} to ${last + 1}.`;

  return (
    <>
      <GenePicker
        project={project}
        label="Activity list"
        genes={Array.from(list, (j) => ({ activity: j, text: '' }))}
        selected={from}
        onSelect={(place) => setActivity(list[place])}
        moving={{ first, last, onMove }}
      />
      <div className="flex shrink-0 items-center gap-1.5">
        <IconButton icon={ArrowLeft} label="Move earlier" aria-disabled={from === 0} onClick={() => onMove(from - 1)} />
        <IconButton
          icon={ArrowRight}
          label="Move later"
          aria-disabled={from === list.length - 1}
          onClick={() => onMove(from + 1)}
        />
        <p className="ml-1 text-[13px] text-soft">
          <Prose project={project} sentence={room} /> Drag the gene, or use Shift + arrows.
        </p>
      </div>
    </>
  );
}
