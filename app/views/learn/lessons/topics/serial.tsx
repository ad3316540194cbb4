import { Notation } from '@app/ui/Notation';
import { shortFilm } from '@core/examples/small-projects';
import { Term } from '../../glossary/Term';
import { SERIAL_LFT } from '../examples';
import type { Facts } from '../facts';
import { RunFigure } from '../figures/RunFigure';
import type { Lesson } from '../lesson';

const [SHOOT, EDIT, MUSIC, POSTER] = [1, 2, 3, 5];
const { activities, resources } = shortFilm;

function Body({ facts: { film } }: { facts: Facts }) {
  const { starts, makespan } = film.serial;
  return (
    <>
      <p>
        Nearly every heuristic for this problem builds its schedules with a{' '}
        <Term id="scheme">schedule generation scheme</Term>. A scheme starts with an empty chart and adds one activity
        after another, always legally. Since it never moves what it has placed, it never has anything to repair.
      </p>
      <p>
        The <Term id="serial-scheme">serial scheme</Term> has one <Term id="stage">stage</Term> for each activity, and
        does three things in it. It <strong>collects</strong> the <Term id="eligible-set">eligible set</Term>{' '}
        <Notation>D_g</Notation>: the activities not yet on the chart whose predecessors all are. It{' '}
        <strong>chooses</strong> one of them; for now we take the least latest finish, a rule called LFT. And it{' '}
        <strong>places</strong> that activity as early as it can.
      </p>
      <h3>Finding the start</h3>
      <p>
        Begin at the <Term id="ready-time">ready time</Term>, when the last predecessor ends. Is enough capacity left in{' '}
        <em>every</em> period that the activity would run? If not, try the next time at which something finishes,
        because only then is capacity handed back. In the short film below, the music is ready at {starts[SHOOT]}, but
        the crew of {resources[0].capacity} cannot fit it in until {starts[MUSIC]}. The numbers under the profile show
        what is still free in each period.
      </p>
      <RunFigure
        project={shortFilm}
        pass={SERIAL_LFT}
        task="Before each Next, say what is chosen and where it lands. Click an eligible activity to overrule LFT."
      />
      <h3>Chosen last, started first</h3>
      <p>
        The poster (F) is eligible all along and is chosen last, yet it starts at {starts[POSTER]}. The serial scheme
        has no clock: it searches from the ready time, and so finds any gap that earlier stages have left. The order of
        the choices is not the order of the starts.
      </p>
      <p>
        Whatever you choose, the result is feasible; here its makespan is {makespan}. Better still, some order of
        choices always gives an optimal schedule. All that remains is to choose well.
      </p>
    </>
  );
}

export const serial: Lesson = {
  aim: 'Build a feasible schedule by hand, one activity at a time.',
  Body,
  question({ film }) {
    const { starts } = film.longerPoster;
    const { duration, demands } = activities[POSTER];
    return {
      text: `The poster now takes ${duration + 1} periods instead of ${duration}, and still needs ${demands[0]} of the crew. All else is placed as LFT placed it. When does the serial scheme start the poster?`,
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
