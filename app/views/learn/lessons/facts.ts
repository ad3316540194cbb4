import { planSchedule } from '@app/charts/schedule/plan';
import { festival } from '@core/examples/festival';
import { flatMove, shortFilm, stand, website } from '@core/examples/small-projects';
import { waterMain } from '@core/examples/water-main';
import { chapterExample } from '@core/project/chapter-example';
import type { Project } from '@core/project/model';
import { choicesOf, runPass } from '@core/rules/pass';
import { solve } from '@core/search/solve';
import { cafeFacts } from './cafe-facts';
import { lengthened, lunch, PARALLEL_LFT, SERIAL_LFT, withCapacity } from './examples';

const RULES = ['LFT', 'LST', 'MTS', 'MSLK', 'GRPW', 'SPT'];
const CREWS = [3, 4, 5, 6];
const POSTER = 5;

const optimumOf = (project: Project) => solve(project, 'exact', { seconds: 10 });

/** Computes the figures that the lessons quote from a scheme or a search. */
export function lessonFacts() {
  const oneFirst = [...runPass(chapterExample, { ...PARALLEL_LFT, overrides: [{ decision: 0, id: '1' }] })];
  return {
    move: {
      optimum: optimumOf(flatMove),
      serial: solve(flatMove, 'serial:LFT'),
      parallel: solve(flatMove, 'parallel:LFT'),
      byCrew: CREWS.map((crew) => {
        const project = withCapacity(flatMove, crew);
        return planSchedule(project, optimumOf(project).starts);
      }),
    },
    film: {
      serial: solve(shortFilm, 'serial:LFT'),
      order: choicesOf([...runPass(shortFilm, SERIAL_LFT)]),
      longerPoster: solve(lengthened(shortFilm, POSTER, 1), 'serial:LFT'),
    },
    chapter: {
      serial: solve(chapterExample, 'serial:LFT'),
      parallel: solve(chapterExample, 'parallel:LFT'),
      optimum: optimumOf(chapterExample),
      /** The second stage of the parallel scheme, had it begun with activity 1. */
      afterOne: oneFirst.filter((stage) => stage.scheme === 'parallel')[1],
    },
    lunch: { optimum: optimumOf(lunch), parallel: solve(lunch, 'parallel:LFT') },
    stand: { serial: solve(stand, 'serial:LFT'), justified: solve(stand, 'fb:serial:LFT') },
    website: { optimum: optimumOf(website) },
    waterMain: { serial: solve(waterMain, 'serial:LFT') },
    cafe: cafeFacts(),
    festival: RULES.map((rule) => ({
      rule,
      serial: solve(festival, `serial:${rule}`).makespan,
      parallel: solve(festival, `parallel:${rule}`).makespan,
    })),
  };
}

export type Facts = ReturnType<typeof lessonFacts>;
