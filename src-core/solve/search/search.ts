/**
 * The exact search: are k paths enough? It is depth-first backtracking with memoised failures, over bundles of
 * paths that grow from a widest cut towards the source and the sink. At each state it
 *
 * 1. makes the moves that are forced (route.ts);
 * 2. goes back if the state is hopeless (requirement-masks.ts, sole-carriers.ts, dead-states.ts, path-count.ts);
 * 3. reads off a decomposition if no arc is open (solution.ts), or else picks an arc (chooser.ts);
 * 4. tries each way to fill that arc (filling.ts), splitting bundles as that way needs (split.ts).
 *
 * See docs/algorithms.md#the-search, which has a worked example.
 */
import type { Clock } from '../../clock/clock';
import type { Instance } from '../instance/instance';
import { Board } from './board';
import { sortBundles } from './bundle';
import { Chooser } from './chooser';
import { DeadStates, type TableMemory } from './dead-states';
import { Filling, type Move } from './filling';
import { PathCount } from './path-count';
import { RequirementMasks } from './requirement-masks';
import { routeAlong, routeLastArcs } from './route';
import { LEFT, RIGHT, type Sides } from './sides';
import { SoleCarriers } from './sole-carriers';
import { solutionOf, type Solution } from './solution';
import { splitBundles } from './split';
import type { Start } from './start';
import { firstStep, retireFinished, sidesToSearch, type Piece, type State, type Step } from './state';
import { StateKey } from './state-key';

interface SearchOptions {
  /** Pass over no solution for being like another. */
  listAll?: boolean;
  memory?: TableMemory;
}

/** A state whose children are being tried. */
interface Branch extends Step {
  /** The sides that the state's fate depends on. */
  sides: Sides;
  move: Move;
  filling: Filling;
  /** If the search has found no more than this when it leaves, the state is dead. */
  solutionsBefore: number;
  /** Given up because of the other side, which proves nothing of this one. */
  abandoned: boolean;
}

/** Complete: `'exhausted'` before any solution proves that there is none. It keeps its own stack, so it can pause. */
export class Search {
  private readonly board: Board;
  /** Each arc of the cut as one piece. */
  readonly wholeCut: readonly Piece[];
  private readonly masks: RequirementMasks;
  private readonly carriers: SoleCarriers;
  private readonly chooser: Chooser;
  private readonly dead: DeadStates;
  private readonly key: StateKey;
  /** From the root to the current state. The board and the path count reflect just these steps. */
  private readonly branches: Branch[] = [];
  private readonly listAll: boolean;
  private pathCount!: PathCount;
  /** The first step, until `next` enters it. */
  private root: Step | undefined;
  private solutions = 0;

  constructor(
    private readonly instance: Instance,
    private readonly start: Start,
    private readonly clock: Clock,
    { listAll = false, memory }: SearchOptions = {},
  ) {
    this.listAll = listAll;
    clock.spend(workToSetUp(instance));
    this.board = new Board(instance.network, start.afterCut);
    this.wholeCut = this.board.cutArcs.map((arc) => ({ arc, weight: instance.network.flow[arc]! }));
    this.masks = new RequirementMasks(instance);
    this.carriers = new SoleCarriers(instance, this.masks, clock);
    this.chooser = new Chooser(this.board, clock);
    this.dead = new DeadStates(memory);
    this.key = new StateKey(this.board);
  }

  /** Starts over, to look for at most `paths` paths that split the cut at least into `pieces`. Dead states stay so. */
  aimAt(paths: number, pieces = this.wholeCut): void {
    while (this.branches.length > 0) this.popBranch();
    const { floor, cover } = this.start;
    this.root = undefined;
    if (paths < Math.max(cover.paths, pieces.length)) return;
    this.pathCount = new PathCount(this.board.network, floor, cover.load, paths, this.clock);
    this.root = firstStep(this.board, pieces, this.masks, paths);
  }

