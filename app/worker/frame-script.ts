/**
 * The only script in the frame of an isolated worker. It starts the worker, and passes messages both ways. The page's
 * content security policy holds in the frame too, so the build adds this text's hash to it.
 */
export const FRAME_SCRIPT = `onmessage = ({ source, data: script, ports: [port] }) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
  port.onmessage = ({ data }) => worker.postMessage(data);
  worker.onmessage = ({ data }) => port.postMessage({ data });
  worker.onerror = (event) => {
    event.preventDefault();
    port.postMessage({ error: { message: event.message, line: event.lineno } });
  };
};`;
