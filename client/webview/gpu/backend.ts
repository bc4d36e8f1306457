import type { Renderer } from '../../../renderer/src/renderer';
import type { RendererMethod } from '../../shared/renderer-calls';

/** What the painter draws with: the one renderer, on the webview's own device or in the GPU process. */
export interface Backend extends Pick<Renderer, RendererMethod> {
  readonly isSoftware: boolean;
  /** A canvas keeps its first kind of context, so each kind of back end has its own. */
  readonly canvas: HTMLCanvasElement;
  /** Shows the last rendered picture. The canvas must have the picture's size. */
  present(): void;
}
