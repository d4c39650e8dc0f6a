/** One address per panel, with a result that it must show: [address, result, value, tolerance]. */
export const EXAMPLES = [
  ["#/rule?q=10&d=50", "rule-loss", 44.67, 0.005],
  ["#/pipe?q=30&d=100&k=0.01&t=10", "exact-loss", 11.05, 0.01],
  ["#/accuracy?q=10&d=50", "formula-error", 3.0, 0.05],
  ["#/building", "pressure:11", 197.3, 0.1],
  ["#/district", "computed-flow:100", 12.7, 0.05],
  ["#/sewer?example=balkbrug", "economic-diameter", 0.1705, 0.001],
  ["#/surge?example=dedemsvaart&inertia=10&friction=distributed", "min-head", -1.6, 0.1],
];

export const ADDRESSES = [...EXAMPLES.map(([address]) => address), "#/learn", "#/collect"];
