import { InputError } from '../../input-error';
import type { Project, Starts } from '../../project/model';
import type { Pass } from '../../rules/pass';
import { ruleFor } from '../../rules/registry';
import { type Convention, checkHomework, type Verdict } from '../homework';

export interface ClassVerdict {
  /** For the task as it was set. */
  readonly score: number;
  /** What explains the whole answer better. Another tie rule costs no marks, so it is not among them. */
  readonly conventions: readonly Convention[];
  /** Under those conventions, so that counting from day 1 is one misunderstanding and not a mistake at each step. */
  readonly verdict: Verdict;
  /** The pass that `verdict` is for. */
  readonly pass: Pass;
}

export function checkMarkable(pass: Pass): void {
  if (pass.list || pass.direction)
    throw new InputError('Only a forward pass under a rule can be marked, such as serial:LFT.');
  for (const id of [pass.rule, pass.tieRule ?? pass.rule]) {
    if (ruleFor(pass.scheme, id).seeded)
      throw new InputError(`${id} draws its own numbers, so it cannot be worked by hand.`);
  }
}

/** Marks the answers to one task. Equal answers, which are most of a class, are marked once. */
export function classMarker(project: Project, pass: Pass): (starts: Starts) => ClassVerdict {
  checkMarkable(pass);
  const mark = (starts: Starts): ClassVerdict => {
    const verdict = checkHomework(project, pass, { starts });
    const { reading } = verdict;
    const conventions = reading?.conventions.filter((convention) => convention !== 'tie-rule') ?? [];
    const { score } = verdict;
    if (!reading || conventions.length === 0) return { score, conventions, verdict, pass };
    const reread = checkHomework(project, reading.pass, { starts, ...reading.counting });
    return { score, conventions, verdict: reread, pass: reading.pass };
  };
  const known = new Map<string, ClassVerdict>();
  return (starts) => {
    const key = starts.join();
    const result = known.get(key) ?? mark(starts);
    known.set(key, result);
    return result;
  };
}
