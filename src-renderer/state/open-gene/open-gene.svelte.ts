import { identitiesOf } from '../../../src-core/figure/gene/changes';
import { TranscriptColours } from '../../../src-core/figure/gene/colours';
import { resultToShow } from '../../../src-core/figure/gene/estimate';
import { shownTranscripts, type GeneItem, type GeneView } from '../../../src-core/figure/gene/gene-view';
import type { LitEvent } from '../../../src-core/figure/gene/lit-event';
import type { Events } from '../../../src-core/ipc/channels';
import type { Method, OpenGeneState } from '../../../src-core/ipc/state';
import { isEstimated, type Interval } from '../../../src-core/model/gene';
import { hasDecomposition } from '../../../src-core/project/entry';
import { haveEqualData } from '../../../src-core/project/same-gene';
import type { SolveProgress } from '../../../src-core/model/options';
import type { GeneResult } from '../../../src-core/model/result';
import { candidates } from '../panes';
import { session } from '../session.svelte';
import { alternativeOf } from './alternatives';
import { draftChains, startDraft } from '../constraints/draft';
import { NO_FOCUS, carryFocus, pathKey, type Focus } from './focus';
import { longerLimit } from './longer-limit';

const NONE: never[] = [];
/** Most genes are solved and analysed within this time, and can then be drawn once instead of three times. */
const HOLD_MS = 50;
/** After an edit the old transcripts stay this long, so that a quick estimate does not blank the track. */
const HOLD_EDITED_MS = 250;

/** The gene on show: what the main process says of it, where the user is looking, and what they can do to it. */
class OpenGene {
  current: OpenGeneState | null = $state.raw(null);
  progress: SolveProgress | null = $state.raw(null);
  focus: Focus = $state.raw(NO_FOCUS);
  /** The answer to `focus.comparing`, once it has come. */
  rival: GeneResult | null = $state.raw(null);
  /** The time limit of the last longer search. */
  private lastLimit = $state(0);
  private colours = new TranscriptColours();
  private held: OpenGeneState | null = null;
  private holding: ReturnType<typeof setTimeout> | undefined;

  // Each is derived by itself, so that what reads one does not rerun when another changes.
  readonly gene = $derived(this.current?.gene ?? null);
  readonly isEstimated = $derived(this.gene !== null && isEstimated(this.gene));
  private readonly answer = $derived(this.current?.result ?? null);
  readonly result = $derived(this.gene && this.answer && resultToShow(this.gene, this.answer));
  private readonly alternative = $derived(this.focus.alternative);
  /** The result, or the equally small one that the user has stepped to. */
  readonly shown = $derived(
    this.gene && this.result && alternativeOf(this.gene, this.result, this.alternative, session.settings),
  );
  readonly transcripts = $derived(this.shown?.transcripts ?? NONE);
  private readonly showsCandidates = $derived(candidates.shown);
  /** Those transcripts, and after them any candidates on show. Colours and choices go by the place in this list. */
  readonly drawn = $derived(
    this.gene
      ? shownTranscripts({ gene: this.gene, result: this.shown, candidates: this.showsCandidates })
      : NONE,
  );
  readonly transcriptColours = $derived(
    this.gene ? this.colours.assign(identitiesOf({ gene: this.gene, transcripts: this.drawn })) : NONE,
  );
  readonly chosen = $derived(
    this.focus.chosen
      .map((key) => this.drawn.findIndex((transcript) => pathKey(transcript) === key))
      .filter((index) => index >= 0),
  );
  /** What the shown transcripts are marked against. */
  readonly baseline = $derived.by(() => {
    if (!this.shown || !hasDecomposition(this.shown)) return undefined;
    if (this.focus.comparing)
      return this.rival && hasDecomposition(this.rival) ? this.rival.transcripts : undefined;
    return this.alternative > 0 ? this.result?.transcripts : (this.focus.before ?? undefined);
  });
  readonly baselineGene = $derived(
    (this.baseline === this.focus.before ? this.focus.beforeGene : this.gene) ?? undefined,
  );
  readonly nextLimit = $derived(longerLimit(Math.max(this.lastLimit, session.settings.timeout)));

