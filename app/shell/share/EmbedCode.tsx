import { withEmbedding } from '@app/project/embed';

/** The HTML that shows what is on screen inside a course page, without the app's frame. */
export function EmbedCode({ address }: { address: string }) {
  const source = withEmbedding(address, true).replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return (
    <details>
      <summary className="py-0.5 font-medium">Embed in a course page</summary>
      <textarea
        aria-label="Embed code"
        readOnly
        rows={3}
        className="field mt-1.5 h-auto w-full py-1.5 font-mono text-xs break-all"
        value={`<iframe src="${source}" title="Makespan Lab" width="100%" height="560" allow="fullscreen; clipboard-write" style="border:1px solid #c9d0dd;border-radius:12px;box-sizing:border-box"></iframe>`}
        onFocus={({ target }) => target.select()}
      />
      <p className="text-[13px] text-soft">
        If your platform sandboxes frames, it must allow at least <code>allow-scripts</code>. With{' '}
        <code>allow-same-origin allow-downloads allow-modals allow-popups allow-popups-to-escape-sandbox</code> too,
        everything works.
      </p>
    </details>
  );
}
