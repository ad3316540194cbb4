import type { CheckedDraft, Draft } from '../../project/draft';
import type { Project } from '../../project/model';
import type { Column, Role } from '../table/mapping';
import type { Row } from '../table/sheet';

/** How the user wants a file read. What is absent is guessed. */
export interface Choices {
  readonly sheet?: number;
  readonly header?: number;
  readonly columns?: readonly Column[];
  /** By the name of the resource, as typed. */
  readonly capacities?: Readonly<Record<string, string>>;
}

export interface PreviewRow extends Row {
  /** Why the row is no activity. */
  readonly mark?: 'summary' | 'dummy' | 'leftOut';
  /** The number of summaries above it. */
  readonly depth?: number;
}

/** A resource without a column of its own. */
export interface NamedCapacity {
  readonly name: string;
  /** Empty if the user has to give it. */
  readonly capacity: string;
  readonly isFaulty: boolean;
}

export interface TableLayout {
  readonly sheets: readonly string[];
  readonly sheet: number;
  /** The rows that could hold the headings. */
  readonly places: readonly string[];
  readonly header: number;
}

export interface Question {
  readonly message: string;
  readonly columns: readonly number[];
  /** Present if the answer is to give this role to one of the columns. */
  readonly role?: Role;
}

/** A table or a plan as it is read with the user's choices. */
export interface Preview {
  /** Absent for a plan, whose columns have fixed meanings. */
  readonly layout?: TableLayout;
  readonly columns: readonly Column[];
  readonly rows: readonly PreviewRow[];
  readonly hiddenRows: number;
  readonly resources: readonly NamedCapacity[];
  readonly questions: readonly Question[];
  readonly faults: readonly { readonly text: string; readonly place?: string; readonly column?: number }[];
  /** With its notes. Absent if the columns do not describe activities. */
  readonly draft?: Draft;
  readonly checked?: CheckedDraft;
  /** The project, or while its resources have faults, the project without them. */
  readonly network?: Project;
}
