import { paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { LocalReport } from '@core/search/local/report';
import { formatNumber, plural } from '@core/text';

export function formatChance(value: number): string {
  return value < 0.001 ? 'under 0.001' : value.toFixed(3);
}

export const formatTemperature = (value: number) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

export function explainMove({ iteration, verdict, cost, bestCost, neighbour, annealing, scan }: LocalReport): Sentence {
  const now = strong(formatNumber(cost));
  if (!neighbour) {
    if (verdict === 'start') {
      return say`The search ${[iteration === 1 ? 'starts' : 'starts again']} from a random solution, which costs ${now}.`;
    }
    return annealing
      ? say`Chain ${annealing.chain} begins: the search reheats, from the best solution so far, which costs ${now}.`
      : say`For too long nothing was better, so the search clears its tabu list and returns to the best solution, which costs ${now}.`;
  }

  const then = strong(formatNumber(neighbour.cost));
  const loss = formatNumber(neighbour.cost - cost);
  const looked = scan ? plural(scan.count, 'neighbour') : '';
  const subject = scan?.neighbours.length ? `The best of ${looked}` : 'The neighbour';
  const weighing = say`${[subject]} costs ${then} against ${now}.`;
  const draw = annealing?.acceptance?.draw.toFixed(3) ?? '';
  const chance = formatChance(annealing?.acceptance?.probability ?? 0);
  switch (verdict) {
    case 'equal':
      return paragraph(weighing, say`Nothing is lost, so the search moves there.`);
    case 'not-better':
      return paragraph(weighing, say`That is no better, so the search stays.`);
    case 'local-optimum':
      return paragraph(
        weighing,
        scan?.whole
          ? say`The whole neighbourhood holds nothing better: this is a ${strong('local optimum')}, and the search starts again.`
          : say`A sample of ${[looked]} holds nothing better, so the search takes this for a local optimum and starts again.`,
      );
    case 'worse-accepted':
    case 'worse-rejected':
      return paragraph(
        say`The neighbour is ${strong(loss)} worse, which is accepted with probability ${strong(chance)}.`,
        say`The draw is ${strong(draw)}, so the search ${[verdict === 'worse-accepted' ? 'moves all the same' : 'stays']}.`,
      );
    case 'best-allowed':
      return paragraph(
        say`Of ${[looked]}, the best that is not tabu costs ${then} against ${now}.`,
        neighbour.cost < cost
          ? say`The search moves, and the way back becomes tabu.`
          : say`The search moves even without a gain.`,
      );
    case 'aspiration':
      return say`The move is tabu, but its cost of ${then} beats the best so far, ${strong(formatNumber(bestCost))}. ${strong('Aspiration')} lifts the ban.`;
    case 'all-tabu':
      return say`Every move looked at is tabu, and none beats the best cost so far, ${strong(formatNumber(bestCost))}. The search stays while the list ages.`;
    default:
      return paragraph(weighing, say`That is better, so the search moves there.`);
  }
}
