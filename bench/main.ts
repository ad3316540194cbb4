import { benchBest } from './best';
import { benchBrowser } from './browser';
import { benchExact } from './exact';
import { benchMethods } from './methods';
import { benchOwnMethod } from './own-method';
import { benchPlans } from './plans';
import { benchRace } from './race';
import { benchRisk } from './risk';
import { benchSpeed } from './speed';
import { benchStepping } from './stepping';
import { benchStudy } from './study';

const BENCHMARKS: Record<string, (args: string[]) => void | Promise<void>> = {
  exact: benchExact,
  plans: benchPlans,
  race: benchRace,
  risk: benchRisk,
  study: benchStudy,
  speed: benchSpeed,
  methods: benchMethods,
  'own-method': benchOwnMethod,
  best: benchBest,
  browser: benchBrowser,
  stepping: benchStepping,
};

const [name = 'speed', ...args] = process.argv.slice(2);
if (Object.hasOwn(BENCHMARKS, name)) await BENCHMARKS[name](args);
else {
  console.error(`There is no benchmark "${name}". Choose from ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exitCode = 2;
}
