import type { LessonId } from '../lessons/contents';

export interface Entry {
  readonly title: string;
  /** Symbols are written as `Notation` reads them. */
  readonly definition: string;
  /** Where it is taught. */
  readonly lesson: LessonId;
}

const entry = (lesson: LessonId, title: string, definition: string): Entry => ({ title, definition, lesson });

/** Links hold these ids: never change one. */
export const TERMS = {
  rcpsp: entry(
    'problem',
    'RCPSP',
    'The resource-constrained project scheduling problem: give each activity a start so that precedence and capacities hold and the project ends as early as possible.',
  ),
  activity: entry(
    'problem',
    'Activity',
    'A piece of work with a fixed duration and fixed demands. Once started, it runs without a break.',
  ),
  dummy: entry(
    'problem',
    'Dummy activity',
    'An activity without duration or demand that marks the start or the end of the project. You never have to type one.',
  ),
  precedence: entry(
    'problem',
    'Precedence',
    'An arc from i to j: the successor j may not start before its predecessor i has finished.',
  ),
  resource: entry(
    'problem',
    'Renewable resource',
    'People or machines that an activity holds while it runs and hands back when it ends.',
  ),
  capacity: entry(
    'problem',
    'Capacity',
    'The units of a resource that exist in each period. The activities running together may not demand more.',
  ),
  profile: entry(
    'problem',
    'Resource profile',
    'The use of one resource, drawn over time. It must stay within the capacity in every period.',
  ),
  feasible: entry(
    'problem',
    'Feasible schedule',
    'A start for every activity that breaks no arc and exceeds no capacity.',
  ),
  makespan: entry(
    'problem',
    'Makespan',
    'The time at which the last activity finishes. It is what every method here tries to reduce.',
  ),
  'critical-path': entry(
    'problem',
    'Critical path',
    'The longest chain of activities through the network. Its length is the makespan that unlimited resources would allow.',
  ),
  'earliest-start': entry(
    'problem',
    'Earliest start',
    'The latest of the predecessors’ earliest finishes, or 0 without predecessors. It ignores resources.',
  ),
  'latest-finish': entry(
    'problem',
    'Latest finish',
    'The last time at which an activity can end without making the project longer than its critical path. It ignores resources.',
  ),
  slack: entry(
    'problem',
    'Slack',
    'LF_j − EF_j: how far an activity can slip before the critical path grows. Critical activities have none.',
  ),
  'lower-bound': entry(
    'problem',
    'Lower bound',
    'A length that no feasible schedule can beat, such as that of the critical path. A schedule that reaches one is optimal.',
  ),
  optimum: entry('problem', 'Optimum', 'The least makespan among all feasible schedules.'),
  heuristic: entry(
    'problem',
    'Heuristic',
    'A method that finds a feasible schedule quickly, without a promise that it is the shortest.',
  ),
  scheme: entry(
    'serial',
    'Schedule generation scheme',
    'A procedure (SGS) that grows a feasible schedule one activity at a time, and never moves what it has placed.',
  ),
  'serial-scheme': entry(
    'serial',
    'Serial scheme',
    'Takes one eligible activity in each stage and gives it the earliest start that precedence and capacity allow. Its schedules are active.',
  ),
  stage: entry(
    'serial',
    'Stage',
    'One round g of a scheme: one activity in the serial scheme, one time on the clock in the parallel scheme.',
  ),
  'eligible-set': entry(
    'serial',
    'Eligible set',
    'The activities D_g that may be chosen now. Serial scheme: all their predecessors are scheduled. Parallel scheme: all their predecessors have finished by t_g, and they fit the capacity left then.',
  ),
  'ready-time': entry(
    'serial',
    'Ready time',
    'The latest finish among an activity’s predecessors in the schedule so far. The search for its start begins there.',
  ),
  'parallel-scheme': entry(
    'parallel',
    'Parallel scheme',
    'Moves a clock from one finish to the next, and starts eligible activities at each stop until none is left. Its schedules are non-delay.',
  ),
  'active-set': entry(
    'parallel',
    'Active set',
    'The activities A_g that are running at t_g. It has nothing to do with an active schedule.',
  ),
  'complete-set': entry('parallel', 'Complete set', 'The activities C_g that have finished by t_g.'),
  'left-shift': entry(
    'classes',
    'Left shift',
    'Starting one activity earlier while all others stay. A local shift slides period by period; a global one may jump over times at which it does not fit.',
  ),
  'semi-active': entry(
    'classes',
    'Semi-active schedule',
    'A feasible schedule in which no activity can start one period earlier while the others stay.',
  ),
  active: entry(
    'classes',
    'Active schedule',
    'A feasible schedule in which no activity can start at any earlier time while the others stay. At least one active schedule is optimal.',
  ),
  'non-delay': entry(
    'classes',
    'Non-delay schedule',
    'A feasible schedule in which no activity could begin earlier even if it might be interrupted. It may be that none of them is optimal.',
  ),
  'priority-rule': entry(
    'rules',
    'Priority rule',
    'Gives each eligible activity a value, and takes the least or the greatest. LFT, for one, takes the least latest finish.',
  ),
  'tie-break': entry(
    'rules',
    'Tie-break',
    'What decides between equal priority values. Here it is the order of the project, unless you set a second rule.',
  ),
  'static-rule': entry(
    'rules',
    'Static and dynamic rules',
    'A static rule’s values are known before scheduling begins. A dynamic rule works them out again from the schedule so far.',
  ),
  pass: entry(
    'rules',
    'Pass',
    'One run of a scheme, which makes one schedule. A multi-pass method makes many and keeps the best.',
  ),
  sampling: entry(
    'sampling',
    'Sampling',
    'Drawing each choice at random from the eligible set, so that passes differ. Biased sampling gives better priority values better chances.',
  ),
  regret: entry(
    'sampling',
    'Regret',
    'How far an activity’s priority value lies from the worst in the eligible set. Regret-based sampling (RBRS) weighs it by (regret + ε) to the power α.',
  ),
  'forward-backward': entry(
    'sampling',
    'Forward-backward scheduling',
    'Packs a schedule to the right, last finish first, and then to the left again. With the serial scheme it is called double justification, and never lengthens a schedule.',
  ),
  metaheuristic: entry(
    'metaheuristics',
    'Metaheuristic',
    'A general plan of search that makes new solutions out of those it has already seen.',
  ),
  representation: entry(
    'metaheuristics',
    'Representation',
    'The form in which a search holds a solution, such as a list or a vector of keys. One such solution is a genotype.',
  ),
  decoder: entry(
    'metaheuristics',
    'Decoder',
    'Turns a genotype into a schedule. It is usually a schedule generation scheme.',
  ),
  'activity-list': entry(
    'metaheuristics',
    'Activity list',
    'All activities in an order that puts each after its predecessors. The serial scheme decodes it by taking them in that order.',
  ),
  'random-key': entry(
    'metaheuristics',
    'Random key',
    'A representation with one number for each activity, which the decoder uses as its priority.',
  ),
  neighbourhood: entry(
    'metaheuristics',
    'Neighbourhood',
    'All genotypes that one small move can reach. A local optimum has no better neighbour.',
  ),
  crossover: entry('metaheuristics', 'Crossover', 'Makes a child from parts of two parents’ genotypes.'),
  'genetic-algorithm': entry(
    'metaheuristics',
    'Genetic algorithm',
    'Keeps a population of genotypes, breeds children by crossover and mutation, and lets the better ones survive.',
  ),
  annealing: entry(
    'metaheuristics',
    'Simulated annealing',
    'Moves to a random neighbour if it is no worse, and otherwise with a chance that shrinks as the search cools.',
  ),
  'tabu-search': entry(
    'metaheuristics',
    'Tabu search',
    'Moves to the best allowed neighbour, even a worse one, and forbids undoing recent moves.',
  ),
  budget: entry(
    'study',
    'Budget',
    'The number of schedules that a method may generate. Every pass counts, backward and abandoned ones too.',
  ),
  deviation: entry(
    'study',
    'Deviation',
    'The percentage by which a makespan exceeds a reference: the optimum where it is known, or else the critical path.',
  ),
  'confidence-interval': entry(
    'study',
    'Confidence interval',
    'A range around a mean that shows how far it might move on other projects of the same kind. Of all 95% intervals, about 19 in 20 hold the true mean.',
  ),
  psplib: entry(
    'study',
    'PSPLIB',
    'The standard library of generated test projects. Its sets j30, j60 and j120 are named after their numbers of activities.',
  ),
  cpm: entry(
    'cpm',
    'Critical path method',
    'Finds each activity’s earliest and latest times, and from them its float, with resources ignored. CPM for short.',
  ),
  'forward-pass': entry(
    'cpm',
    'Forward pass',
    'In the critical path method, finds ES_j and EF_j from the project’s start onwards. Where links meet, the greatest time counts.',
  ),
  'backward-pass': entry(
    'cpm',
    'Backward pass',
    'In the critical path method, finds LF_j and LS_j from the project’s end backwards. Where links part, the least time counts.',
  ),
  'total-float': entry(
    'cpm',
    'Total float',
    'LS_j − ES_j, also called slack: how far an activity can slip without delaying the project. The activities on a path share it.',
  ),
  'free-float': entry(
    'cpm',
    'Free float',
    'How far an activity can slip without delaying the project or any successor’s earliest start. It never exceeds the total float.',
  ),
  'link-type': entry(
    'lags',
    'Link type',
    'Which end of the predecessor is tied to which end of the successor: finish to start (FS), start to start (SS), finish to finish (FF) or start to finish (SF).',
  ),
  lag: entry(
    'lags',
    'Lag',
    'The least time between the two ends that a link ties. SS+1 lets the successor start 1 after its predecessor starts, or later.',
  ),
  lead: entry('lags', 'Lead', 'A negative lag. FS−1 lets the successor start 1 before its predecessor finishes.'),
  'release-time': entry(
    'lags',
    'Release time',
    'The time before which an activity may not start, whatever its predecessors do.',
  ),
  'three-point-estimate': entry(
    'uncertainty',
    'Three-point estimate',
    'The optimistic, most likely and pessimistic time of an activity: a, m and b. Its mean is taken as (a + 4m + b) / 6.',
  ),
  pert: entry(
    'uncertainty',
    'PERT',
    'The program evaluation and review technique. It adds means and variances along the critical path and takes the sum as normally distributed. It ignores the other paths and the resources.',
  ),
  variance: entry(
    'uncertainty',
    'Variance',
    'The square of the standard deviation σ; in PERT, ((b − a) / 6)². The variances of independent durations add up, and their standard deviations do not.',
  ),
  'z-score': entry(
    'uncertainty',
    'z-score',
    'How many standard deviations a deadline lies after the mean: (deadline − μ) / σ. The normal distribution turns it into a chance.',
  ),
  simulation: entry(
    'uncertainty',
    'Monte Carlo simulation',
    'Drawing all durations at random, many times over, and noting when the project ends. Each round is a replication.',
  ),
  criticality: entry('uncertainty', 'Criticality', 'The share of simulated outcomes in which an activity is critical.'),
  'merge-bias': entry(
    'uncertainty',
    'Merge bias',
    'Where paths merge, the latest one decides. So the mean finish is later than the finish with mean durations.',
  ),
  policy: entry(
    'uncertainty',
    'Policy',
    'A rule for what to start while the project runs. It may use what has happened so far, but no duration that is still unknown.',
  ),
  percentile: entry(
    'uncertainty',
    'Percentile',
    'The time by which a given share of the outcomes has finished. P80 is met four times in five.',
  ),
} as const;

