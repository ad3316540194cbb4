import { FRAME_SCRIPT } from './frame-script';

/** A worker made from a blob inherits this policy, so it can neither connect anywhere nor load a script. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:";

export interface WorkerError {
  /** Absent if the browser refused to start the worker. */
  readonly message?: string;
  readonly line?: number;
}

export interface IsolatedWorker {
  post(message: unknown): void;
  /** Ends the worker, even in an endless loop. */
  end(): void;
}

/**
 * Runs `script` in a worker that reaches neither the network nor the app's storage. The worker belongs to a sandboxed
 * frame. Such a frame has no origin, so the browser gives it no IndexedDB, caches or channels of ours.
 */
export function startIsolatedWorker(
  script: string,
  onMessage: (message: unknown) => void,
  onError: (error: WorkerError) => void,
): IsolatedWorker {
  const { port1: port, port2: framePort } = new MessageChannel();
  port.onmessage = ({ data: { data, error } }) => (error ? onError(error) : onMessage(data));
  const frame = document.createElement('iframe');
  frame.hidden = true;
  frame.setAttribute('sandbox', 'allow-scripts');
  // The end tag is split, because the single file holds this code inside a script element.
  const endTag = ['<', '/script>'].join('');
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}${endTag}`;
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(script, '*', [framePort]), { once: true });
  document.body.append(frame);
  return {
    post: (message) => port.postMessage(message),
    end() {
      port.close();
      frame.remove();
    },
  };
}