  /** Goes on until the next solution, the end of the search, or the clock's `work` reaches `pauseAt`. */
  next(pauseAt = Infinity): Solution | 'exhausted' | 'paused' {
    const { branches, clock, root } = this;
    this.root = undefined;
    let solution = root && this.enter(root, true);
    while (!solution) {
      const branch = branches[branches.length - 1];
      if (!branch) return 'exhausted';
      if (clock.work >= pauseAt) return 'paused';
      if (!branch.abandoned && branch.filling.next(clock)) solution = this.tryFilling(branch);
      else this.backtrack(branch);
    }
    this.solutions++;
    return solution;
  }

  /** Enters the child that the branch's current filling leads to. */
  private tryFilling({ state: parent, move, filling }: Branch): Solution | undefined {
    const { board } = this;
    const split = splitBundles(parent, filling, board.network.flow[move.arc]!);
    if (!split) return undefined;
    const { state, through, doubled } = split;
    const step: Step = { state, closed: [], loaded: doubled };
    if (move.routes) routeAlong(step, through, move.arc, board, this.masks);
    const hasNewWeights = state.slack < parent.slack || state.low.length < parent.low.length;
    return this.enter(step, hasNewWeights);
  }

  /** Returns the solution that the step ends in, or else makes it a branch, or else takes it back. */
  private enter(step: Step, hasNewWeights: boolean): Solution | undefined {
    const { board, clock } = this;
    const { state } = step;
    clock.progress.states++;
    clock.spend(workToEnter(state));
    routeLastArcs(step, board, this.masks);
    let solution: Solution | undefined;
    if (this.canMeetRequirements(state)) {
      if (!board.hasOpenArcs) solution = solutionOf(state, this.instance.requirements, clock);
      else if (this.pushBranch(step, hasNewWeights)) return undefined;
    }
    board.reopen(step.closed);
    return solution;
  }

  private canMeetRequirements(state: State): boolean {
    if (state.pending === 0n) return true;
    return this.masks.updatePending(state) && this.carriers.canCope(state, this.board.isOpen);
  }

  /** False, with nothing pushed, if a bound or the table shows that the state has no solution. */
  private pushBranch({ state, closed, loaded }: Step, hasNewWeights: boolean): boolean {
    const { network } = this.board;
    const sides = sidesToSearch(state, this.board);
    retireFinished(state, network.size - 1);
    sortBundles(state.bundles, sides);
    const move = this.chooser.choose(state, sides, hasNewWeights);
    if (!move || this.dead.has(this.key.write(state, sides), state.slack)) {
      if (sides === RIGHT) this.abandonLeftSide();
      return false;
    }
    if (!this.pathCount.add(loaded)) return false;
    const filling = new Filling(move, network.flow[move.arc]!, this.listAll ? undefined : sides);
    const solutionsBefore = this.solutions;
    this.branches.push({ state, closed, loaded, sides, move, filling, solutionsBefore, abandoned: false });
    return true;
  }

  /** Leaves a branch that has no child left to try. */
  private backtrack({ state, sides, solutionsBefore, abandoned }: Branch): void {
    const isDead = !abandoned && solutionsBefore === this.solutions;
    if (isDead) this.dead.record(this.key.write(state, sides), state.slack);
    this.popBranch();
    if (isDead && sides === RIGHT) this.abandonLeftSide();
  }

  /** Backjumping: once the right side has failed on its own, no other routing of the left side can help. */
  private abandonLeftSide(): void {
    const { branches } = this;
    for (let index = branches.length - 1; branches[index]?.sides === LEFT; index--)
      branches[index]!.abandoned = true;
  }

  private popBranch(): void {
    const { closed, loaded } = this.branches.pop()!;
    this.board.reopen(closed);
    this.pathCount.remove(loaded);
  }
}

/** A rough cost (docs/algorithms.md#work): the board's table is filled a row for each arc, at about a step for sixteen. */
function workToSetUp({ network }: Instance): number {
  return Math.floor((network.size * network.flow.length) / 16);
}

/** A rough cost (docs/algorithms.md#work): a fixed part, and two passes over the numbers in the weights. */
function workToEnter({ bundles, low }: State): number {
  return 10 + 2 * bundles.length * (1 + low.length);
}