  readonly drawing: GeneView | null = $derived.by(() => {
    if (!this.gene) return null;
    const { draft, litConstraint, litChains, litStretch, litEvent, chosenEvent } = this.focus;
    const chains = draft && draftChains(this.gene, draft);
    return {
      gene: this.gene,
      result: this.shown,
      samples: session.samples,
      groups: session.groups,
      colours: this.transcriptColours,
      chosen: this.chosen,
      baseline: this.baseline,
      baselineGene: this.baselineGene,
      candidates: this.showsCandidates,
      litConstraint,
      litStretch,
      litEvent: litEvent ?? chosenEvent,
      litChains: chains?.filter((chain, field) => field !== draft?.active && chain.length > 0) ?? litChains,
      draft: draft && chains?.[draft.active],
    };
  });

  receive(view: OpenGeneState): void {
    this.held = view;
    const patience = this.isEstimated && view.index === this.current?.index ? HOLD_EDITED_MS : HOLD_MS;
    if (view.solving) this.holding ??= setTimeout(() => this.catchUp(), patience);
    else this.catchUp();
  }

  /** Shows at once what the main process last said, and gives it. */
  catchUp(): OpenGeneState | null {
    clearTimeout(this.holding);
    const view = this.held;
    [this.held, this.holding] = [null, undefined];
    if (view) this.show(view);
    return this.current;
  }

  private show(view: OpenGeneState): void {
    const previous = this.current;
    this.focus = carryFocus(this.focus, previous, view, this.transcripts);
    if (previous?.index !== view.index) {
      this.colours = new TranscriptColours();
      this.lastLimit = 0;
    } else if (previous.revision === view.revision) {
      // Each event is a fresh copy, and the panes lay a gene out again when it is another object.
      const result = haveEqualData(previous.result, view.result) ? previous.result : view.result;
      view = { ...view, gene: previous.gene, result };
    }
    if (view.gene !== previous?.gene || view.solving !== previous.solving) this.progress = null;
    this.current = view;
  }

  receiveProgress({ document, index, progress }: Events['progress']): void {
    const { current } = this;
    if (current?.solving && current.document === document && current.index === index)
      this.progress = progress;
  }

  close(): void {
    this.current = this.held = this.progress = null;
    this.focus = NO_FOCUS;
  }

  refocus(change: Partial<Focus>): void {
    this.focus = { ...this.focus, ...change };
  }

  // The inspector shows whatever was clicked last, so each choice lets go of those that would hide it.
  choose(indices: readonly number[]): void {
    const chosen = indices.map((index) => pathKey(this.drawn[index]!));
    this.refocus({ chosen, chosenListed: null, item: null, chosenEvent: null });
  }

  /** With `toCompare`, the transcript that was chosen last stays so. */
  chooseListed(chosenListed: string | null, toCompare = false): void {
    const chosen = toCompare ? this.focus.chosen.slice(-1) : [];
    this.refocus({ chosenListed, chosen, item: null, chosenEvent: null });
  }

  chooseItem(item: GeneItem | null): void {
    this.refocus({ item, chosenEvent: null });
  }

  chooseEvent(chosenEvent: LitEvent | null): void {
    this.refocus({ chosenEvent, item: null, chosen: [], chosenListed: null });
  }

  zoomTo(region: Interval): void {
    this.refocus({ sought: { region } });
  }

  /** By its ID in exports, or that of a reference transcript. It waits for the gene to be solved. */
  showTranscript(transcriptId: string): void {
    this.refocus({ sought: { transcriptId } });
  }

  beginDraft(editing: number | null = null): void {
    if (!this.gene) return;
    this.refocus({ draft: startDraft(this.gene, editing), item: null, chosen: [], litConstraint: null });
  }

  solve(method?: Method, timeout?: number): void {
    if (!this.current) return;
    const { document, index } = this.current;
    void session.request('solveGene', { document, index, method, timeout });
  }

  searchLonger(): void {
    this.lastLimit = this.nextLimit;
    this.solve('exact', this.lastLimit);
  }
}

export const openGene = new OpenGene();
