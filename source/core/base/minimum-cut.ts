// Makes many yes-or-no choices at once, for the least total cost, by finding a minimum cut of a graph.
// The graph libraries on npm either lack a maximum flow, or are no longer maintained.

// In place of the edge by which a search reached a node.
const [source, unreached] = [-1, -2];

/** Each node is a choice. Costs are whole numbers, and a choice that is not allowed costs Infinity. */
export class CutGraph {
	/** What choosing each node costs. As flow, it is what the node has to give, or lacks if negative. */
	private readonly surplus: Float64Array;
	// Each node's edges are a linked list. An edge and its reverse are stored side by side.
	private readonly firstEdge: Int32Array;
	private readonly nextEdge: number[] = [];
	private readonly target: number[] = [];
	private readonly capacity: number[] = [];

	constructor(nodes: number) {
		this.surplus = new Float64Array(nodes);
		this.firstEdge = new Int32Array(nodes).fill(-1);
	}

	addCost(node: number, cost: number): void {
		this.surplus[node]! += cost;
	}

	/**
	 * Adds what it costs to choose one of two nodes without the other. A cut can only express costs whose
	 * sum is 0 or more. Otherwise `otherAlone` is raised to make it so.
	 */
	addPair(one: number, other: number, oneAlone: number, otherAlone: number): void {
		// A gain is moved onto the nodes, so that no edge is negative.
		const moved = oneAlone < 0 ? oneAlone : Math.min(oneAlone, Math.max(0, -otherAlone));
		this.addCost(one, moved);
		this.addCost(other, -moved);
		const [forwards, backwards] = [Math.max(0, otherAlone + moved), oneAlone - moved];
		if (forwards === 0 && backwards === 0) return;

		this.addEdge(one, other, forwards);
		this.addEdge(other, one, backwards);
	}

	/** The cheapest set of nodes, and of those the largest. */
	solve(): boolean[] {
		for (;;) {
			const {order, reachedBy} = this.searchFromSurplus();
			if (!this.pullFlow(order, reachedBy))
				return Array.from(reachedBy, (edge) => edge === unreached);
		}
	}

	private addEdge(from: number, to: number, capacity: number): void {
		this.nextEdge.push(this.firstEdge[from]!);
		this.firstEdge[from] = this.target.length;
		this.target.push(to);
		this.capacity.push(capacity);
	}

	/** A breadth-first search from all nodes that have flow to give, along edges that can carry more. */
	private searchFromSurplus(): {order: number[]; reachedBy: Int32Array} {
		const {surplus, firstEdge, nextEdge, target, capacity} = this;
		const order: number[] = [];
		const reachedBy = new Int32Array(surplus.length).fill(unreached);
		for (let node = 0; node < surplus.length; node++) {
			if (surplus[node]! <= 0) continue;
			reachedBy[node] = source;
			order.push(node);
		}

		for (const node of order) {
			for (let edge = firstEdge[node]!; edge >= 0; edge = nextEdge[edge]!) {
				if (capacity[edge] === 0 || reachedBy[target[edge]!] !== unreached) continue;
				reachedBy[target[edge]!] = edge;
				order.push(target[edge]!);
			}
		}

		return {order, reachedBy};
	}

	/** From the furthest node back, each takes what it lacks from the one before. Says whether any did. */
	private pullFlow(order: number[], reachedBy: Int32Array): boolean {
		const {surplus, target, capacity} = this;
		let hasFlowed = false;
		for (const node of order.reverse()) {
			const edge = reachedBy[node]!;
			if (edge === source || surplus[node]! >= 0) continue;

			const flow = Math.min(-surplus[node]!, capacity[edge]!);
			capacity[edge]! -= flow;
			capacity[edge ^ 1]! += flow;
			surplus[node]! += flow;
			surplus[target[edge ^ 1]!]! -= flow;
			hasFlowed = true;
		}

		return hasFlowed;
	}
}
