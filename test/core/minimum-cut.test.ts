import fc from 'fast-check';
import {expect, test} from 'vitest';
import {CutGraph} from '../../source/core/base/minimum-cut.js';
import {range, sum} from '../../source/core/base/numbers.js';

const nodes = 7;
const node = fc.nat(nodes - 1);
const cost = fc.oneof({arbitrary: fc.integer({min: -6, max: 6}), weight: 9}, fc.constant(Infinity));
const graphs = fc.record({
	costs: fc.array(cost, {minLength: nodes, maxLength: nodes}),
	pairs: fc.array(
		fc.tuple(node, node, cost, cost).filter(([one, other]) => one !== other),
		{maxLength: 14, size: 'max'},
	),
});

function solved({costs, pairs}) {
	const graph = new CutGraph(nodes);
	costs.forEach((each, index) => graph.addCost(index, each));
	for (const pair of pairs) graph.addPair(...pair);
	return graph.solve();
}

const costOf = ({costs, pairs}, chosen) =>
	sum(costs.filter((_, index) => chosen[index])) +
	sum(
		pairs.map(([one, other, oneAlone, otherAlone]) =>
			chosen[one] === chosen[other] ? 0 : chosen[one] ? oneAlone : otherAlone,
		),
	);

test('a cut finds the largest of the cheapest sets', () => {
	const everySet = range(2 ** nodes).map((bits) =>
		range(nodes).map((index) => Boolean((bits >> index) & 1)),
	);
	fc.assert(
		fc.property(graphs, ({costs, pairs}) => {
			const graph = {costs, pairs: pairs.filter(([, , one, other]) => one + other >= 0)};
			const [best] = everySet.toSorted(
				(a, b) => costOf(graph, a) - costOf(graph, b) || sum(b) - sum(a),
			);
			expect(solved(graph)).toEqual(best);
		}),
	);
});

test('with pairs that a cut cannot express, its set still costs no more than choosing nothing', () => {
	fc.assert(
		fc.property(graphs, (graph) => {
			expect(costOf(graph, solved(graph))).toBeLessThanOrEqual(0);
		}),
	);
});
