import { Notation } from '@app/ui/Notation';
import { shortFilm } from '@core/examples/small-projects';
import { Term } from '../../glossary/Term';
import { SERIAL_LFT } from '../examples';
import type { Facts } from '../facts';
import { type Opening, RunFigure } from '../figures/RunFigure';
import { SchedulesFigure } from '../figures/SchedulesFigure';
import type { Lesson, Part } from '../lesson';

const [SHOOT, EDIT, MUSIC, POSTER] = [1, 2, 3, 5];
const { activities, resources } = shortFilm;

const runAt = (row: number, panel: Opening['panel']) => (
  <RunFigure project={shortFilm} opening={{ row, panel, pass: SERIAL_LFT }} />
);

function parts({ film }: Facts): Part[] {
  const { starts, makespan } = film.serial;
  const musicRow = film.order.indexOf(MUSIC) + 1;
  return [
    {
      title: 'One activity at a time',
      text: (
        <>
          Nearly every heuristic for this problem builds its schedules with a{' '}
          <Term id="scheme">schedule generation scheme</Term>, which starts with an empty chart and adds one activity
          after another, always legally.
        </>
      ),
      task: 'Press Next until the short film is scheduled.',
      figure: runAt(1, 'network'),
    },
    {
      title: 'Stages',
      text: (
        <>
          Since a scheme never moves what it has placed, it never has anything to repair. The{' '}
          <Term id="serial-scheme">serial scheme</Term> has one <Term id="stage">stage</Term> for each activity, and
          does three things in it.
        </>
      ),
      figure: runAt(2, 'stages'),
    },
    {
      title: 'Collect',
      text: (
        <>
          First it <strong>collects</strong> the <Term id="eligible-set">eligible set</Term> <Notation>D_g</Notation>:
          the activities not yet on the chart whose predecessors all are.
        </>
      ),
      task: 'Before each Next, say which activities become eligible.',
      figure: runAt(0, 'network'),
    },
    {
      title: 'Choose and place',
      text: (
        <>
          Then it <strong>chooses</strong> one of them; for now we take the least latest finish, a rule called LFT. And
          it <strong>places</strong> that activity as early as it can.
        </>
      ),
      task: 'Before each Next, say what is chosen and where it lands.',
      figure: runAt(1, 'eligible'),
    },
    {
      title: 'Finding the start',
      text: (
        <>
          Begin at the <Term id="ready-time">ready time</Term>, when the last predecessor ends, and ask whether enough
          capacity is left in <em>every</em> period that the activity would run. If not, try the next time at which
          something finishes, because only then is capacity handed back.
        </>
      ),
      figure: runAt(musicRow, 'network'),
    },
    {
      title: 'Waiting for the crew',
      text: (
        <>
          The music (D) is ready at {starts[SHOOT]}, but the crew of {resources[0].capacity} cannot fit it in until{' '}
          {starts[MUSIC]}. The numbers under the profile show what is still free in each period.
        </>
      ),
      figure: runAt(musicRow, 'eligible'),
    },
    {
      title: 'Chosen last, started first',
      text: (
        <>
          The poster (F) is eligible all along and is chosen last, yet it starts at {starts[POSTER]}. The order of the
          choices is not the order of the starts.
        </>
      ),
      figure: runAt(activities.length, 'stages'),
    },
    {
      title: 'No clock',
      text: (
        <>
          The serial scheme has no clock: it searches from the ready time, and so finds any gap that earlier stages have
          left. Whatever you choose, the result is feasible; with LFT its makespan is {makespan}.
        </>
      ),
      figure: runAt(Infinity, 'network'),
    },
    {
      title: 'Choosing well',
      text: (
        <>Better still, some order of choices always gives an optimal schedule. All that remains is to choose well.</>
      ),
      task: 'Click an eligible activity to overrule LFT.',
      figure: runAt(0, 'network'),
    },
  ];
}

export const serial: Lesson = {
  aim: 'Build a feasible schedule by hand, one activity at a time.',
  parts,
  question({ film }) {
    const { starts } = film.longerPoster;
    const { duration, demands } = activities[POSTER];
    return {
      text: `The poster now takes ${duration + 1} periods instead of ${duration}, and still needs ${demands[0]} of the crew. All else is placed as LFT placed it. When does the serial scheme start the poster?`,
      figure: <SchedulesFigure project={shortFilm} schedules={{ 'As LFT placed it': film.serial.starts }} />,
      answers: [
        {
          text: `At ${film.serial.starts[POSTER]}`,
          reply: `There is room at the start, but it must last. The poster would still be running at ${starts[SHOOT]}, when the shoot takes the whole crew.`,
        },
        {
          text: `At ${starts[SHOOT]}`,
          reply:
            'The script ends then, but the shoot is already placed there and takes the whole crew. A scheme never pushes an activity aside.',
        },
        {
          text: `At ${starts[EDIT]}`,
          reply: `The shoot is over, but editing holds ${activities[EDIT].demands[0]} of the ${resources[0].capacity}. What is left is too little for the poster.`,
        },
        {
          text: `At ${starts[POSTER]}`,
          right: true,
          reply: `The first gap is now too short, and no later one has enough crew. One more period of work takes the makespan from ${film.serial.makespan} to ${film.longerPoster.makespan}.`,
        },
      ],
    };
  },
};
