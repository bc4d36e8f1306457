import { randomUUID } from 'node:crypto';

export interface PageResources {
  script: string;
  style: string;
  /** The origin that the extension's files are served from. */
  origin: string;
}

/** The panel's page. Only its one script runs, and it can reach no address: files come in messages. */
export function panelPage({ script, style, origin }: PageResources): string {
  const nonce = randomUUID();
  const policy = [
    "default-src 'none'",
    // The tangent library is WebAssembly. This lets it compile, and still forbids `eval`.
    `script-src 'nonce-${nonce}' 'wasm-unsafe-eval'`,
    `style-src ${origin}`,
    `font-src ${origin}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="${style}">
    <title>Shader preview</title>
  </head>
  <body>
    <div class="waiting-note">Starting the preview…</div>
    <script nonce="${nonce}" src="${script}"></script>
  </body>
</html>`;
}
