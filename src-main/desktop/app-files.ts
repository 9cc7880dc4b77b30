import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self' data:",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Answers the page's requests from `folder` alone. A `file:` page could read the whole disk. */
export async function serveAppFile(folder: string, url: string): Promise<Response> {
  try {
    const path = join(folder, decodeURIComponent(new URL(url).pathname));
    if (!path.startsWith(folder + sep)) return new Response(null, { status: 403 });
    return new Response(await readFile(path), {
      headers: {
        'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      },
    });
  } catch {
    return new Response(null, { status: 404 });
  }
}
