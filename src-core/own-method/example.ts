/** The manual's example, and the template in Study. A test keeps docs/own-method.md equal to it. */
export const EXAMPLE_METHOD = `// A genetic algorithm on activity lists.
export const parameters = {
  population: { default: 40, min: 2, whole: true },
  mutation: { default: 0.05, min: 0, max: 1 },
};

export default function ({ parameters, random, randomList, crossover, mutate, serial, done }) {
  const { population, mutation } = parameters;
  const evaluate = (list) => ({ list, makespan: serial(list) });

  let members = [];
  while (members.length < population) members.push(evaluate(randomList()));

  while (!done()) {
    const parents = random.shuffled(members);
    const children = parents.map((mother, turn) => {
      const father = parents[(turn + 1) % population];
      return evaluate(mutate(crossover(mother.list, father.list), mutation));
    });
    members = [...children, ...members].sort((a, b) => a.makespan - b.makespan).slice(0, population);
  }
}
`;
