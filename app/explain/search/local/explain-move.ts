import { paragraph, type Sentence, say, strong } from '@app/charts/prose/sentence';
import type { Annealing, LocalReport } from '@core/search/local/report';
import { capitalise, plural } from '@core/text';
import { formatCost } from './costs';

export const formatTemperature = (value: number) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** The chance and the draw, with enough digits to show which is lower. */
export function formatAcceptance({ probability, draw }: NonNullable<Annealing['acceptance']>) {
  let digits = 3;
  const blurred = () =>
    probability.toFixed(digits) === draw.toFixed(digits) || Math.max(probability, draw) < 10 ** -digits;
  while (digits < 10 && blurred()) digits++;
  const least = 10 ** -digits;
  return {
    chance: probability < least ? `under ${least.toFixed(digits)}` : probability.toFixed(digits),
    draw: draw.toFixed(digits),
  };
}

function explainStart({ iteration, verdict, cost, annealing, tabu }: LocalReport): Sentence {
  const now = strong(formatCost(cost));
  if (iteration === 1) return say`The search starts from a random solution, which costs ${now}.`;
  if (verdict === 'start')
    return say`The search ${tabu ? 'clears the tabu list and ' : ''}starts again from a random solution, which costs ${now}.`;
  return annealing
    ? say`Chain ${annealing.chain} begins: the search reheats, and returns to the lowest cost so far, ${now}.`
    : say`For too long nothing was better, so the search clears the tabu list and returns to the lowest cost so far, ${now}.`;
}

function explainVerdict({ verdict, cost, bestCost, annealing, scan, tabu }: LocalReport, loss: number): Sentence {
  const looked = plural(scan?.count ?? 0, 'neighbour');
  const best = strong(formatCost(bestCost));
  const rank = scan && scan.neighbours.length > 1 ? say`None of the ${looked} looked at costs less.` : [];
  const ban = tabu?.added ? say`${capitalise(tabu.added)} is now tabu for ${plural(tabu.tenure, 'iteration')}.` : [];
  switch (verdict) {
    case 'equal':
      return say`Nothing is lost, so the search moves.`;
    case 'not-better':
      return paragraph(rank, say`The neighbour is no better, so the search stays.`);
    case 'local-optimum':
      return scan?.whole
        ? say`No neighbour costs less than ${formatCost(cost)}: the current solution is a ${strong('local optimum')}, and the descent ends.`
        : say`A sample of ${looked} holds nothing better, so the search takes the current solution for a local optimum.`;
    case 'worse-accepted':
    case 'worse-rejected': {
      if (!annealing?.acceptance) return [];
      const { chance, draw } = formatAcceptance(annealing.acceptance);
      const outcome =
        verdict === 'worse-accepted'
          ? 'below the chance, so the search moves'
          : 'above the chance, so the search stays';
      return say`The chance to accept a loss of ${formatCost(loss)} is ${strong(chance)}. The draw, ${strong(draw)}, is ${outcome}.`;
    }
    case 'best-allowed': {
      const despite = loss < 0 ? '' : loss === 0 ? ' without a gain' : ' despite the loss';
      return paragraph(say`No allowed move looked at costs less, so the search moves${despite}.`, ban);
    }
    case 'aspiration':
      return say`The move is tabu, but beats the lowest cost so far, ${best}, so ${strong('aspiration')} allows the move.`;
    case 'all-tabu':
      return say`Every move looked at is tabu, and none beats the lowest cost so far, ${best}. The search stays while the list ages.`;
    default:
      return paragraph(rank, say`The neighbour is better, so the search moves.`);
  }
}

export function explainMove(report: LocalReport): Sentence {
  const { cost, neighbour } = report;
  if (!neighbour) return explainStart(report);
  return paragraph(
    say`${capitalise(neighbour.move)}: cost ${strong(formatCost(neighbour.cost))} against ${strong(formatCost(cost))}.`,
    explainVerdict(report, neighbour.cost - cost),
  );
}
