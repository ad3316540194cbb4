import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { afterEach, expect, test, vi } from 'vitest';
import { builtProgram } from './testing/program';

const { run, start } = builtProgram({ 'dist/index.html': 'The app', 'dist/large.js': Buffer.alloc(2 ** 24) });
afterEach(() => vi.unstubAllEnvs());

async function serve(...args) {
  const output = String(await once(start('serve', '--no-open', ...args).stdout, 'data'));
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(output);
  return { output, url, port: Number(port) };
}

/** Sends `text` as it is, and drops the connection at the first bytes of the answer. */
async function statusOf(port, text) {
  const socket = connect(port, '127.0.0.1');
  socket.write(text);
  const [answer] = await once(socket, 'data');
  socket.resetAndDestroy();
  return Number(String(answer).split(' ')[1]);
}

test('no bad request or dropped connection ends the server', async () => {
  const { url, port } = await serve('--port', '0');
  for (const [request, header, status] of [
    ['GET /', 'Range: bytes=5-2', 416],
    ['GET /', 'Range: bytes=99-', 416],
    ['GET /', 'Range: pages', 200],
    ['GET /', 'Range: bytes=0-99999999999999999999', 206],
    ['GET /', 'If-Match: "other"', 412],
    ['GET /', `Cookie: ${'a'.repeat(20_000)}`, 431],
    ['GET /', 'no colon', 400],
    ['GET /%', 'Accept: */*', 404],
    ['GET /%00', 'Accept: */*', 404],
    [`GET /${'a'.repeat(5000)}`, 'Accept: */*', 404],
    ['GET /index.html/more', 'Accept: */*', 404],
    ['GET http://[/', 'Accept: */*', 400],
    ['POST /', 'Content-Length: 10', 404],
    ['GET /large.js', 'Accept: */*', 200],
  ]) {
    const answer = await statusOf(port, `${request} HTTP/1.1\r\nHost: 127.0.0.1\r\n${header}\r\n\r\n`);
    expect([request, header, answer]).toEqual([request, header, status]);
  }
  expect(await (await fetch(url, { headers: { Range: 'bytes=-3' } })).text()).toBe('app');
  expect(await (await fetch(url)).text()).toBe('The app');
});

test('only when the usual port is taken, the terminal and the page are told where the projects are', async () => {
  const holder = createServer().listen(0, '127.0.0.1');
  await once(holder, 'listening');
  const usual = holder.address().port;
  vi.stubEnv('MAKESPAN_LAB_PORT', String(usual));
  const moved = await serve();
  await once(holder.close(), 'close');
  expect(moved.output).toContain(`They are still at http://127.0.0.1:${usual}/`);
  expect((await fetch(moved.url)).headers.get('Server-Timing')).toBe(`usual-port;desc=${usual}`);

  const { output, url } = await serve();
  expect(output).toBe(`Makespan Lab is at http://127.0.0.1:${usual}/\nPress Ctrl+C to stop.\n`);
  expect((await fetch(url)).headers.has('Server-Timing')).toBe(false);
});

test('a usual port that is no port is refused', () => {
  vi.stubEnv('MAKESPAN_LAB_PORT', '70000');
  expect(run('serve', '--no-open')).toMatchObject({ status: 2, stderr: expect.stringContaining('from 1 to 65535') });
});
