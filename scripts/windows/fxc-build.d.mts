export function ensureFxcDriver(): { args: string[]; env: NodeJS.ProcessEnv };
