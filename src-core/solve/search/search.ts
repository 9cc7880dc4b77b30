import type { Clock } from '../../clock/clock';
import type { Instance } from '../instance/instance';
import { Board } from './board';
import { Chooser, type Move } from './chooser';
import { DeadStates, type TableMemory } from './dead-states';
import { Filling } from './filling';
import { NO_TERMS } from './form';
import { PathCount } from './path-count';
import { RequirementMasks } from './requirement-masks';
import { SoleCarriers } from './sole-carriers';
import { solutionOf, type Solution } from './solution';
import type { Start } from './start';
import { BOTH, Bundle, LEFT, RIGHT, sortBundles, type State } from './state';
import { cutBundles, routeBundles } from './step';

interface SearchOptions {
  /** Pass over no solution for being like another. */
  listAll?: boolean;
  memory?: TableMemory;
}

/** A state with what it takes to go back from it. */
interface Node {
  state: State;
  /** Arcs that were closed on the way here. */
  closed: number[];
  /** Arcs that gained a bundle on the way here. */
  loaded: number[];
}

interface Branch extends Node {
  /** The sides that the state's fate depends on. */
  sides: number;
  move: Move;
  filling: Filling;
  solutionsBefore: number;
}

/**
 * The complete search for a decomposition into at most a given number of paths. It starts with one bundle on
 * each arc of a widest cut, so every further path is a split, and few splits are allowed. It can be paused.
 */
export class Search {
  private readonly board: Board;
  private readonly masks: RequirementMasks;
  private readonly carriers: SoleCarriers;
  private readonly chooser: Chooser;
  private readonly dead: DeadStates;
  private readonly maskNumbers = new Map<bigint, number>();
  private readonly key: number[] = [];
  private readonly branches: Branch[] = [];
  private readonly listAll: boolean;
  private pathCount!: PathCount;
  private root: Node | undefined;
  private solutions = 0;

  constructor(
    private readonly instance: Instance,
    private readonly start: Start,
    private readonly clock: Clock,
    { listAll = false, memory }: SearchOptions = {},
  ) {
    this.listAll = listAll;
    this.board = new Board(instance.network, start.afterCut);
    this.masks = new RequirementMasks(instance);
    this.carriers = new SoleCarriers(instance, this.masks, clock);
    this.chooser = new Chooser(this.board, clock);
    this.dead = new DeadStates(memory);
  }

  /** Starts over with a new limit. States found dead stay so. */
  aimAt(paths: number): void {
    while (this.branches.length > 0) this.undo(this.branches.pop()!);
    const { board, masks, start } = this;
    const { network } = board;
    this.root = undefined;
    if (paths < start.cover.paths) return;
    this.pathCount = new PathCount(network, start.floor, start.cover.load, paths, this.clock);
    const bundles = board.cutArcs.map((arc) => {
      const flow = network.flow[arc]!;
      const trace = { arc, earlier: undefined };
      return new Bundle(
        network.tail[arc]!,
        network.head[arc]!,
        flow,
        NO_TERMS,
        flow,
        flow,
        masks.allowing[arc]!,
        trace,
      );
    });
    const state = {
      bundles,
      finished: undefined,
      slack: paths - bundles.length,
      low: [],
      high: [],
      pending: masks.all,
    };
    this.root = { state, closed: [], loaded: board.cutArcs.slice() };
  }

  /** Goes on until the next solution, the end of the search, or the clock's `work` reaches `pauseAt`. */
  next(pauseAt = Infinity): Solution | 'exhausted' | 'paused' {
    const { branches, board, clock, root } = this;
    this.root = undefined;
    let solution = root && this.enter(root, true);
    while (!solution) {
      const branch = branches[branches.length - 1];
      if (!branch) return 'exhausted';
      if (clock.work >= pauseAt) return 'paused';
      if (!branch.filling.next(clock)) {
        this.leave(branch);
        continue;
      }
      const { arc, routes } = branch.move;
      const cut = cutBundles(branch.state, branch.filling, board.network.flow[arc]!);
      if (!cut) continue;
      const node: Node = { state: cut.state, closed: [], loaded: cut.doubled };
      if (routes) this.route(node, cut.through, arc);
      solution = this.enter(
        node,
        cut.state.slack < branch.state.slack || cut.state.low.length < branch.state.low.length,
      );
    }
    this.solutions++;
    return solution;
  }

  private route(node: Node, through: readonly number[], arc: number): void {
    this.board.setOpen(arc, false);
    node.closed.push(arc);
    for (let count = 0; count < through.length; count++) node.loaded.push(arc);
    routeBundles(node.state, through, arc, this.board, this.masks.allowing);
  }

