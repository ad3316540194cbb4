import { editDraft } from '@app/project/store';
import type { Draft, DraftActivity } from '@core/project/draft';
import type { Position } from '@core/project/model';
import { type EdgeChange, type NodeChange, type OnConnect, type OnConnectEnd, useReactFlow } from '@xyflow/react';
import { type MouseEvent, useState } from 'react';
import { connectInTurn, useEditor } from './editor';
import { addActivity, pinPositions } from './edits';
import { CARD } from './positions';

/** Turns what the user does on the canvas into edits, one per gesture. Each pins the cards where they stand. */
export function useCanvasGestures(positions: readonly Position[]) {
  const { screenToFlowPosition } = useReactFlow();
  /** Cards in mid-drag. The draft changes only when they are dropped. */
  const [dragged, setDragged] = useState<ReadonlyMap<number, Position>>();
  const pin = (draft: Draft) => pinPositions(draft, positions);

  const addAt = (x: number, y: number, fields: (draft: Draft) => Partial<DraftActivity>) => {
    const centre = screenToFlowPosition({ x, y });
    const position = { x: Math.round(centre.x - CARD.width / 2), y: Math.round(centre.y - CARD.height / 2) };
    editDraft((draft) => addActivity(pin(draft), { position, ...fields(draft) }));
  };

  const onNodesChange = (changes: NodeChange[]) => {
    select('rows', changes, Number);
    const moves = changes.filter((change) => change.type === 'position');
    if (moves.length === 0) return;
    const moved = new Map(moves.flatMap(({ id, position }) => (position ? [[Number(id), position] as const] : [])));
    const dropped = !moves.some(({ dragging }) => dragging);
    setDragged(dropped ? undefined : moved);
    if (dropped)
      editDraft((draft) =>
        pinPositions(
          draft,
          positions.map((position, row) => moved.get(row) ?? position),
        ),
      );
  };

  const onConnect: OnConnect = ({ source, target }) => connectInTurn([Number(source), Number(target)], pin);

  /** An arc may be dropped anywhere on a card. Dropped on empty canvas, it makes a new successor. */
  const onConnectEnd: OnConnectEnd = (event, { isValid, fromNode }) => {
    if (isValid || !fromNode) return;
    const from = Number(fromNode.id);
    const { clientX, clientY } = 'changedTouches' in event ? event.changedTouches[0] : event;
    const under = document.elementFromPoint(clientX, clientY);
    const to = under?.closest('.react-flow__node')?.getAttribute('data-id');
    if (to && Number(to) !== from) connectInTurn([from, Number(to)], pin);
    else if (isPane(under)) addAt(clientX, clientY, (draft) => ({ predecessors: [draft.activities[from].id] }));
  };

  return {
    dragged,
    handlers: {
      onNodesChange,
      onConnect,
      onConnectEnd,
      onEdgesChange: (changes: EdgeChange[]) => select('arcs', changes, String),
      onDoubleClick: ({ target, clientX, clientY }: MouseEvent) =>
        isPane(target) && addAt(clientX, clientY, () => ({})),
    },
  };
}

const isPane = (target: EventTarget | null) => target instanceof Element && target.matches('.react-flow__pane');

function select(
  field: 'rows' | 'arcs',
  changes: readonly (NodeChange | EdgeChange)[],
  keyOf: (id: string) => number | string,
): void {
  const selections = changes.filter((change) => change.type === 'select');
  if (selections.length === 0) return;
  const selected = new Set<number | string>(useEditor.getState()[field]);
  for (const change of selections) selected[change.selected ? 'add' : 'delete'](keyOf(change.id));
  useEditor.setState({ [field]: selected });
}
