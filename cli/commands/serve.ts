import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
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
    .option('--port <n>', `the port, or 0 for any (default: first free from ${DEFAULT_PORT})`, wholeNumber(0, 65_535))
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
  const { default: sirv } = await import('sirv');
  // With `dev`, files are looked up per request, so a new build shows without a restart.
  const server = createServer(sirv(site, { dev: true, etag: true }));
  await listen(server, port ?? DEFAULT_PORT, port ?? DEFAULT_PORT + PORTS_TO_TRY);

  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  await printLines([`Makespan Lab is at ${url}`, 'Press Ctrl+C to stop.']);
  if (open) await openBrowser(url);
}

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
