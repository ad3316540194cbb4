import type { Parameter } from '@core/search/method';
import type { SolveOptions } from '@core/search/solve';
import type { Answer } from '@core/study/check-answers';

/** A user's method, as its file would hold it. */
export interface OwnModule {
  readonly name: string;
  readonly code: string;
}

/** Defined at the top of the worker's script, whose first `lines` lines are the user's. */
export interface EmbeddedModule {
  readonly name: string;
  readonly lines: number;
  readonly load: () => Promise<unknown>;
}

/** Without a trial, it asks for the module's parameters. */
export interface Request {
  readonly id: number;
  readonly trial?: { readonly source: string; readonly options: SolveOptions };
}

/** Without an answer, it says that the method is still making schedules. */
export interface Reply {
  readonly id: number;
  readonly answer?: Answer | { readonly parameters: readonly Parameter[] };
}
