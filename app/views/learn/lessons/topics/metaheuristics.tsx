import { RepresentationEditor } from '@app/explain/search/representation/RepresentationEditor';
import { festival } from '@core/examples/festival';
import { stand } from '@core/examples/small-projects';
import { chapterExample } from '@core/project/chapter-example';
import { Term } from '../../glossary/Term';
import type { Facts } from '../facts';
import { Figure } from '../figures/Figure';
import { NetworkFigure } from '../figures/NetworkFigure';
import { SearchFigure } from '../figures/SearchFigure';
import { Generations } from '../figures/search-pictures';
import type { Lesson, Part } from '../lesson';

const editor = (representation: string) => (
  <Figure>
    <div className="card flex-1 overflow-auto p-3 desk:max-h-120 desk:min-h-0 desk:basis-0 presenting:p-1.5 presenting:[&_p.text-faint]:hidden">
      <RepresentationEditor project={chapterExample} representation={representation} />
    </div>
  </Figure>
);

function parts(facts: Facts): Part[] {
  const list = editor('activity-list'); // Under these seeds the walk starts far from the optimum, and the first child beats both its parents.
  const walk = (
    <SearchFigure
      key="walk"
      project={stand}
      method="sa:activity-list"
      seed={5}
      from={2}
      stepButtons={{ 'One more move': 1, '10 more': 10 }}
    />
  );
  const mating = (
    <SearchFigure
      key="mating"
      project={stand}
      method="ga:activity-list"
      parameters={{ crossover: 'one-point', population: 6 }}
      seed={4}
      from={2}
      stepButtons={{ 'One more generation': 1 }}
    />
  );
  const population = (
    <SearchFigure
      key="population"
      project={festival}
      method="ga:activity-list"
      from={5}
      picture={Generations}
      stepButtons={{ 'One more generation': 1, '10 more': 10 }}
    />
  );
  return [
    {
      title: 'Changing a good solution',
      text: (
        <>
          A <Term id="metaheuristic">metaheuristic</Term> makes new solutions by changing good old ones. Moving a bar
          usually breaks an arc or a capacity, so it changes a <Term id="representation">representation</Term> instead,
          such as this list.
        </>
      ),
      task: `Reorder the list until the makespan is ${facts.chapter.optimum.makespan}.`,
      figure: list,
    },
    {
      title: 'The activity list',
      text: (
        <>
          An <Term id="activity-list">activity list</Term> puts each activity after its predecessors, and its{' '}
          <Term id="decoder">decoder</Term>, the serial scheme, takes them in that order. Every list gives a feasible
          schedule, and some list gives an optimal one.
        </>
      ),
      task: 'Find a change that leaves the schedule as it is: many lists share one schedule.',
      figure: list,
    },
    {
      title: 'Random keys',
      text: (
        <>
          Another representation gives each activity a <Term id="random-key">random key</Term>, a number that serves as
          its priority. The decoder sees to precedence, so any numbers will do.
        </>
      ),
      task: 'Change one key until the schedule changes.',
      figure: editor('random-key'),
    },
    {
      title: 'From neighbour to neighbour',
      text: (
        <>
          The lists that are one small move away form a <Term id="neighbourhood">neighbourhood</Term>. Going to a better
          neighbour each time soon ends at a local optimum, where no single move helps.
        </>
      ),
      task: 'Make a few moves, and see what each does to the cost, which is the makespan.',
      figure: walk,
    },
    {
      title: 'Escaping a local optimum',
      text: (
        <>
          <Term id="annealing">Simulated annealing</Term>, shown here, sometimes accepts a worse neighbour, less often
          as time goes on. <Term id="tabu-search">Tabu search</Term> takes the best neighbour even if it is worse, and
          forbids the way back for a while.
        </>
      ),
      task: 'Go on until a worse neighbour is accepted.',
      figure: walk,
    },
    {
      title: 'Breeding schedules',
      text: (
        <>
          A <Term id="genetic-algorithm">genetic algorithm</Term> keeps a whole population of lists. In one-point{' '}
          <Term id="crossover">crossover</Term>, a child copies its mother up to a cut, and takes the missing activities
          in its father’s order.
        </>
      ),
      task: 'Move the cut, or pick other parents.',
      figure: mating,
    },
    {
      title: 'Breeding schedules',
      text: (
        <>
          Both parents respect precedence, so the child does too. As a mutation, two activities that stand side by side
          may swap places.
        </>
      ),
      task: 'Breed on until a child mutates.',
      figure: mating,
    },
    {
      title: 'Survival of the shortest',
      text: (
        <>
          The best of parents and children survive into the next generation. So the festival’s population improves, and
          its makespans grow alike.
        </>
      ),
      task: 'Breed ten more generations, and watch the dots sink and gather.',
      figure: population,
    },
  ];
}

export const metaheuristics: Lesson = {
  aim: 'Search that builds on what it has found.',
  parts,
  question: () => ({
    text: 'The mother is ⟨1, 3, 2, 5, 4, 6⟩ and the father ⟨2, 4, 6, 1, 3, 5⟩. Which child does one-point crossover make, with the cut after the third place?',
    figure: <NetworkFigure project={chapterExample} />,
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
