import type { MenuCommand } from '../../src-core/ipc/channels';

/** Commands that need a component's own elements. The component fills them in while it is mounted. */
export const paneCommands: Partial<Record<MenuCommand, () => void>> = {};
