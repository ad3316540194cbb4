import type { Project } from '../project/model';
import { reversed } from '../project/reversed';
import { Frontier } from './frontier';
import { parallelSteps } from './parallel';
import { serialSteps } from './serial';
import type { Choice, Chooser, Decision, Scheme, Stage } from './stage';
import { isDecision, type Steps } from './steps';

/** One side of a bidirectional pass: a scheme of its own, with its own profile and clock. */
class Side {
  readonly frontier: Frontier;
  private readonly steps: Steps<Stage>;
  private lastTime?: number;

  constructor(project: Project, scheme: Scheme) {
    this.frontier = new Frontier(project);
    this.steps = (scheme === 'serial' ? serialSteps : parallelSteps)(project, this.frontier);
  }

  /** Goes on to the next decision. The parallel scheme's clock moves until something fits. */
  nextDecision(index: number): Decision {
    for (let step = this.steps.next(); !step.done; step = this.steps.next()) {
      if (isDecision(step.value)) return { ...step.value, index };
    }
    throw new Error('One side of a bidirectional pass ended early.');
  }

  place(choice: Choice): Stage {
    const stage = this.steps.next(choice).value as Stage;
    if (stage.scheme === 'serial') return stage;
    const opensStage = stage.time !== this.lastTime;
    this.lastTime = stage.time;
    return { ...stage, opensStage };
  }
}

export interface BidirectionalRule {
  /** Picks one side's candidate. */
  readonly choose: Chooser;
  readonly takes: 'min' | 'max';
  /** May replace the candidate of the side that won. */
  override(decision: Decision, choice: Choice): Choice;
}

/**
 * Builds a front part from time 0 and a rear part from the end, in the style of Klein (2000). Each stage is one choice,
 * and goes to the side whose candidate has the better priority value. `startsOf` joins the parts.
 */
export function* bidirectionalScheme(project: Project, scheme: Scheme, rule: BidirectionalRule): Generator<Stage> {
  const sides = [new Side(project, scheme), new Side(reversed(project), scheme)];
  for (let index = 0; index < project.activities.length; index++) {
    const [front, rear] = sides.map((side) => {
      const decision = side.nextDecision(index);
      const choice = rule.choose(decision);
      return { side, decision, choice, value: choice.values[decision.eligible.indexOf(choice.activity)] };
    });
    const fromEnd = beats(rear.value, front.value, rule.takes);
    const [winner, loser] = fromEnd ? [rear, front] : [front, rear];
    const choice = rule.override(winner.decision, winner.choice);
    loser.side.frontier.exclude(choice.activity);
    const rival = { activity: loser.choice.activity, value: loser.value };
    yield { ...winner.side.place(choice), stage: index + 1, fromEnd, rival };
  }
}

/** A pairwise rule gives a side's only eligible activity no value. There is nothing to weigh, so it goes first. */
function beats(value: number, other: number, takes: 'min' | 'max'): boolean {
  if (Number.isNaN(value)) return !Number.isNaN(other);
  return takes === 'min' ? value < other : value > other;
}
