import { criticalPath } from '@core/project/critical-path';
import type { Project, Starts } from '@core/project/model';
import { useState } from 'react';

interface Moves {
  /** The schedule after each move. The last is the current one. */
  readonly history: readonly Starts[];
  /** The best schedule has been shown, so a win no longer counts. */
  readonly revealed: boolean;
  readonly won: boolean;
}

const UNDO_STEPS = 500;

/** Keeps each project's game while the user visits another view. */
const games = new WeakMap<Project, Moves>();

/** Starts from the early-start schedule, which keeps every arc and ignores the resources. */
export function useMoves(project: Project) {
  const opening = criticalPath(project).earliestStart;
  const [, setMoves] = useState<Moves>();
  const moves = games.get(project) ?? { history: [opening], revealed: false, won: false };
  const starts = moves.history[moves.history.length - 1];
  const differs = (other: Starts) => other.some((start, j) => start !== starts[j]);
  const change = (part: Partial<Moves>) => {
    games.set(project, { ...(games.get(project) ?? moves), ...part });
    setMoves(games.get(project));
  };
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
      const { won, revealed } = games.get(project) ?? moves;
      change({ won: true });
      return !won && !revealed;
    },
  };
}
