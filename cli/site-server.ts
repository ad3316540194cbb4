import { createServer, type Server, STATUS_CODES } from 'node:http';
import serveStatic from 'serve-static';

/** A server of the files in `folder`. A request that fails gets an error status, and the server goes on. */
export function createSiteServer(folder: string): Server {
  const sendFile = serveStatic(folder, { extensions: ['html'], redirect: false });
  return createServer((request, response) => {
    const refuse = (status: number) => {
      if (response.headersSent) return void response.destroy();
      // The length and type of a file may have been set before it turned out to be unreadable.
      const text = STATUS_CODES[status] ?? '';
      response.writeHead(status, { 'Content-Type': 'text/plain', 'Content-Length': text.length }).end(text);
    };
    try {
      sendFile(request, response, (error) => refuse(error ? (error.statusCode ?? 500) : 404));
    } catch {
      // The address cannot be parsed.
      refuse(400);
    }
  });
}
