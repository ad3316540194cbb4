import { startsOf } from '../rules/pass';
import { makespanOf } from '../schedule/schedule';
import { parallelScheme } from '../sgs/parallel';
import { serialScheme } from '../sgs/serial';

/** The least makespan over every sequence of choices. With the serial scheme that is the optimum. */
export function bruteForce(project, scheme = 'serial') {
  const run = scheme === 'serial' ? serialScheme : parallelScheme;
  let best = Infinity;
  // Counts like an odometer: each wheel is one decision, and turns through its eligible set.
  const wheels = [];
  do {
    const choose = ({ index, eligible }) => {
      wheels[index] ??= { at: 0, size: eligible.length };
      return { activity: eligible[wheels[index].at], reason: 'list', values: [], tied: [] };
    };
    best = Math.min(best, makespanOf(project, startsOf(project, run(project, choose))));
    while (wheels.length > 0 && ++wheels.at(-1).at === wheels.at(-1).size) wheels.pop();
  } while (wheels.length > 0);
  return best;
}
