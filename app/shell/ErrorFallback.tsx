import { draftText } from '@app/project/saving/record';
import { useProjectStore } from '@app/project/store';
import { Button } from '@app/ui/Button';
import { download } from '@app/ui/download';
import { isLoadError, reloadIfReachable } from '@app/ui/missing-files';
import { messageOf } from '@core/input-error';
import { shorten } from '@core/text';
import type { FallbackProps } from 'react-error-boundary';

/** Downloads the project without a worker or a lazily loaded script, since either may have caused the error. */
function downloadDraft(): void {
  const { draft } = useProjectStore.getState();
  download(`${shorten(draft.name.trim() || 'project', 100)}.json`, new Blob([draftText(draft)]));
}

/** Shown by an error boundary in place of the part of the page that threw. */
export function ErrorFallback({ error, resetErrorBoundary }: FallbackProps) {
  return (
    <div role="alert" className="card m-auto max-w-lg space-y-3 p-6">
      <h2 className="text-base font-semibold">This view could not be shown</h2>
      <p>Your project is unchanged, and you can download it here.</p>
      <p className="text-[13px] text-soft wrap-anywhere">{shorten(messageOf(error), 300)}</p>
      <div className="flex flex-wrap gap-2">
        <Button look="primary" onClick={downloadDraft}>
          Download the project
        </Button>
        <Button onClick={isLoadError(error) ? reloadIfReachable : resetErrorBoundary}>Try again</Button>
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </div>
    </div>
  );
}
