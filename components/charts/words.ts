export const CHART_WORDS = {
  gaugeName: "Gauge",
  chartName: "Chart",
  chartEmpty: "No data",
  chartSummary: "Lowest {min}, highest {max}, last {last}",
};
