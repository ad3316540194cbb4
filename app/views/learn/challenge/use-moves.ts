import { countSchema } from '@app/project/links/linked-stores';
import { criticalPath } from '@core/project/critical-path';
import type { Project, Starts } from '@core/project/model';
import * as v from 'valibot';
import { projectKey, useKeptState } from '../kept-state';

const movesSchema = v.object({
  /** The schedule after each move. The last is the current one. */
  history: v.pipe(v.array(v.pipe(v.array(countSchema), v.readonly())), v.nonEmpty()),
  /** The best schedule has been shown, so a win no longer counts. */
  revealed: v.boolean(),
  won: v.boolean(),
});

type Moves = v.InferOutput<typeof movesSchema>;

const UNDO_STEPS = 500;

/** Starts from the early-start schedule, which keeps every arc and ignores the resources. */
export function useMoves(project: Project) {
  const opening = criticalPath(project).earliestStart;
  const newGame = { history: [opening], revealed: false, won: false };
  const [moves, setMoves] = useKeptState<Moves>(`challenge:${projectKey(project)}`, movesSchema, newGame);
  const starts = moves.history[moves.history.length - 1];
  const differs = (other: Starts) => other.some((start, j) => start !== starts[j]);
  const change = (part: Partial<Moves>) => setMoves((before) => ({ ...before, ...part }));
  const play = (next: Starts) => {
    if (differs(next)) change({ history: [...moves.history.slice(-UNDO_STEPS), next] });
  };
  return {
    starts,
    play,
    revealed: moves.revealed,
    canUndo: moves.history.length > 1,
    canReset: differs(opening),
    undo: () => moves.history.length > 1 && change({ history: moves.history.slice(0, -1) }),
    reset: () => play(opening),
    reveal(best: Starts) {
      change({ revealed: true });
      play(best);
    },
    /** Returns true for the game's first win only, and never after the best schedule was revealed. */
    claimWin(): boolean {
      const { won, revealed } = moves;
      change({ won: true });
      return !won && !revealed;
    },
  };
}
