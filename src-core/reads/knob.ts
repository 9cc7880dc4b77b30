export const P = (name: string, value: number) => Number(globalThis.process?.env[name] ?? value);
