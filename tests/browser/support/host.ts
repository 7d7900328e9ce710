import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createClient } from '@platform-cms/core';

export const repository = fileURLToPath(new URL('../../..', import.meta.url));

const program = resolve(
  repository,
  process.env.PLATFORM_HOST ?? 'src/Platform.Host/bin/Debug/net10.0/Platform.Host.dll',
);
const publishedPlugins = resolve(repository, process.env.PLATFORM_PLUGINS ?? 'artifacts/plugins');
const startTimeout = 60_000;

interface HostOptions {
  plugins?: string[];
  samples?: boolean;
}

/** The real server, on a free loopback port, with a temporary directory of its own. */
export class Host {
  url = '';
  private output = '';
  /** The names of the features that the next start leaves out. */
  disabledFeatures: string[] = [];
  private child?: ChildProcess;
  private readonly directory = mkdtempSync(join(tmpdir(), 'platform-'));
  private readonly features = join(this.directory, 'plugins');
  private readonly key = randomBytes(24).toString('hex');

  private constructor(private readonly samples: boolean) {
    mkdirSync(this.features);
  }

  static async start({ plugins = [], samples = false }: HostOptions = {}): Promise<Host> {
    const host = new Host(samples);
    try {
      for (const plugin of plugins) host.addPlugin(plugin);
      await host.launch();
      return host;
    } catch (error) {
      await host.dispose();
      throw error;
    }
  }

  get setupLink(): string {
    const link = /^Create the first administrator: (\S+)/m.exec(this.output)?.[1];
    if (!link) throw new Error(`The server printed no set-up link:\n${this.output}`);
    return link;
  }

  /** GraphQL as an administrator. */
  get admin() {
    return this.withKey(this.key);
  }

  get anonymous() {
    return createClient({ url: `${this.url}/graphql` }).request;
  }

  withKey(key: string) {
    return createClient({ url: `${this.url}/graphql`, headers: { Authorization: `Bearer ${key}` } }).request;
  }

  addPlugin(name: string) {
    const source = join(publishedPlugins, name);
    if (!existsSync(source)) throw new Error(`${source} is missing. scripts/test publishes it.`);
    cpSync(source, join(this.features, name), { recursive: true });
  }

  removePlugin(name: string) {
    rmSync(join(this.features, name), { recursive: true });
  }

  /** Keeps the data. The port changes, which a browser's cookies do not mind. */
  async restart(whileStopped?: () => void) {
    await this.stop();
    whileStopped?.();
    await this.launch();
  }

  async dispose() {
    await this.stop();
    rmSync(this.directory, { recursive: true, force: true });
  }

  private async stop() {
    const { child } = this;
    if (!child?.pid || child.exitCode !== null || child.signalCode !== null) return;
    child.kill();
    await once(child, 'exit');
  }

  private async launch() {
    if (!existsSync(program)) throw new Error(`${program} is missing. Build the solution first.`);
    const settings = {
      DataDirectory: join(this.directory, 'data'),
      FeatureDirectory: this.features,
      Samples: this.samples,
      BootstrapApiKey: this.key,
      DisabledFeatures: this.disabledFeatures.join(),
      'GraphQL:PublicIntrospection': true,
    };
    const options = Object.entries(settings).map(([name, value]) => `--Platform:${name}=${value}`);
    const child = spawn('dotnet', [program, '--urls', 'http://127.0.0.1:0', ...options], { cwd: this.directory });
    this.child = child;
    this.output = '';

    this.url = await new Promise((ready, failed) => {
      const fail = (reason: string) => failed(new Error(`The server ${reason}:\n${this.output}`));
      setTimeout(() => fail('did not start in time'), startTimeout).unref();
      child.on('error', failed).on('close', () => fail('stopped'));
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk) => {
          this.output += chunk;
          const url = /^Admin: (\S+)\/admin\s/m.exec(this.output)?.[1];
          if (url) ready(url);
        });
      }
    });
  }
}
