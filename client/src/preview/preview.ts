import * as vscode from 'vscode';
import type { Location } from 'vscode-languageclient';
import { fileName } from '../../../renderer/src/host';
import type { MaterialValues, RenderPlan } from '../../../renderer/src/plan';
import { messageOf } from '../../../renderer/src/report';
import type {
  PreviewFailure,
  PreviewParams,
  PreviewResult,
  PreviewSuccess,
} from '../../../server/src/preview/protocol';
import {
  panelMessage,
  type HostMessage,
  type Message,
  type PanelMessage,
  type Picked,
} from '../../shared/messages';
import type { FileContents } from '../../shared/process-messages';
import { Replies } from '../../shared/replies';
import type { ShaderState } from '../../shared/shader-state';
import { keyOf } from '../addresses';
import { Disposable } from '../disposable';
import type { PanelState } from '../kept/choices';
import { PreviewFiles } from './files';
import { goToText } from './focus';
import { GpuProcess } from './gpu-process';
import { ValueInspector } from './inspector';
import { panelPage } from './page';
import { pickAsset } from './pickers';
import { Places } from './places';
import { Planner } from './planner';
import type { Services } from './services';

/** The host's side of the panel: it feeds it plans and files, and stores what the user changes. */
export class Preview extends Disposable {
  private readonly planner: Planner;
  private readonly inspector: ValueInspector;
  private readonly files: PreviewFiles;
  private readonly gpu: GpuProcess;
  private readonly pictures = new Replies<Message<'picture'>>();
  private lastGood: PreviewSuccess | undefined;
  private readonly places = new Places();
  /** The plan that the panel has, as text. An edit to a comment gives the same one, which needs no frame. */
  private posted: string | undefined;
  private revision = 0;

  constructor(
    private readonly services: Services,
    readonly panel: vscode.WebviewPanel,
    public shader: string,
    public locked: boolean,
  ) {
    super();
    const { context, server, log } = services;
    const wanted = () => panel.visible && vscode.workspace.isTrusted;
    this.planner = this.own(
      new Planner(server, () =>
        wanted() ? { ...this.params, inspect: this.inspector.inspection, leadsEditor: true } : undefined,
      ),
    );
    this.inspector = this.own(new ValueInspector(server, this.planner));
    this.files = this.own(new PreviewFiles(services.choices));
    this.gpu = new GpuProcess(context.asAbsolutePath('dist/gpu-process.js'), {
      readFile: (uri) => this.read(uri),
      onAnswer: (answer) => this.post({ type: 'rendererAnswer', ...answer }),
      onEnd: (end) => this.post({ type: 'gpuEnded', ...end }),
      log,
    });

    let visible = panel.visible;
    this.own(
      this.planner.onResult((result) => this.showResult(result)),
      this.inspector.onDidTrace((lines) =>
        this.post({ type: 'trace', lines: this.places.listTrace(lines, this.shader) }),
      ),
      { dispose: () => void this.releaseEditor().catch((error: Error) => log.error(error)) },
      { dispose: () => this.gpu.stop() },
      this.files.onDidChange((uri) => this.post({ type: 'fileChanged', uri })),
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.postStatus()),
      vscode.window.onDidChangeActiveTextEditor(() => this.locked && this.postStatus()),
      panel.onDidChangeViewState(() => {
        if (visible === panel.visible) return;
        visible = panel.visible;
        if (!visible) this.clearProbe();
        this.postStatus();
        this.planner.refresh();
      }),
      panel.webview.onDidReceiveMessage((data: unknown) => {
        const { data: message, error } = panelMessage.safeParse(data);
        if (message) this.receive(message).catch((failure: Error) => log.error(failure));
        else log.warn(`The preview sent a message that is not valid: ${error.message}`);
      }),
    );

