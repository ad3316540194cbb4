import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, messageOf } from '@core/input-error';
import { listWords, quote } from '@core/text';
import type { Command } from 'commander';
import { wholeNumber } from '../options';
import { printLines, warn } from '../terminal';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4710;
const MAX_PORT = 65_535;
const PORTS_TO_TRY = 100;
/** Relative to the built program in build/cli/. */
const SITE_PATH = '../../dist';

interface ServeOptions {
  readonly port?: number;
  readonly open: boolean;
}

export function addServe(program: Command): void {
  program
    .command('serve', { isDefault: true })
    .description('serve the app on this machine and open it (the default)')
    .option('--port <n>', `the port, or 0 for any (default: first free from ${DEFAULT_PORT})`, wholeNumber(0, MAX_PORT))
    .option('--no-open', 'do not open a browser')
    .allowExcessArguments()
    .action((options: ServeOptions, { args }: Command) => {
      if (args.length === 0) return serve(options);
      // A mistyped command lands here, as an argument of the default one.
      const commands = listWords(
        program.commands.map((command) => command.name()),
        Infinity,
      );
      throw new InputError(`makespan-lab: there is no command ${quote(args[0])}. The commands are ${commands}.`);
    });
}

async function serve({ port, open }: ServeOptions): Promise<void> {
  const site = fileURLToPath(new URL(SITE_PATH, import.meta.url));
  if (!existsSync(join(site, 'index.html'))) throw new InputError('The app is not built. Run "npm run build" first.');
  const { createSiteServer } = await import('../site-server');
  const server = createSiteServer(site);
  const firstPort = port ?? usualPort();
  await listen(server, firstPort, port ?? Math.min(firstPort + PORTS_TO_TRY, MAX_PORT));
  // Such as too many open files while a connection is accepted. The next one may succeed.
  server.on('error', (error) => warn(`A connection failed (${messageOf(error)}).`));

  const actualPort = (server.address() as AddressInfo).port;
  const url = urlOf(actualPort);
  const hasMoved = port === undefined && actualPort !== firstPort;
  if (hasMoved) {
    // Server-Timing is the one response header that a page can read without another request.
    server.prependListener('request', (_, response) =>
      response.setHeader('Server-Timing', `usual-port;desc=${firstPort}`),
    );
  }
  await printLines([`Makespan Lab is at ${url}`, ...(hasMoved ? explainMove(firstPort) : []), 'Press Ctrl+C to stop.']);
  if (open) await openBrowser(url);
}

const urlOf = (port: number) => `http://${HOST}:${port}/`;

function usualPort(): number {
  const text = process.env.MAKESPAN_LAB_PORT;
  if (!text) return DEFAULT_PORT;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_PORT) return Number(text);
  throw new InputError(`MAKESPAN_LAB_PORT is ${quote(text)}, but must be a whole number from 1 to ${MAX_PORT}.`);
}

const explainMove = (usual: number) => [
  '',
  `The usual port, ${usual}, is taken. A browser keeps saved projects apart for each port,`,
  `so those you saved before are not listed here. They are still at ${urlOf(usual)}`,
  'If Makespan Lab is already running, open that address. Otherwise stop the program',
  'that uses the port, and start again. To move projects from one address to the other,',
  'choose "Download all my projects" under Projects, and open that file at the other.',
  '',
];

async function listen(server: Server, port: number, lastPort: number): Promise<void> {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    if (port < lastPort) return listen(server, port + 1, lastPort);
    const isBusy = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = isBusy ? 'is in use' : `cannot be used (${messageOf(error)})`;
    throw new InputError(`Port ${port} ${cause}. Choose another with --port, or --port 0 for any free one.`);
  }
}

async function openBrowser(url: string): Promise<void> {
  const explain = () => warn('No browser could be started. Open the address above in one.');
  try {
    const { default: open } = await import('open');
    (await open(url)).on('error', explain);
  } catch {
    explain();
  }
}
