import { END } from '@app/explain/pass/cursor';
import { openInStep } from '@app/explain/pass/open-in-view';
import { showVariant } from '@app/project/show-variant';
import { useProjectStore } from '@app/project/store';
import { useView } from '@app/project/view';
import { notify } from '@app/ui/notices';
import { inWorker } from '@app/worker/client';
import { messageOf } from '@core/input-error';
import { toProjectData } from '@core/project/project';
import { formatNumber, quote } from '@core/text';
import type { RiskModel } from '../simulate';

/** Step needs known durations, so the roll takes the project's place until the user comes back. */
export async function openRollInStep({ project, settings }: RiskModel, replication: number): Promise<void> {
  const number = formatNumber(replication + 1);
  try {
    const replay = await inWorker(new AbortController().signal, (api) =>
      api.riskReplay(project, settings, replication),
    );
    if (useView.getState().view !== 'risk' || useProjectStore.getState().project !== project) return;
    showVariant({
      draft: { ...toProjectData(replay.project), name: `${project.name} (roll ${number})` },
      text: `Roll ${number}. ${replay.notes.join(' ')} ${quote(project.name)} is unchanged.`,
      backLabel: 'Back to Risk',
      open: () => openInStep(replay.pass, END),
    });
  } catch (error) {
    notify({ tone: 'error', title: `Roll ${number} cannot be opened in Step`, text: messageOf(error) });
  }
}