    const dist = vscode.Uri.joinPath(context.extensionUri, 'dist');
    const address = (file: string) => panel.webview.asWebviewUri(vscode.Uri.joinPath(dist, file)).toString();
    panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
    panel.webview.html = panelPage({
      script: address('webview.js'),
      style: address('webview.css'),
      origin: panel.webview.cspSource,
    });
    this.planner.reset(shader);
    this.postStatus();
  }

  get params(): PreviewParams {
    const { scene, ...choices } = this.state;
    const values = Object.fromEntries(
      Object.entries(scene.values ?? {}).filter(([, value]) => typeof value === 'number'),
    );
    return { uri: this.shader, choices: { ...choices, values } };
  }

  get plan(): RenderPlan | undefined {
    return this.lastGood?.plan;
  }

  /** What the controls show: the material's values, under the user's, under those of the chosen keywords. */
  get values(): MaterialValues {
    return { ...this.plan?.material?.values, ...this.state.scene.values, ...this.lastGood?.switchedValues };
  }

  /** The shader or include file with the cursor, if it is not part of what is drawn. */
  get unrelatedDocument(): vscode.TextDocument | undefined {
    return this.inspector.unrelatedDocument;
  }

  uses(uri: vscode.Uri): boolean {
    return this.planner.dependsOn(uri);
  }

  show(shader: string): void {
    if (keyOf(shader) === keyOf(this.shader)) return;
    this.shader = shader;
    this.lastGood = undefined;
    this.clearProbe();
    this.files.unwatchAll();
    this.planner.reset(shader);
    this.postShader();
  }

  /** For when the host has changed what is stored. The picture stays, also if the shader has a new address. */
  showKeptState({ shader, locked }: PanelState = this): void {
    if (shader !== this.shader) this.planner.reset(shader);
    this.shader = shader;
    this.locked = locked;
    this.postStatus();
    this.post({ type: 'kept', uri: shader, state: this.state });
    this.planner.refresh();
  }

  toggleLock(): void {
    this.locked = !this.locked;
    this.postStatus();
  }

  toggleValueView(): void {
    this.inspector.toggleValueView();
    this.postStatus();
  }

  clearProbe(): void {
    this.inspector.setProbing(false);
    this.post({ type: 'clearProbe' });
  }

  async takePicture(): Promise<Uint8Array | undefined> {
    return (await this.pictures.ask((id) => this.post({ type: 'takePicture', id }))).png;
  }

  /** The editor goes back to the user's own choices. A server that has stopped has nothing to forget. */
  private async releaseEditor(): Promise<void> {
    const { server } = this.services;
    if (server.client.isRunning()) await server.request('sconce/previewClosed', {});
  }

  private get state(): ShaderState {
    return this.services.choices.stateOf(this.shader);
  }

  private post(message: HostMessage): void {
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }

  private get cursorOutsidePin(): string | undefined {
    const document = this.locked && this.inspector.valueView && this.inspector.unrelatedDocument;
    return document ? fileName(document.uri.toString()) : undefined;
  }

  private postStatus(): void {
    const { locked, panel } = this;
    panel.title = `${locked ? '[Preview]' : 'Preview'} ${fileName(this.shader)}`;
    this.post({
      type: 'status',
      visible: panel.visible,
      trusted: vscode.workspace.isTrusted,
      locked,
      valueView: this.inspector.valueView,
      cursorOutsidePin: this.cursorOutsidePin,
    });
  }

  private postShader(): void {
    this.posted = undefined;
    this.postStatus();
    this.post({ type: 'shader', uri: this.shader, state: this.state });
    this.planner.refresh();
  }

  private showResult(result: PreviewResult): void {
    if (result.status === 'ok') this.showPlan(result);
    else this.showFailure(result);
    this.inspector.showPlan(result.status === 'ok' ? result : undefined);
    // The plan tells which files are the shader's own.
    if (this.locked && this.inspector.valueView) this.postStatus();
  }

  private showFailure(result: PreviewFailure): void {
    this.revision++;
    this.posted = undefined;
    const problems = this.places.listProblems(result.problems);
    this.post({ type: 'failed', problems, unsupported: result.reason === 'unsupported' });
  }

  private showPlan(result: PreviewSuccess): void {
    const { plan, materials, inspected, probeSites, passIds, switchedValues } = (this.lastGood = result);
    const choice = this.services.variants.choiceOf(this.shader);
    const pass = passIds.findIndex((id) => id === choice.pass);
    const planned = {
      plan,
      materials,
      switchedValues,
      pass: pass < 0 ? undefined : pass,
      isPassShared: passIds.map((id) => id !== null),
      inspected,
      // A kernel has no sites, and neither has a shader whose fragment code is all the engine's.
      canProbe: !!probeSites?.some((sites) => sites.length > 0),
    };
    // A probe's sites move with the text even where its plan stays the same.
    const text = probeSites ? undefined : JSON.stringify(planned);
    if (text === undefined || text !== this.posted)
      this.post({ type: 'planned', revision: ++this.revision, ...planned });
    this.posted = text;
  }

  private async receive(message: PanelMessage): Promise<void> {
    switch (message.type) {
      case 'ready':
        this.gpu.stop();
        this.clearProbe();
        return this.postShader();
      case 'state':
        return this.store(message);
      case 'keywords':
        return this.services.variants.switchKeywords(this.shader, message);
      case 'pass':
        return this.services.variants.change(this.shader, {
          pass: this.lastGood?.passIds[message.index] ?? undefined,
        });
      case 'command':
        return vscode.commands.executeCommand(message.command);
      case 'reveal':
        return this.reveal(this.places.locationOf(message));
      case 'revealSource': {
        const { uri, line, character } = message;
        // The panel may lead only to a file that its plan was made from.
        if (!this.lastGood?.dependencies.includes(uri)) return;
        return this.reveal({ uri, range: { start: { line, character }, end: { line, character } } });
      }
      case 'readFile':
        return this.post({ type: 'file', id: message.id, ...(await this.read(message.uri)) });
      case 'pick':
        return this.post({ type: 'picked', id: message.id, value: await this.pick(message) });
      case 'probing':
        return this.inspector.setProbing(message.on);
      case 'probed':
        if (this.lastGood && message.revision === this.revision)
          this.inspector.showProbe(this.lastGood, message.records);
        return;
      case 'picture':
        return this.pictures.settle(message);
      case 'startGpu':
        return this.startGpu(message.id);
      case 'rendererCall':
        return this.gpu.call(message);
    }
  }

  private async startGpu(id: number): Promise<void> {
    if (!vscode.workspace.isTrusted) throw new Error('The preview runs no shader in Restricted Mode.');
    const opening = await this.gpu.start();
    if (opening) this.post({ type: 'gpuStarted', id, opening });
  }

  private async reveal(location: Location | undefined): Promise<void> {
    if (location)
      await goToText(this, this.services.server.client.protocol2CodeConverter.asLocation(location));
  }

  private store({ shader, state, replan }: Message<'state'>): void {
    const { choices } = this.services;
    const { material } = state;
    const known = [choices.stateOf(shader).material, ...(this.lastGood?.materials ?? []), ...choices.picks];
    if (material && !known.includes(material)) {
      throw new Error(`The preview named a material that was neither found nor picked: ${material}`);
    }
    choices.setState(shader, state);
    if (replan) this.planner.refresh();
  }

  private async read(uri: string): Promise<FileContents> {
    try {
      if (!vscode.workspace.isTrusted) throw new Error('The workspace is not trusted.');
      return { bytes: await this.files.read(uri, this.shader, this.lastGood?.files ?? []) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  }

  private async pick(request: Message<'pick'>): Promise<Picked | undefined> {
    const chosen = await pickAsset(request, vscode.Uri.parse(this.shader));
    if (!(chosen instanceof vscode.Uri)) return chosen;
    const uri = chosen.toString();
    this.services.choices.addPick(uri);
    if (request.what !== 'texture') return { kind: 'file', uri };
    return this.services.server.request('sconce/previewTexture', { shader: this.shader, uri });
  }
}
