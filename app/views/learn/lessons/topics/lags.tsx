import { waterMain } from '@core/examples/water-main';
import { criticalPath } from '@core/project/critical-path';
import type { LinkType } from '@core/project/model';
import { phaseStarts } from '@core/project/path-events';
import { formatAmount, formatTime } from '@core/project/ticks';
import { Term } from '../../glossary/Term';
import type { Facts } from '../facts';
import { LinkFigure } from '../figures/LinkFigure';
import { PathMethodFigure } from '../figures/PathMethodFigure';
import type { Lesson, Part } from '../lesson';
import { type Arc, arcsOf, withArcs } from '../variants';

const [DIG, UNLOAD, LAY] = [0, 1, 2];

const digThenLay = (type: LinkType, lag: number): Arc[] => [{ predecessor: 'A', successor: 'C', type, lag }];
const pair = (type: LinkType, lag: number) => (
  <LinkFigure key={`${type} ${lag}`} project={waterMain} arcs={digThenLay(type, lag)} />
);
const days = (time: number) => formatTime(waterMain, time);

function parts(facts: Facts): Part[] {
  const { length, earliestStart } = criticalPath(waterMain);
  const arcs = arcsOf(waterMain);
  const whole = (predecessor: string, successor: string) => (
    <LinkFigure
      key={successor}
      project={waterMain}
      arcs={arcs}
      first={arcs.findIndex((arc) => arc.predecessor === predecessor && arc.successor === successor)}
    />
  );
  return [
    {
      title: 'Waiting time',
      text: (
        <>
          So far every arc has said: start once the predecessor has finished. A <Term id="lag">lag</Term> adds a least
          waiting time, which takes no workers.
        </>
      ),
      task: 'A digs a trench, and C lays pipes in it. Give their link a lag.',
      figure: pair('FS', 0),
    },
    {
      title: 'Overlap',
      text: (
        <>
          A negative lag is a <Term id="lead">lead</Term>. It lets the laying (C) begin that long before the digging (A)
          ends.
        </>
      ),
      task: 'Find the lead with which both finish together.',
      figure: pair('FS', -1),
    },
    {
      title: 'Start to start',
      text: (
        <>
          A <Term id="link-type">link’s type</Term> names the two ends that it ties, S for start and F for finish, the
          predecessor’s first. With SS the pipe layers follow the diggers at a distance.
        </>
      ),
      task: 'Look at the finishes: this link lets the pipes be laid before the trench is dug.',
      figure: pair('SS', 1),
    },
    {
      title: 'Finish to finish',
      text: (
        <>
          FF ties the finishes, so the earliest start is found by counting the duration back. The rare SF keeps the
          successor from finishing until the predecessor has started.
        </>
      ),
      task: 'Try all four types with the same lag.',
      figure: pair('FF', 0.5),
    },
    {
      title: 'Several links',
      text: (
        <>
          In the whole water main, C has both an SS and an FF link from A. Each link is a least distance, so the
          strictest decides, and C starts at {days(earliestStart[LAY])}.
        </>
      ),
      task: 'Raise the lag of the SS link until it takes over.',
      figure: whole('A', 'C'),
    },
    {
      title: 'Release times',
      text: (
        <>
          The pipes arrive at {days(earliestStart[UNLOAD])}, which is B’s <Term id="release-time">release time</Term>: a
          lag from the project’s start. Like any lag, it moves the end only once it lies on the critical path.
        </>
      ),
      task: 'Shorten the lag between D and F. Why does the end stop moving?',
      figure: whole('D', 'F'),
    },
    {
      title: 'The critical path with lags',
      text: (
        <>
          The two passes work as before, with one term for each link, and give {days(length)} days. The schemes honour
          the same links, and with {formatAmount(waterMain, waterMain.resources[0].capacity)} workers serial LFT also
          ends at {days(facts.waterMain.serial.makespan)}.
        </>
      ),
      task: 'Step on, and see which link sets each start.',
      figure: (
        <PathMethodFigure
          project={waterMain}
          from={phaseStarts(waterMain).forward + waterMain.topologicalOrder.indexOf(LAY)}
        />
      ),
    },
  ];
}

export const lags: Lesson = {
  aim: 'Links that let work overlap, or make it wait.',
  parts,
  question() {
    const lag = 1;
    const startUnder = (type: LinkType, lag: number) => {
      const project = withArcs(waterMain, digThenLay(type, lag));
      return formatTime(project, criticalPath(project).earliestStart[1]);
    };
    const [digging, laying] = [DIG, LAY].map((j) => days(waterMain.activities[j].duration));
    return {
      text: `Digging starts at 0 and takes ${digging} days, and laying takes ${laying}. If their only link is FF+${lag}, when can the laying start?`,
      figure: pair('FS', 0),
      answers: [
        { text: `At ${startUnder('SS', lag)}`, reply: 'That ties the two starts, as SS would. FF ties the finishes.' },
        { text: `At ${startUnder('FF', 0)}`, reply: 'Then both would finish together. The lag asks for more.' },
        {
          text: `At ${startUnder('FF', lag)}`,
          right: true,
          reply: `It may finish at ${digging} + ${lag}, and it starts ${laying} days before that.`,
        },
        {
          text: `At ${startUnder('FS', lag)}`,
          reply: 'That is its earliest finish. Count its duration back to find the start.',
        },
      ],
    };
  },
};
