import { once } from 'node:events';
import { Project } from '../project.js';
import { styled, type Terminal } from '../terminal.js';
import { serveSandbox } from './serve.js';

/** `docket sandbox`. It serves until it is interrupted. */
export async function sandbox(terminal: Terminal, folder: string | undefined, port: number): Promise<void> {
  const { root } = Project.at(terminal.cwd, folder);
  const served = await serveSandbox({ folder: root, port });
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  terminal.print(`The sandbox of ${root} is at ${styled(terminal, 'cyan', served.url)}\nCtrl+C stops it.`);
  await stopped;
  await served.close();
}