  /** Returns the solution that the node is, or else makes it a branch, or else goes back from it. */
  private enter(node: Node, fresh: boolean): Solution | undefined {
    const { board, clock } = this;
    const { state } = node;
    clock.progress.states++;
    clock.spend(10 + 2 * state.bundles.length * (1 + state.low.length));
    this.routeLastArcs(node);
    let solution: Solution | undefined;
    if (state.pending === 0n || (this.masks.update(state) && this.carriers.canCope(state, board.isOpen))) {
      if (board.openOn[LEFT]! + board.openOn[RIGHT]! === 0)
        solution = solutionOf(state, this.instance.requirements, clock);
      else if (this.branchAt(node, fresh)) return undefined;
    }
    for (const arc of node.closed) board.setOpen(arc, true);
    return solution;
  }

  /** A vertex's last open arc takes all the bundles that are left there. */
  private routeLastArcs(node: Node): void {
    const { board } = this;
    const { bundles } = node.state;
    const routeLast = (vertex: number) => {
      if (board.remaining[vertex] !== 1 || board.waiting[vertex]! > 0) return;
      const side = board.side[vertex]!;
      const through: number[] = [];
      for (let index = 0; index < bundles.length; index++)
        if (bundles[index]!.end(side) === vertex) through.push(index);
      this.route(
        node,
        through,
        board.onward[vertex]!.find((arc) => board.isOpen[arc])!,
      );
    };
    for (let index = 0; index < node.closed.length; index++) {
      routeLast(board.near[node.closed[index]!]!);
      routeLast(board.far[node.closed[index]!]!);
    }
  }

  private branchAt({ state, closed, loaded }: Node, fresh: boolean): boolean {
    const sides = this.sidesOf(state);
    this.retireFinished(state);
    sortBundles(state.bundles, sides);
    const move = this.chooser.choose(state, sides, fresh);
    if (!move || this.dead.slackOf(this.key, this.writeKey(state, sides)) >= state.slack)
      return this.abandonSide(sides);
    if (!this.pathCount.add(loaded)) return false;
    const { candidates, leastParts, mostParts, splittable } = move;
    const flow = this.board.network.flow[move.arc]!;
    const filling = new Filling(
      candidates,
      flow,
      leastParts,
      mostParts,
      splittable,
      this.listAll ? 0 : sides,
    );
    this.branches.push({ state, closed, loaded, sides, move, filling, solutionsBefore: this.solutions });
    return true;
  }

  /** With no split, unknown or requirement left, nothing links the sides, and they are searched one at a time. */
  private sidesOf(state: State): number {
    if (state.slack > 0 || state.low.length > 0 || state.pending !== 0n) return BOTH;
    return this.board.openOn[LEFT]! > 0 ? LEFT : RIGHT;
  }

  /** If the right side fails on its own, no other routing of the left side can help. */
  private abandonSide(sides: number): false {
    if (sides === RIGHT) {
      for (let index = this.branches.length - 1; this.branches[index]?.sides === LEFT; index--) {
        this.branches[index]!.filling.stop();
        this.branches[index]!.solutionsBefore = -1;
      }
    }
    return false;
  }

  private leave(branch: Branch): void {
    const failed = branch.solutionsBefore === this.solutions;
    if (failed) this.dead.record(this.key, this.writeKey(branch.state, branch.sides), branch.state.slack);
    this.undo(this.branches.pop()!);
    if (failed) this.abandonSide(branch.sides);
  }

  private undo({ closed, loaded }: Node): void {
    for (const arc of closed) this.board.setOpen(arc, true);
    this.pathCount.remove(loaded);
  }

  private retireFinished(state: State): void {
    const { bundles } = state;
    const sink = this.board.network.size - 1;
    let kept = 0;
    for (const bundle of bundles) {
      if (bundle.left === 0 && bundle.right === sink && bundle.terms.length === 0 && bundle.mask === 0n) {
        state.finished = { bundle, earlier: state.finished };
      } else {
        bundles[kept++] = bundle;
      }
    }
    if (kept < bundles.length) bundles.length = kept;
  }

  /** Returns the key's length. */
  private writeKey({ bundles, low, pending }: State, sides: number): number {
    const { key, board } = this;
    const { size } = board.network;
    let length = 0;
    key[length++] = sides + 4 * low.length;
    key[length++] = this.numberOf(pending);
    for (const word of board.openWords) key[length++] = word;
    for (const bundle of bundles) {
      const left = sides & LEFT ? bundle.left : 0;
      const right = sides & RIGHT ? bundle.right : size - 1;
      if (sides !== BOTH && left === 0 && right === size - 1) continue;
      key[length++] = left * size + right;
      key[length++] = bundle.constant;
      for (let index = 0; index < low.length; index++)
        key[length++] = index < bundle.terms.length ? bundle.terms[index]! : 0;
      if (pending !== 0n) key[length++] = this.numberOf(bundle.mask);
    }
    return length;
  }

  private numberOf(mask: bigint): number {
    if (mask === 0n) return 0;
    let number = this.maskNumbers.get(mask);
    if (number === undefined) this.maskNumbers.set(mask, (number = this.maskNumbers.size + 1));
    return number;
  }
}
