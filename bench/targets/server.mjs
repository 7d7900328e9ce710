// Starts a published .NET server on a free loopback port. It ends when this process does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const patienceMs = 600_000;

export const built = (path) => fileURLToPath(new URL(`../../artifacts/bench/${path}`, import.meta.url));

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function answers(url) {
  const request = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: '{"query":"{__typename}"}',
  };
  const response = await fetch(url, request).catch(() => undefined);
  return response?.ok === true;
}

export async function startServer(assembly, options, onLog) {
  const origin = `http://127.0.0.1:${await freePort()}`;
  const url = `${origin}/graphql`;
  const began = performance.now();
  const child = spawn('dotnet', [assembly, ...options, '--urls', origin], { stdio: ['ignore', 'ignore', onLog ? 'pipe' : 'inherit'] });
  if (onLog) createInterface(child.stderr).on('line', onLog);
  process.on('exit', () => child.kill('SIGKILL'));
  child.unref();

  while (!(await answers(url))) {
    if (child.exitCode !== null || performance.now() - began > patienceMs) {
      throw new Error(`${assembly} did not start`);
    }
    await sleep(25);
  }

  async function stop() {
    child.ref();
    child.kill('SIGTERM');
    await once(child, 'exit');
  }

  return { url, pid: child.pid, startupSeconds: Math.round((performance.now() - began) / 100) / 10, stop };
}