export type TermId = keyof typeof TERMS;

/** The chapter's notation. Each title is the symbol. */
export const SYMBOLS: readonly Entry[] = [
  entry('problem', 'n', 'The number of real activities. The dummies are 0 and n + 1.'),
  entry('problem', 'i, j', 'Activities.'),
  entry('problem', 'k', 'A resource.'),
  entry('problem', 'p_j', 'The duration of activity j, in periods.'),
  entry('problem', 'r_{jk}', 'The demand of activity j: the units of resource k that it holds while it runs.'),
  entry('problem', 'R_k', 'The capacity of resource k.'),
  entry('problem', 'F_j', 'The finish time of activity j. It starts at F_j − p_j.'),
  entry('problem', 'F_{n+1}', 'The finish of the last dummy: the makespan.'),
  entry('problem', 'ES_j, EF_j', 'The earliest start and earliest finish of j, resources ignored.'),
  entry('problem', 'LS_j, LF_j', 'The latest start and latest finish of j, resources ignored.'),
  entry('serial', 'g', 'The number of the stage.'),
  entry('serial', 'S_g', 'The scheduled set: the activities that have a start so far.'),
  entry('serial', 'D_g', 'The eligible set, or decision set, of stage g.'),
  entry('parallel', 't_g', 'The time on the parallel scheme’s clock in stage g.'),
  entry('parallel', 'A_g', 'The active set: the activities running at t_g.'),
  entry('parallel', 'C_g', 'The complete set: the activities finished by t_g.'),
  entry('rules', 'v_j', 'The priority value of activity j, also written v(j).'),
  entry('rules', 'E(i, j)', 'The earliest start of j if i starts now. The rules WCS, ACS and IRSM use it.'),
  entry(
    'sampling',
    'α',
    'Alpha, the power in regret-based sampling. At 0 all chances are equal; the larger it is, the more surely the rule’s favourite wins.',
  ),
  entry('sampling', 'ε', 'Epsilon, added to each regret so that the worst candidate keeps a chance.'),
];
