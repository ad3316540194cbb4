import { RepresentationEditor } from '@app/explain/search/representation/RepresentationEditor';
import { festival } from '@core/examples/festival';
import { chapterExample } from '@core/project/chapter-example';
import { Term } from '../../glossary/Term';
import type { Facts } from '../facts';
import { Figure } from '../figures/Figure';
import { SearchFigure } from '../figures/SearchFigure';
import type { Lesson } from '../lesson';

function Body({ facts }: { facts: Facts }) {
  return (
    <>
      <p>
        Sampling learns nothing: its thousandth pass knows no more than its first. A{' '}
        <Term id="metaheuristic">metaheuristic</Term> makes new solutions by changing good old ones. But start times are
        awkward to change, since moving one bar usually breaks an arc or a capacity.
      </p>
      <p>
        So the search works on a <Term id="representation">representation</Term>, and a{' '}
        <Term id="decoder">decoder</Term> turns that into a schedule. The most successful is the{' '}
        <Term id="activity-list">activity list</Term>: all activities, each after its predecessors. The serial scheme
        takes them in that order, so every list gives a feasible schedule, and some list gives an optimal one. Another
        is the <Term id="random-key">random key</Term>, a number for each activity that serves as its priority.
      </p>
      <Figure
        task={`Reorder the list until the makespan is ${facts.chapter.optimum.makespan}. Then look for a change that leaves the schedule as it is: many lists share one schedule.`}
      >
        <div className="card overflow-auto p-3 desk:h-86 presenting:p-1.5">
          <RepresentationEditor project={chapterExample} />
        </div>
      </Figure>
      <h3>Walking from neighbour to neighbour</h3>
      <p>
        The lists that are one small move away form a <Term id="neighbourhood">neighbourhood</Term>. Going to a better
        neighbour each time soon ends at a local optimum, where no single move helps.{' '}
        <Term id="annealing">Simulated annealing</Term> escapes by sometimes accepting a worse one, less often as time
        goes on. <Term id="tabu-search">Tabu search</Term> takes the best neighbour even if it is worse, and forbids the
        way back for a while.
      </p>
      <h3>Breeding schedules</h3>
      <p>
        A <Term id="genetic-algorithm">genetic algorithm</Term> keeps a whole population of lists. In one-point{' '}
        <Term id="crossover">crossover</Term>, a child copies its mother up to a cut, and takes the activities that are
        still missing in the order they have in its father. Both parents respect precedence, so the child does too. (The
        run below cuts twice, and returns to the mother after the second cut.) A few neighbours swap places as a
        mutation, and the best of parents and children survive.
      </p>
      <SearchFigure
        project={festival}
        method="ga:activity-list"
        stepButtons={{ 'One more generation': 1, '10 more': 10 }}
        task="Breed the festival’s schedules. Trace a child back to its parents, try other parents and cuts, and watch the population improve and grow alike."
      />
    </>
  );
}

export const metaheuristics: Lesson = {
  aim: 'Search that builds on what it has found.',
  Body,
  question: () => ({
    text: 'The mother is ⟨1, 3, 2, 5, 4, 6⟩ and the father ⟨2, 4, 6, 1, 3, 5⟩. Which child does one-point crossover make, with the cut after the third place?',
    answers: [
      {
        text: '⟨1, 3, 2, 1, 3, 5⟩',
        reply:
          'That copies the father’s last three places, so 1 and 3 appear twice and 4 and 6 never. Take the missing activities, in his order.',
      },
      {
        text: '⟨1, 3, 2, 4, 5, 6⟩',
        reply:
          'A legal list, but its end is merely sorted. The father puts 6 before 5, and that order is what he passes on.',
      },
      { text: '⟨1, 3, 2, 5, 4, 6⟩', reply: 'That is the mother again. After the cut, the order is the father’s.' },
      {
        text: '⟨1, 3, 2, 4, 6, 5⟩',
        right: true,
        reply: 'The mother gives 1, 3, 2. Strike those from the father, and 4, 6, 5 remain.',
      },
    ],
  }),
};
