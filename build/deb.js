// Makes the deb with dpkg-deb. electron-builder's own target stops without a home page, and fpm, which it
// downloads for the job, writes a made-up one.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { ROOT } from './electron-runtime.js';

const ARCHITECTURES = { x64: 'amd64', arm64: 'arm64' };

export const canBuildDeb = () => spawnSync('dpkg-deb', ['--version']).status === 0;

/**
 * Packs the unpacked Linux app. `settings` are from `readSettings`. Returns the deb's path.
 * No scripts run on installing it: Debian's triggers register the menu entry, the icons and the file types.
 */
export function buildDeb(appFolder, outputFolder, settings, compression = 'xz') {
  const { config, metadata } = settings;
  const architecture = ARCHITECTURES[process.arch];
  // In Debian's order of versions, it is a tilde that puts 1.0~beta before 1.0.
  const version = metadata.version.replaceAll('-', '~');
  const deb = join(outputFolder, `${config.deb.packageName}_${version}_${architecture}.deb`);
  const root = fs.mkdtempSync(join(tmpdir(), 'sluice-deb-'));
  try {
    layOut(root, appFolder, settings);
    describe(root, { version, architecture }, settings);
    setModes(root);
    // With this helper, Chromium has a sandbox even where user namespaces are forbidden, as on Ubuntu 24.04.
    fs.chmodSync(join(root, installFolder(settings), 'chrome-sandbox'), 0o4755);
    execFileSync('dpkg-deb', ['--root-owner-group', `-Z${compression}`, '--build', root, deb]);
    return deb;
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

const installFolder = ({ metadata }) => `/opt/${metadata.productName}`;
const executablePath = (settings) => `${installFolder(settings)}/${settings.config.linux.executableName}`;

function layOut(root, appFolder, settings) {
  const { linux, deb } = settings.config;
  const name = linux.executableName;
  const at = (path) => {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  fs.cpSync(appFolder, at(installFolder(settings)), { recursive: true, verbatimSymlinks: true });
  fs.symlinkSync(executablePath(settings), at(`usr/bin/${name}`));
  fs.writeFileSync(at(`usr/share/applications/${name}.desktop`), menuEntry(settings));
  fs.writeFileSync(at(`usr/share/mime/packages/${name}.xml`), fileTypes(settings));
  fs.copyFileSync(join(ROOT, 'LICENSE'), at(`usr/share/doc/${deb.packageName}/copyright`));
  for (const icon of fs.readdirSync(join(ROOT, linux.icon))) {
    const size = icon.replace('.png', '');
    fs.copyFileSync(join(ROOT, linux.icon, icon), at(`usr/share/icons/hicolor/${size}/apps/${name}.png`));
  }
}

function menuEntry(settings) {
  const { linux, fileAssociations } = settings.config;
  return `[Desktop Entry]
Type=Application
Name=${settings.metadata.productName}
Comment=${linux.synopsis}
Exec=${executablePath(settings)} %U
Icon=${linux.executableName}
StartupWMClass=${linux.executableName}
Categories=${linux.category};
MimeType=${fileAssociations.map(({ mimeType }) => `${mimeType};`).join('')}
`;
}

function fileTypes({ config }) {
  const types = config.fileAssociations.map(
    ({ mimeType, name, ext }) =>
      `  <mime-type type="${mimeType}"><comment>${name}</comment><glob pattern="*.${ext}"/></mime-type>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
${types.join('\n')}
</mime-info>
`;
}

/** Every file and folder under `folder`, without the links. */
function contentsOf(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .map((name) => ({ path: join(folder, name), stats: fs.lstatSync(join(folder, name)) }))
    .filter(({ stats }) => !stats.isSymbolicLink());
}

function describe(root, { version, architecture }, { config, metadata }) {
  const files = contentsOf(root).filter(({ stats }) => stats.isFile());
  const fields = {
    Package: config.deb.packageName,
    Version: version,
    Architecture: architecture,
    Maintainer: config.linux.maintainer,
    'Installed-Size': files.reduce((kib, { stats }) => kib + Math.ceil(stats.size / 1024), 0),
    Depends: config.deb.depends.join(', '),
    Section: config.deb.packageCategory,
    Priority: 'optional',
    ...(metadata.homepage && { Homepage: metadata.homepage }),
    // Further lines start with a space, and fit a terminal.
    Description: [config.linux.synopsis, ...metadata.description.match(/\S.{0,77}(?=\s|$)/g)].join('\n '),
  };
  const control = Object.entries(fields).map(([name, value]) => `${name}: ${value}\n`);
  const md5 = (path) => createHash('md5').update(fs.readFileSync(path)).digest('hex');
  const sums = files.map(({ path }) => `${md5(path)}  ${relative(root, path)}\n`);
  fs.mkdirSync(join(root, 'DEBIAN'));
  fs.writeFileSync(join(root, 'DEBIAN/control'), control.join(''));
  fs.writeFileSync(join(root, 'DEBIAN/md5sums'), sums.join(''));
}

/** So that every user can run the app, whatever the builder's umask. */
function setModes(root) {
  fs.chmodSync(root, 0o755);
  for (const { path, stats } of contentsOf(root)) {
    const runs = stats.mode & fs.constants.S_IXUSR && !/\.so(\.\d+)*$/.test(path);
    fs.chmodSync(path, stats.isDirectory() || runs ? 0o755 : 0o644);
  }
}
