import { pickByKey } from '../../kernel/picker';
import { schemeDecoder } from '../scheme-decoder';
import { staticKeys } from '../static-keys';
import { crossByPlace, type GeneticRepresentationKind } from './genetic-operators';

/** A gene is an index into this list. */
export const GENE_RULES = ['LFT', 'LST', 'MTS', 'MSLK', 'GRPW', 'GRD'] as const;

/** One rule per choice. A move names a choice and its new rule. */
export const priorityRule: GeneticRepresentationKind<Uint8Array> = {
  id: 'priority-rule',
  title: 'Priority rule',
  about: 'One priority rule for each choice that the scheme makes: the i-th rule picks the i-th activity.',
  operators: { replace: 'Replace a rule' },
  takesScheme: true,
  open(search, scheme) {
    const { project, random } = search;
    const count = project.activities.length;
    const decoder = schemeDecoder(project, scheme);
    const keys = GENE_RULES.map((rule) => staticKeys(project, rule));
    const another = (rule: number) => (rule + random.between(1, GENE_RULES.length - 1)) % GENE_RULES.length;
    return {
      create: () => new Uint8Array(count).map(() => random.below(GENE_RULES.length)),
      clone: (rules) => rules.slice(),
      evaluate(rules) {
        const makespan = decoder.decode((state) => pickByKey(state, keys[rules[state.decisions]]));
        return search.record(decoder.starts, makespan);
      },
      starts: decoder.starts,
      randomMove(rules, operator) {
        const first = random.below(count);
        return { operator, first, second: another(rules[first]) };
      },
      *moves(rules, operator) {
        for (let first = 0; first < count; first++) {
          for (const second of GENE_RULES.keys()) if (second !== rules[first]) yield { operator, first, second };
        }
      },
      apply(rules, { operator, first, second }) {
        const old = rules[first];
        rules[first] = second;
        return { operator, first, second: old };
      },
      tabuKey: (_, { first }) => first,
      describeTabu: (choice) => `changing the rule for choice ${choice + 1}`,
      describe: (rules, { first, second }) =>
        `replace ${GENE_RULES[rules[first]]} with ${GENE_RULES[second]} for choice ${first + 1}`,
      genes: (rules) => Array.from(rules, (rule) => ({ text: GENE_RULES[rule] })),
      cross: crossByPlace,
      mutate(rules, rate) {
        for (let place = 0; place < count; place++) if (random.fraction() < rate) rules[place] = another(rules[place]);
      },
    };
  },
};
