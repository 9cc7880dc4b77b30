import { spawn } from 'node:child_process';
import { hasDisplay } from '../../build/electron-runtime.js';
import { requireXvfb } from '../../build/system-packages.js';

export interface Display {
  env: Record<string, string>;
  /** Electron's switches for this display. */
  switches: string[];
  close(): void;
}

const SOFTWARE_WEBGL = [
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Only WebGL needs SwiftShader; compositing the whole window through it is far slower.
  '--disable-gpu-compositing',
];

/** The user's display, or a private Xvfb where there is none. */
export async function openDisplay(): Promise<Display> {
  if (hasDisplay()) return { env: {}, switches: process.env.CI ? SOFTWARE_WEBGL : [], close() {} };
  requireXvfb();
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const close = () => {
    process.off('exit', close);
    server.kill();
  };
  process.on('exit', close);
  const number = await new Promise<string>((resolve, reject) => {
    server.stdout.once('data', (text) => resolve(String(text).trim()));
    server.once('error', reject);
    server.once('exit', (code) => reject(new Error(`Xvfb ended with status ${code}`)));
  });
  return { env: { DISPLAY: `:${number}` }, switches: SOFTWARE_WEBGL, close };
}
